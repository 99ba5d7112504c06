package org.hubcover.reports.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.Heap;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.TextFiles;
import org.hubcover.instances.spi.Words;
import org.hubcover.reports.internal.Outlines.Outline;

/** Reads GeoJSON (RFC 7946) token by token, so that a position costs two numbers and no objects. */
final class OutlineReader {
  private static final long MAX_BYTES = 250_000_000;
  private static final double MAX_COORDINATE = 1e50;
  private static final int MAX_NESTING = 32;
  private static final String SIMPLIFY = "Simplify it in a GIS, or cut it down to your region.";
  private static final String EXPORT = "Export the file again as GeoJSON.";

  /** How many lists lie around a number of each geometry. */
  private static final Map<String, Integer> DEPTHS =
      Map.of(
          "Point", 1,
          "MultiPoint", 2,
          "LineString", 2,
          "MultiLineString", 3,
          "Polygon", 3,
          "MultiPolygon", 4);

  /** The member in which each of the other types holds its content. */
  private static final Map<String, String> CONTENTS =
      Map.of(
          "Feature", "geometry",
          "FeatureCollection", "features",
          "GeometryCollection", "geometries");

  /** Python writes NaN for an empty property, and properties are not read. */
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  /** Coordinates before their type is known, since a file may give the type last. */
  private static final class Nest {
    /** Zero while it holds no number. */
    private int depth;

    private double[] positions = {};
    private final List<Nest> parts = new ArrayList<>();
  }

  private final Path file;
  private final JsonParser parser;
  private final List<Outline> shapes = new ArrayList<>();
  private int points;

  private OutlineReader(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  static Outlines read(Path file) {
    if (file.toFile().length() > MAX_BYTES) {
      throw new InputException(
          file + " is larger than the limit of " + MAX_BYTES / 1_000_000 + " MB. " + SIMPLIFY);
    }
    // All that is read is ASCII, so the names in the file may be in any code page.
    try (JsonParser parser =
        JSON.createParser(TextFiles.read(file, MAX_BYTES, start -> ISO_8859_1))) {
      return new OutlineReader(file, parser).all();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          file + " is too large for the heap. " + SIMPLIFY + " " + Heap.advice(), e);
    }
  }

