package org.hubcover.cli.internal.batch;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.JsonFile;
import org.hubcover.instances.internal.Spelling;
import org.hubcover.instances.internal.Words;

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
          "flags",
          "timeLimit",
          "threads",
          "memory",
          "slurm");
  private static final Pattern MEMORY =
      Pattern.compile("([1-9]\\d{0,6}) ?([mg])b?", Pattern.CASE_INSENSITIVE);

  private StudyReader() {}

  static Study read(Path file) {
    JsonNode root = JsonFile.read(file);
    try {
      return study(file, root);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  private static Study study(Path file, JsonNode root) {
    if (root.has("model") && !root.has("instances")) {
      throw new InputException(
          "this is an instance or a result, not a study. List instances in a study's \"instances\".");
    }
    requireFields(root, "the study", FIELDS);
    JsonNode format = root.path("format");
    require(
        format.isNumber() && format.doubleValue() == 1,
        "format",
        format,
        "1, which this version reads");
    require(root.has("instances"), "instances", root.path("instances"), "a list of instance files");
    Map<String, List<Object>> grid = grid(root.path("grid"), "grid");
    String command = root.has("command") ? text(root.path("command"), "command") : "pareto";
    require(
        List.of("pareto", "solve").contains(command),
        "command",
        root.path("command"),
        "\"pareto\" or \"solve\"");
    JsonNode seconds = root.path("timeLimit");
    require(
        seconds.isMissingNode()
            || (seconds.isNumber() && seconds.doubleValue() > 0 && seconds.doubleValue() < 1e9),
        "timeLimit",
        seconds,
        "a number of seconds above 0");
    return new Study(
        file,
        list(
            root.path("instances"),
            "instances",
            (entry, place) -> subject(file, entry, place, grid)),
        command,
        list(root.path("methods"), "methods", StudyReader::name),
        list(root.path("solvers"), "solvers", StudyReader::name),
        list(root.path("seeds"), "seeds", StudyReader::seed),
        count(root, "shards"),
        words(root, "flags"),
        new Study.Resources(
            seconds.asDouble(Double.POSITIVE_INFINITY),
            count(root, "threads"),
            megabytes(root.path("memory"))),
        words(root, "slurm"));
  }

  private static Study.Subject subject(
      Path study, JsonNode entry, String place, Map<String, List<Object>> shared) {
    Map<String, List<Object>> grid = new LinkedHashMap<>(shared);
    if (entry.isObject()) {
      requireFields(entry, place, List.of("file", "grid"));
      grid.putAll(grid(entry.path("grid"), place + ".grid"));
    }
    String label =
        entry.isObject() ? text(entry.path("file"), place + ".file") : text(entry, place);
    return new Study.Subject(label, study.resolveSibling(Arguments.path(label)), grid);
  }

  private static Map<String, List<Object>> grid(JsonNode node, String place) {
    require(
        node.isMissingNode() || node.isObject(),
        place,
        node,
        "an object such as {\"hubs\": [2, 3]}");
    Map<String, List<Object>> grid = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      grid.put(
          field.getKey(),
          list(field.getValue(), place + "." + field.getKey(), StudyReader::gridValue));
    }
    return grid;
  }

  private static Object gridValue(JsonNode node, String place) {
    require(
        node.isTextual() || (node.isNumber() && Double.isFinite(node.doubleValue())),
        place,
        node,
        "a number or a text");
    return node.isTextual() ? node.textValue() : (Object) node.doubleValue();
  }

  /** One value stands for a list of one. */
  private static <T> List<T> list(
      JsonNode node, String place, BiFunction<JsonNode, String, T> reader) {
    if (!node.isArray()) {
      return node.isMissingNode() ? List.of() : List.of(reader.apply(node, place));
    }
    require(!node.isEmpty(), place, node, "at least one entry");
    List<T> values = new ArrayList<>();
    node.forEach(entry -> values.add(reader.apply(entry, place + "[" + values.size() + "]")));
    return values;
  }

  private static List<String> words(JsonNode root, String field) {
    JsonNode node = root.path(field);
    require(
        node.isMissingNode() || node.isArray(), field, node, "a list with one entry for each word");
    return node.isEmpty()
        ? List.of()
        : list(node, field, (word, place) -> word.isNumber() ? word.asText() : text(word, place));
  }

  private static String text(JsonNode node, String place) {
    require(
        node.isTextual() && !node.textValue().isBlank() && node.textValue().indexOf(0) < 0,
        place,
        node,
        "a text in quotes");
    return node.textValue();
  }

  private static String name(JsonNode node, String place) {
    return text(node, place).strip().toLowerCase(Locale.ROOT);
  }

  private static long seed(JsonNode node, String place) {
    require(
        node.canConvertToExactIntegral() && node.canConvertToLong(), place, node, "a whole number");
    return node.longValue();
  }

  private static int count(JsonNode root, String field) {
    JsonNode node = root.path(field);
    boolean fits =
        node.canConvertToExactIntegral() && node.doubleValue() >= 1 && node.doubleValue() <= 1024;
    require(node.isMissingNode() || fits, field, node, "a whole number from 1 to 1024");
    return node.asInt(1);
  }

  private static long megabytes(JsonNode node) {
    if (node.isMissingNode()) {
      return 0;
    }
    Matcher size = MEMORY.matcher(node.asText().strip());
    require(size.matches(), "memory", node, "a size such as \"512m\" or \"4g\"");
    return Long.parseLong(size.group(1)) * (size.group(2).equalsIgnoreCase("g") ? 1024 : 1);
  }

  private static void requireFields(JsonNode node, String place, List<String> known) {
    require(node.isObject(), place, node, "an object in braces");
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      if (!known.contains(field.getKey())) {
        throw new InputException(
            (place + " has no field " + Words.quote(field.getKey()) + ". ")
                + Spelling.suggestOr(
                    field.getKey(), known, "Use: " + String.join(", ", known) + "."));
      }
    }
  }

  private static void require(boolean holds, String place, JsonNode node, String wanted) {
    if (!holds) {
      String found =
          node.isContainerNode()
              ? (node.isEmpty() ? "empty" : node.isArray() ? "a list" : "an object")
              : node.isTextual() ? Words.quote(node.textValue()) : node.asText();
      throw new InputException(
          place + " is " + (node.isMissingNode() ? "missing" : found) + ". Give " + wanted + ".");
    }
  }
}
