package org.hubcover.instances.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.Words;

/** A JSON object on its way out. It is laid out for people, with a line for each matrix row. */
public final class JsonObject {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** Adds text, a number, an enum, a vector, a matrix, an object, or a list of these. */
  public JsonObject put(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  void writeTo(Writer out, String indent) throws IOException {
    boolean oneLine = fields.values().stream().allMatch(JsonObject::isScalar);
    String inner = indent + "  ";
    String separator = oneLine ? "" : "\n" + inner;
    out.write('{');
    for (Map.Entry<String, Object> field : fields.entrySet()) {
      out.write(separator + '"' + field.getKey() + "\": ");
      write(field.getValue(), out, inner);
      separator = oneLine ? ", " : ",\n" + inner;
    }
    out.write(oneLine ? "}" : "\n" + indent + "}");
  }

  private static void write(Object value, Writer out, String indent) throws IOException {
    if (value instanceof JsonObject object) {
      object.writeTo(out, indent);
    } else if (value instanceof Matrix matrix) {
      writeList(Arrays.asList(matrix.toArray()), out, indent);
    } else if (value instanceof Vector vector) {
      writeNumbers(vector.toArray(), out);
    } else if (value instanceof double[] numbers) {
      writeNumbers(numbers, out);
    } else if (value instanceof List<?> list) {
      writeList(list, out, indent);
    } else if (value instanceof Number number) {
      out.write(Words.number(number.doubleValue()));
    } else {
      String text = value instanceof Enum<?> choice ? Words.spelling(choice) : (String) value;
      out.write('"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"');
    }
  }

  private static void writeList(List<?> items, Writer out, String indent) throws IOException {
    boolean oneLine = items.stream().allMatch(JsonObject::isScalar);
    String inner = indent + "  ";
    String separator = oneLine ? "" : "\n" + inner;
    out.write('[');
    for (Object item : items) {
      out.write(separator);
      write(item, out, inner);
      separator = oneLine ? ", " : ",\n" + inner;
    }
    out.write(oneLine ? "]" : "\n" + indent + "]");
  }

  private static void writeNumbers(double[] numbers, Writer out) throws IOException {
    StringJoiner row = new StringJoiner(", ", "[", "]");
    for (double number : numbers) {
      row.add(Words.number(number));
    }
    out.write(row.toString());
  }

  private static boolean isScalar(Object value) {
    return value instanceof String || value instanceof Number || value instanceof Enum;
  }
}