  private Outlines all() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new InputException(file + " is empty. " + EXPORT);
      }
      // Some tools write one feature on each line.
      do {
        content();
      } while (parser.nextToken() != null);
    } catch (JsonProcessingException e) {
      boolean cut =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input");
      throw refusal(
          parser.currentLocation(),
          cut
              ? "the file ends too early. " + EXPORT
              : "this is not valid JSON. Remove any comment or stray comma, or export the file as GeoJSON.");
    }
    if (shapes.isEmpty()) {
      throw new InputException(
          (file + " has no polygon and no line" + (points > 0 ? ", only points" : ""))
              + ". Give a GeoJSON file with borders or a coast.");
    }
    return new Outlines(file, shapes, points);
  }

  /** Reads an object, a list of them, or the null of a feature that has no geometry. */
  private void content() throws IOException {
    checkNesting();
    switch (parser.currentToken()) {
      case START_OBJECT -> object();
      case START_ARRAY -> {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          content();
        }
      }
      case VALUE_NULL -> {}
      default -> throw refusal("a feature or a geometry in { } must stand here. " + EXPORT);
    }
  }

  private void object() throws IOException {
    JsonLocation start = parser.currentTokenLocation();
    List<String> members = new ArrayList<>();
    String type = "";
    Nest coordinates = new Nest();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String member = parser.currentName();
      members.add(member);
      JsonToken value = parser.nextToken();
      if (member.equals("type") && value == JsonToken.VALUE_STRING) {
        type = parser.getText();
      } else if (member.equals("coordinates") && value != JsonToken.VALUE_NULL) {
        openList();
        coordinates = nest();
      } else if (CONTENTS.containsValue(member)) {
        content();
      } else {
        parser.skipChildren();
      }
    }
    if (!DEPTHS.containsKey(type) && !CONTENTS.containsKey(type)) {
      throw refusal(start, unknown(type));
    }
    String needed = CONTENTS.getOrDefault(type, "coordinates");
    if (!members.contains(needed)) {
      throw refusal(start, "this " + type + " has no " + Words.quote(needed) + ". Add it.");
    }
    Integer depth = DEPTHS.get(type);
    if (depth != null && coordinates.depth > 0) {
      if (coordinates.depth != depth) {
        throw refusal(
            start,
            ("the coordinates of a " + type + " start with " + "[".repeat(depth))
                + (", but these start with " + "[".repeat(coordinates.depth))
                + ". Correct the brackets or the type.");
      }
      add(type, coordinates);
    }
  }

  private static String unknown(String type) {
    if (type.isEmpty()) {
      return "this object has no \"type\", so it is not GeoJSON. " + EXPORT;
    }
    if (type.equals("Topology")) {
      return "this is TopoJSON. Convert it to GeoJSON.";
    }
    List<String> known = new ArrayList<>(DEPTHS.keySet());
    known.addAll(CONTENTS.keySet());
    known.sort(null);
    boolean wide = !ISO_8859_1.newEncoder().canEncode(type);
    String written = wide ? type : new String(type.getBytes(ISO_8859_1), UTF_8);
    return (Words.quote(written) + " is no type of GeoJSON. ")
        + Spelling.suggestOr(type, known, "The types are " + String.join(", ", known) + ".");
  }

  private void add(String type, Nest coordinates) {
    switch (type) {
      case "LineString" -> add(false, List.of(coordinates));
      case "MultiLineString" -> add(false, coordinates.parts);
      case "Polygon" -> add(true, coordinates.parts);
      case "MultiPolygon" -> coordinates.parts.forEach(polygon -> add(true, polygon.parts));
      default -> points += coordinates.positions.length / 2;
    }
  }

  private void add(boolean area, List<Nest> paths) {
    shapes.add(new Outline(area, paths.stream().map(path -> path.positions).toList()));
  }

  /** Reads the list that has just opened. */
  private Nest nest() throws IOException {
    checkNesting();
    Nest nest = new Nest();
    if (parser.nextToken().isScalarValue()) {
      nest.depth = 1;
      nest.positions = position();
      return nest;
    }
    DoubleStream.Builder positions = DoubleStream.builder();
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      openList();
      Nest part = nest();
      if (part.depth == 0) {
        continue;
      }
      if (nest.depth > 0 && nest.depth != part.depth + 1) {
        throw refusal("this list is nested unlike the one before it. Correct the brackets.");
      }
      nest.depth = part.depth + 1;
      if (part.depth == 1) {
        positions.add(part.positions[0]).add(part.positions[1]);
      } else {
        nest.parts.add(part);
      }
    }
    nest.positions = positions.build().toArray();
    return nest;
  }

  private double[] position() throws IOException {
    double x = coordinate();
    parser.nextToken();
    double y = coordinate();
    // A height and a measure may follow.
    for (int more = 0; parser.nextToken() != JsonToken.END_ARRAY; more++) {
      if (more == 2 || !parser.currentToken().isScalarValue()) {
        throw refusal("this position has too much in it. Write each as [x, y].");
      }
    }
    return new double[] {x, y};
  }

  private double coordinate() throws IOException {
    if (!parser.currentToken().isNumeric()
        || !(Math.abs(parser.getDoubleValue()) <= MAX_COORDINATE)) {
      throw refusal("a position needs two finite numbers, without quotes. Write it as [x, y].");
    }
    return parser.getDoubleValue();
  }

  private void openList() {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw refusal("coordinates must be lists in [ ]. Correct the brackets.");
    }
  }

  private void checkNesting() {
    if (parser.getParsingContext().getNestingDepth() > MAX_NESTING) {
      throw refusal("this is nested more than " + MAX_NESTING + " deep. " + EXPORT);
    }
  }

  private InputException refusal(String fault) {
    return refusal(parser.currentTokenLocation(), fault);
  }

  private InputException refusal(JsonLocation at, String fault) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s, line %d, column %d: %s",
            file,
            at.getLineNr(),
            at.getColumnNr(),
            fault));
  }
}
