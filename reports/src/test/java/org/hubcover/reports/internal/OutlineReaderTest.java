package org.hubcover.reports.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hubcover.instances.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutlineReaderTest {
  private static final String LINE = "{'type':'LineString','coordinates':[[1,2],[3,4]]}";

  @TempDir Path folder;

  @Test
  void readsEveryKindOfGeometryWithItsMembersInAnyOrder() throws IOException {
    Outlines outlines =
        read(
            """
            {'features': [
              {'type': 'Feature', 'geometry': null, 'properties': {'coordinates': 'x', 'n': NaN}},
              {'type': 'Feature', 'properties': {'geometry': 1}, 'bbox': [0, 0, 9, 9], 'geometry':
                {'coordinates': [[[0,0],[9,0],[0,9],[0,0]], [[1,1],[2,1],[1,2]]], 'type': 'Polygon'}},
              {'type': 'Feature', 'geometry': {'type': 'GeometryCollection', 'geometries': [
                {'type': 'LineString', 'coordinates': [[1, 2, 300], [3e0, 4.5, null, 7]]},
                {'type': 'MultiLineString', 'coordinates': [[[1,1],[2,2]], [], [[3,3],[4,4]]]},
                {'type': 'MultiPolygon', 'coordinates': [[[[0,0],[1,0],[0,1]]], [[[5,5],[6,5],[5,6]]]]},
                {'type': 'Polygon', 'coordinates': []},
                {'type': 'Point', 'coordinates': [1, 2]},
                {'type': 'MultiPoint', 'coordinates': [[1, 2], [3, 4]]}]}}],
             'type': 'FeatureCollection'}
            """);
    assertThat(texts(outlines))
        .containsExactly(
            "area [[0, 0, 9, 0, 0, 9, 0, 0], [1, 1, 2, 1, 1, 2]]",
            "line [[1, 2, 3, 4.5]]",
            "line [[1, 1, 2, 2], [3, 3, 4, 4]]",
            "area [[0, 0, 1, 0, 0, 1]]",
            "area [[5, 5, 6, 5, 5, 6]]");
    assertThat(outlines.points()).isEqualTo(3);
  }

  @Test
  void readsFeaturesOnLinesOfTheirOwnOrInAList() throws IOException {
    assertThat(read(LINE + "\r\n" + LINE).shapes()).hasSize(2);
    assertThat(read("[" + LINE + "," + LINE + "]").shapes()).hasSize(2);
  }

  @Test
  void readsAnyEncoding() throws IOException {
    String text = ("{'type':'Feature','id':'Zürich','geometry':" + LINE + "}").replace('\'', '"');
    for (byte[] bytes :
        List.of(
            text.getBytes(ISO_8859_1), text.getBytes(UTF_16), ("\ufeff" + text).getBytes(UTF_8))) {
      assertThat(texts(Outlines.read(Files.write(folder.resolve("any.json"), bytes))))
          .containsExactly("line [[1, 2, 3, 4]]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type':'LineString','coordinates':[[1,2],[3,      | ends too early
          {'type':'LineString','coordinates':[[1,2],[3,4]]   | ends too early
          {'type':'Feature','properties':{'a':[1             | ends too early
          <?xml version='1.0'?><kml/>                        | line 1, column 2: this is not valid JSON
          {'type':'Topology','arcs':[]}                      | TopoJSON. Convert it
          {'format':1,'nodes':[]}                            | has no "type"
          {'features':[{'geometry':{'rings':[]}}]}           | column 26: this object has no "type"
          {'type':'Poligon','coordinates':[]}                | Did you mean "Polygon"?
          {'type':'Fläche'}                                  | "Fläche" is no type
          ` `                                                | is empty
          {'type':'Polygon'}                                 | this Polygon has no "coordinates"
          {'type':'Polygon','coordinates':[[1,2],[3,4]]}     | start with [[[, but these start with [[.
          {'type':'Polygon','coordinates':[[[1,2]],[3,4]]}   | nested unlike the one before
          {'type':'Polygon','coordinates':'1 2'}             | must be lists
          {'type':'LineString','coordinates':[[1,2],['3',4]]} | column 44: a position needs two finite
          {'type':'LineString','coordinates':[[1,2],[3]]}    | two finite numbers
          {'type':'LineString','coordinates':[[1,NaN]]}      | two finite numbers
          {'type':'LineString','coordinates':[[1,1e999]]}    | two finite numbers
          {'type':'LineString','coordinates':[[1,2,3,4,5,6]]} | too much in it
          {'type':'Feature','geometry':'POINT (1 2)'}        | a geometry in { } must stand here
          {'type':'Point','coordinates':[1,2]}               | no polygon and no line, only points
          {'type':'FeatureCollection','features':[]}         | no polygon and no line.
          [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[           | nested more than 32 deep
          """)
  void namesTheFileThePlaceAndTheFault(String text, String fault) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("coast.geojson")
        .hasMessageContaining(fault);
  }

  private Outlines read(String text) throws IOException {
    return Outlines.read(
        Files.writeString(folder.resolve("coast.geojson"), text.replace('\'', '"')));
  }

  private static List<String> texts(Outlines outlines) {
    return outlines.shapes().stream()
        .map(
            shape ->
                (shape.area() ? "area " : "line ")
                    + Arrays.deepToString(shape.paths().toArray()).replace(".0", ""))
        .toList();
  }
}
