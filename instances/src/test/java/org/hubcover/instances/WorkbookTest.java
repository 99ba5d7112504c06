package org.hubcover.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String FLOWS = "|A|B\nA|0|1.234\nB|2|0";
  private static final String DISTANCES = "Kilometres\n\n||B|A\n|B|0|7\n|A|9|0";

  @TempDir Path folder;

  @Test
  void aNetworkComesFromSheetsByTheirTitles() {
    Desk desk =
        write(
            new Xlsx()
                .sheet("Read me", "Hello")
                .sheet("Flows 2025", FLOWS)
                .sheet("Flows 2026", FLOWS.replace("|2|", "|3|"))
                .sheet("Distance (km)", DISTANCES)
                .sheet("Cities", "Name|Open cost\nA|5\nB|6"));
    MultiPeriodInstance instance = desk.multiPeriod("--network @book.xlsx");
    assertThat(instance.distance().toArray()).isDeepEqualTo(new double[][] {{0, 9}, {7, 0}});
    assertThat(instance.periods())
        .extracting(period -> period.flow().get(1, 0))
        .containsExactly(2.0, 3.0);
    assertThat(instance.periods().get(0).flow().get(0, 1)).isEqualTo(1.234);
    assertThat(instance.periods().get(1).openCost()).isEqualTo(Vector.of(5, 6));
  }

  @Test
  void aSheetIsNamedAfterAHash() {
    Desk desk = write(new Xlsx().sheet("One", FLOWS).sheet("Two", DISTANCES));
    assertThat(desk.multiPeriod("--distances @book.xlsx#two").distance().get(0, 1)).isEqualTo(7);
    desk.refuses("multi-period --distances @book.xlsx")
        .hasMessageContainingAll("\"One\", \"Two\"", "book.xlsx#One");
    desk.refuses("multi-period --distances @book.xlsx#Three")
        .hasMessageContaining("no sheet \"Three\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        " t='e'><v>#REF!</v>",
        " t='e'><f>A9</f><v>#N/A</v>",
        "><f>1+1</f>",
        "><f>1+1</f><v></v>",
        " s='1'><v>45000</v>",
        " t='b'><v>1</v>",
        "1,234",
        "><v>oops</v>"
      })
  void whatIsNotPlainlyANumberIsRefused(String cell) {
    write(new Xlsx().sheet("S", "|A|B\nA|0|" + cell + "\nB|2|0"))
        .refuses("multi-period --distances @book.xlsx")
        .hasMessageContainingAll("book.xlsx#S", "row 2, column C");
  }

  @Test
  void aFormulaGivesItsSavedValue() {
    Desk desk = write(new Xlsx().sheet("S", "|A|B\nA|0| ><f>1+1</f><v>2.125</v>\nB|2|0"));
    assertThat(desk.multiPeriod("--distances @book.xlsx").distance().get(0, 1)).isEqualTo(2.125);
  }

  @Test
  void anEntityIsNotResolved() {
    String sheet =
        "<!DOCTYPE w [<!ENTITY e SYSTEM '"
            + folder.resolve("other.txt").toUri()
            + "'>]><worksheet><sheetData><row r='1'><c r='A1'><v>&e;</v></c></row></sheetData></worksheet>";
    write(new Xlsx().sheet("S", "").part("xl/worksheets/sheet1.xml", sheet))
        .write("other.txt", "0")
        .refuses("multi-period --distances @book.xlsx")
        .hasMessageContaining("damaged");
  }

  @ParameterizedTest
  @CsvSource({"300000000, unzipped", "10, damaged"})
  void aSizeThatIsTooLargeOrUntrueIsRefused(int declared, String message) {
    byte[] bytes = new Xlsx().sheet("S", FLOWS).bytes();
    int lastEntry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    ByteBuffer.wrap(bytes).putInt(lastEntry + 24, Integer.reverseBytes(declared));
    new Desk(folder)
        .write("book.xlsx", bytes)
        .refuses("multi-period --distances @book.xlsx")
        .hasMessageContaining(message);
  }

  private Desk write(Xlsx book) {
    return new Desk(folder).write("book.xlsx", book.bytes());
  }
}
