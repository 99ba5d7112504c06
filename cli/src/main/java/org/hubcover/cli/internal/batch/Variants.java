package org.hubcover.cli.internal.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instances;
import org.hubcover.instances.spi.AtomicFile;
import org.hubcover.instances.spi.Fingerprints;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.JsonValue;
import org.hubcover.instances.spi.Words;

/** The instance files that a grid makes of one instance. It knows no model, only JSON. */
final class Variants {
  /**
   * One valid instance.
   *
   * @param values the grid's values in it
   * @param title its part of a run's name
   * @param file its file
   * @param fingerprint the digest of that file
   */
  record Variant(Map<String, Object> values, String title, Path file, String fingerprint) {}

  private final Study.Subject subject;
  private final Folder folder;
  private final String stem;

  Variants(Study.Subject subject, Folder folder) {
    this.subject = subject;
    this.folder = folder;
    stem = Folder.stem(subject.file());
  }

  /** Writes and validates each variant. */
  List<Variant> all() {
    if (subject.grid().isEmpty()) {
      return List.of(
          new Variant(
              Map.of(), stem, subject.file().toAbsolutePath(), Fingerprints.of(subject.file())));
    }
    Map<String, Object> original = withListsByNode(JsonValue.read(subject.file()).fields());
    return combinations(subject.grid()).stream().map(values -> variant(original, values)).toList();
  }

  /** Returns each way to take one value from every axis. */
  static List<Map<String, Object>> combinations(Map<String, List<Object>> grid) {
    List<Map<String, Object>> combinations = List.of(Map.of());
    for (Map.Entry<String, List<Object>> axis : grid.entrySet()) {
      combinations =
          combinations.stream()
              .flatMap(
                  values ->
                      axis.getValue().stream().map(value -> with(values, axis.getKey(), value)))
              .toList();
    }
    return combinations;
  }

  /** An optional field that is absent may want one value for each node. Only its reader knows. */
  private Map<String, Object> withListsByNode(Map<String, Object> original) {
    Map<String, Object> fields = original;
    int nodes = original.get("nodes") instanceof List<?> list ? list.size() : 0;
    for (Map.Entry<String, List<Object>> axis : subject.grid().entrySet()) {
      Map<String, Object> tried =
          with(fields, axis.getKey(), Collections.nCopies(nodes, axis.getValue().get(0)));
      fields = !fields.containsKey(axis.getKey()) && isValid(tried) ? tried : fields;
    }
    return fields;
  }

  private boolean isValid(Map<String, Object> fields) {
    try {
      Folder.remove(write(fields, Map.of(), "trial").file());
      return true;
    } catch (InputException invalid) {
      return false;
    }
  }

  private Variant variant(Map<String, Object> original, Map<String, Object> values) {
    Map<String, Object> fields = original;
    String title = stem;
    for (Map.Entry<String, Object> value : values.entrySet()) {
      fields = set(fields, value.getKey(), value.getValue());
      title += "_" + value.getKey() + "-" + text(value.getValue());
    }
    try {
      return write(fields, values, title);
    } catch (InputException e) {
      String where =
          values.entrySet().stream()
              .map(v -> v.getKey() + " = " + text(v.getValue()))
              .collect(Collectors.joining(", "));
      throw new InputException(
          subject.label() + " with " + where + " is not valid: " + e.getMessage(), e);
    }
  }

  private Variant write(Map<String, Object> fields, Map<String, Object> values, String title) {
    String json = JsonObject.compact(fields) + "\n";
    String fingerprint = Fingerprints.ofText(json);
    Path file = folder.instance(Folder.name(title, fingerprint));
    if (!Files.exists(file) || !Fingerprints.of(file).equals(fingerprint)) {
      AtomicFile.write(file, json.getBytes(UTF_8));
    }
    try {
      Instances.read(file);
      return new Variant(values, title, file, fingerprint);
    } catch (InputException e) {
      Folder.remove(file);
      // The user has never seen this file, or its lines.
      throw new InputException(
          String.valueOf(e.getMessage())
              .replace(file.toString(), "")
              .replaceFirst("^(, line \\d+(, column \\d+)?)?: ", ""),
          e);
    }
  }

  /**
   * Sets a field where the instance has it: at the top, for each node, or in each entry of a list
   * such as the periods. A field that it lacks is added at the top.
   */
  private static Map<String, Object> set(Map<String, Object> fields, String name, Object value) {
    if (!fields.containsKey(name)) {
      for (Map.Entry<String, Object> field : fields.entrySet()) {
        if (field.getValue() instanceof List<?> entries
            && !entries.isEmpty()
            && entries.stream()
                .allMatch(entry -> entry instanceof Map<?, ?> map && map.containsKey(name))) {
          List<Object> changed = new ArrayList<>();
          for (Object entry : entries) {
            Map<?, ?> map = (Map<?, ?>) entry;
            Map<Object, Object> copy = new LinkedHashMap<>(map);
            copy.put(
                name,
                map.get(name) instanceof List<?> each
                    ? Collections.nCopies(each.size(), value)
                    : value);
            changed.add(copy);
          }
          return with(fields, field.getKey(), changed);
        }
      }
    }
    return with(
        fields,
        name,
        fields.get(name) instanceof List<?> each ? Collections.nCopies(each.size(), value) : value);
  }

  private static Map<String, Object> with(Map<String, Object> fields, String name, Object value) {
    Map<String, Object> copy = new LinkedHashMap<>(fields);
    copy.put(name, value);
    return copy;
  }

  static String text(Object value) {
    return value instanceof Double number ? Words.exact(number) : value.toString();
  }
}
