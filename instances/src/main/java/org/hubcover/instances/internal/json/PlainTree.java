package org.hubcover.instances.internal.json;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hubcover.instances.internal.JsonFile;
import org.hubcover.instances.internal.Limits;
import org.hubcover.instances.internal.Words;

/**
 * Parses an instance file into maps, lists, strings and doubles. A list of numbers becomes one
 * {@code double[]}, so a matrix costs eight bytes an entry.
 */
final class PlainTree {
  /** JSON's {@code null}, {@code true} and {@code false}, which no field takes as a value. */
  enum Literal {
    NULL,
    TRUE,
    FALSE
  }

  private static final int MAX_FIELDS = 100;

  private final JsonParser parser;
  private final double[] numbers = new double[Limits.MAX_NODES];

  private PlainTree(JsonParser parser) {
    this.parser = parser;
  }

  static Object build(JsonParser parser) throws IOException {
    return new PlainTree(parser).value("the file");
  }

  private Object value(String field) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> list(field);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE -> Literal.TRUE;
      case VALUE_FALSE -> Literal.FALSE;
      default -> Literal.NULL;
    };
  }

  private Map<String, Object> object() throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      if (fields.size() == MAX_FIELDS) {
        throw JsonFile.refusal(
            parser,
            "an object has more than "
                + MAX_FIELDS
                + " fields. Check that this is an instance file.");
      }
      String name = parser.currentName();
      parser.nextToken();
      fields.put(name, value(name));
    }
    return fields;
  }

  private Object list(String field) throws IOException {
    int count = 0;
    while (parser.nextToken().isNumeric()) {
      checkRoom(field, count);
      numbers[count++] = parser.getDoubleValue();
    }
    if (count > 0 && parser.currentToken() == JsonToken.END_ARRAY) {
      return Arrays.copyOf(numbers, count);
    }
    List<Object> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(numbers[i]);
    }
    while (parser.currentToken() != JsonToken.END_ARRAY) {
      checkRoom(field, items.size());
      items.add(value(field));
      parser.nextToken();
    }
    return items;
  }

  /** No list of an instance is longer than its nodes may be, so a huge file is refused early. */
  private void checkRoom(String field, int count) throws JsonParseException {
    if (count == Limits.MAX_NODES) {
      throw JsonFile.refusal(
          parser,
          Words.quote(field)
              + " has too many entries. The limits are "
              + Words.count(Limits.MAX_NODES, "node")
              + " and "
              + Words.count(Limits.MAX_PERIODS, "period")
              + ". Use fewer.");
    }
  }
}
