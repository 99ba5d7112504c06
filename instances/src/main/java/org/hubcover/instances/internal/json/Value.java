package org.hubcover.instances.internal.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.Words;

/** A JSON value with its place in the file, such as {@code periods[1].flow}. */
public final class Value {
  private final String place;
  private final Object content;

  Value(String place, Object content) {
    this.place = place;
    this.content = content;
  }

  public String text() {
    if (content instanceof String text) {
      return text;
    }
    throw expected("text in double quotes");
  }

  public double number() {
    if (content instanceof Double number) {
      return number;
    }
    throw expected("a number, without quotes");
  }

  public int whole() {
    double number = number();
    if (number != (int) number) {
      throw expected("a whole number below 2 billion");
    }
    return (int) number;
  }

  public <E extends Enum<E>> E choice(Class<E> type) {
    return Words.choice(place, text(), type);
  }

  public <T> List<T> list(Function<Value, T> reader) {
    List<?> items = items();
    List<T> list = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      list.add(reader.apply(new Value(place + "[" + i + "]", items.get(i))));
    }
    return list;
  }

  public Vector vector() {
    return Vector.of(numbers());
  }

  /** Reads a square matrix, once: the parsed rows are released, which halves the peak memory. */
  public Matrix matrix() {
    List<double[]> rows = list(Value::numbers);
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).length != rows.size()) {
        throw new InputException(
            place
                + "["
                + i
                + "] has "
                + Words.count(rows.get(i).length, "value")
                + ", but "
                + place
                + " has "
                + Words.count(rows.size(), "row")
                + ". Give one row for each node, with one value for each node.");
      }
    }
    items().clear();
    return Matrix.of(rows.toArray(double[][]::new));
  }

  /** An object that has no fields but these. */
  public Fields object(String... known) {
    Fields fields = fields();
    fields.allowOnly(List.of(known));
    return fields;
  }

  Fields fields() {
    if (content instanceof Map<?, ?> map) {
      return new Fields(place, map);
    }
    throw expected("an object in { }");
  }

  Node node() {
    if (!(content instanceof Map)) {
      String name = text();
      return placed(() -> Node.named(name));
    }
    Fields node = object("name", "x", "y", "lat", "lon");
    String name = node.get("name").text();
    boolean planar = node.has("x") || node.has("y");
    boolean geographic = node.has("lat") || node.has("lon");
    if (planar && geographic) {
      throw new InputException(place + " mixes x, y with lat, lon. Use one kind of position.");
    }
    if (!planar && !geographic) {
      return placed(() -> Node.named(name));
    }
    double first = node.get(planar ? "x" : "lat").number();
    double second = node.get(planar ? "y" : "lon").number();
    return placed(
        () -> planar ? Node.planar(name, first, second) : Node.geographic(name, first, second));
  }

  private Node placed(Supplier<Node> node) {
    try {
      return node.get();
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }

  private double[] numbers() {
    return content instanceof double[] numbers
        ? numbers
        : list(Value::number).stream().mapToDouble(Double::doubleValue).toArray();
  }

  private List<?> items() {
    if (content instanceof double[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    }
    if (content instanceof List<?> items) {
      return items;
    }
    throw expected("a list in [ ]");
  }

  private InputException expected(String kind) {
    return new InputException(
        (place.isEmpty() ? "the content" : place)
            + " is "
            + describe()
            + ". It must be "
            + kind
            + ".");
  }

  private String describe() {
    if (content instanceof String text) {
      return "the text " + Words.quote(text);
    }
    if (content instanceof Double number) {
      return Words.number(number);
    }
    if (content instanceof PlainTree.Literal literal) {
      return Words.spelling(literal);
    }
    return content instanceof Map ? "an object" : "a list";
  }
}
