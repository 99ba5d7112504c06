package org.hubcover.cli.internal.report;

import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON object under construction. It keeps its order, so that every run writes the same file. */
final class Fields {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  Fields put(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  Fields putAll(Map<String, ?> others) {
    fields.putAll(others);
    return this;
  }

  Map<String, Object> map() {
    return fields;
  }
}
