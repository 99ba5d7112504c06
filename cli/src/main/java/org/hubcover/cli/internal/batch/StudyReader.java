package org.hubcover.cli.internal.batch;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Shares;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.JsonValue;

/** Reads a study, and refuses each fault by its field. */
final class StudyReader {
  private static final List<String> FIELDS =
      List.of(
          "format",
          "instances",
          "grid",
          "command",
          "methods",
          "solvers",
          "seeds",
          "shards",
          "gap",
          "flags",
          "timeLimit",
          "threads",
          "memory",
          "slurm");
  private static final Pattern MEMORY =
      Pattern.compile("([1-9]\\d{0,6}) ?([mg])b?", Pattern.CASE_INSENSITIVE);

  private StudyReader() {}

  static Study read(Path file) {
    JsonValue root = JsonValue.read(file);
    try {
      return study(file, root);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  private static Study study(Path file, JsonValue root) {
    if (root.has("model") && !root.has("instances")) {
      throw new InputException(
          "this is an instance or a result, not a study. List instances in a study's \"instances\".");
    }
    root.object(FIELDS.toArray(String[]::new));
    require(root.get("format").number() == 1, root.get("format"), "1, which this version reads");
    Map<String, List<Object>> grid = grid(root);
    return new Study(
        file,
        list(root.get("instances"), entry -> subject(file, entry, grid)),
        root.find("command").map(StudyReader::command).orElse("pareto"),
        list(root, "methods", StudyReader::name),
        list(root, "solvers", StudyReader::name),
        list(root, "seeds", StudyReader::seed),
        root.find("shards").map(StudyReader::count).orElse(1),
        Stream.concat(
                words(root, "flags").stream(), root.find("gap").map(StudyReader::gapFlag).stream())
            .toList(),
        new Study.Resources(
            root.find("timeLimit").map(StudyReader::seconds).orElse(Double.POSITIVE_INFINITY),
            root.find("threads").map(StudyReader::count).orElse(1),
            root.find("memory").map(StudyReader::megabytes).orElse(0L)),
        words(root, "slurm"));
  }

  private static Study.Subject subject(
      Path study, JsonValue entry, Map<String, List<Object>> shared) {
    Map<String, List<Object>> grid = new LinkedHashMap<>(shared);
    if (entry.isObject()) {
      grid.putAll(grid(entry.object("file", "grid")));
    }
    String label = text(entry.isObject() ? entry.get("file") : entry);
    return new Study.Subject(label, study.resolveSibling(Arguments.path(label)), grid);
  }

  private static Map<String, List<Object>> grid(JsonValue owner) {
    Map<String, List<Object>> grid = new LinkedHashMap<>();
    owner
        .find("grid")
        .ifPresent(
            axes ->
                axes.names()
                    .forEach(name -> grid.put(name, list(axes.get(name), StudyReader::gridValue))));
    return grid;
  }

  private static Object gridValue(JsonValue value) {
    require(
        value.plain() instanceof String
            || (value.plain() instanceof Number number && Double.isFinite(number.doubleValue())),
        value,
        "a number or a text");
    return value.plain() instanceof Number ? (Object) value.number() : value.text();
  }

  private static <T> List<T> list(JsonValue root, String field, Function<JsonValue, T> reader) {
    return root.find(field).map(value -> list(value, reader)).orElse(List.of());
  }

  /** One value stands for a list of one. */
  private static <T> List<T> list(JsonValue value, Function<JsonValue, T> reader) {
    List<T> values = value.isList() ? value.list(reader) : List.of(reader.apply(value));
    require(!values.isEmpty(), value, "a list of at least one entry");
    return values;
  }

  private static List<String> words(JsonValue root, String field) {
    root.find(field)
        .ifPresent(value -> require(value.isList(), value, "a list with one entry for each word"));
    return root.find(field).map(value -> value.list(StudyReader::word)).orElse(List.of());
  }

  private static String word(JsonValue value) {
    return value.plain() instanceof Number number && Double.isFinite(number.doubleValue())
        ? number.toString()
        : text(value);
  }

  private static String text(JsonValue value) {
    require(
        !value.text().isBlank() && value.text().indexOf(0) < 0, value, "a text that is not blank");
    return value.text();
  }

  private static String gapFlag(JsonValue value) {
    String text = String.valueOf(value.plain());
    require(Shares.parse(text).isPresent(), value, Shares.WANTED);
    return "--gap=" + text;
  }

  private static String command(JsonValue value) {
    require(
        List.of("pareto", "solve", "evaluate").contains(value.text()),
        value,
        "\"pareto\", \"solve\" or \"evaluate\"");
    return value.text();
  }

  private static String name(JsonValue value) {
    return text(value).strip().toLowerCase(Locale.ROOT);
  }

  private static long seed(JsonValue value) {
    if (value.plain() instanceof Long seed) {
      return seed;
    }
    require(
        value.number() == Math.rint(value.number()) && Math.abs(value.number()) < 0x1p63,
        value,
        "a whole number");
    return (long) value.number();
  }

  private static double seconds(JsonValue value) {
    require(value.number() > 0 && value.number() < 1e9, value, "a number of seconds above 0");
    return value.number();
  }

  private static int count(JsonValue value) {
    require(value.whole() >= 1 && value.whole() <= 1024, value, "a whole number from 1 to 1024");
    return value.whole();
  }

  private static long megabytes(JsonValue value) {
    Matcher size = MEMORY.matcher(value.plain().toString().strip());
    require(size.matches(), value, "a size such as \"512m\" or \"4g\"");
    return Long.parseLong(size.group(1)) * (size.group(2).equalsIgnoreCase("g") ? 1024 : 1);
  }

  private static void require(boolean holds, JsonValue value, String wanted) {
    if (!holds) {
      throw value.refusal(wanted);
    }
  }
}
