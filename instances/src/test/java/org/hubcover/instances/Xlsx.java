package org.hubcover.instances;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hubcover.instances.internal.create.Given;

/** Writes small workbooks. A cell is a number, text, or raw XML that starts with a space. */
final class Xlsx {
  private static final String OFFICE =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();

  /** Adds a sheet from lines of cells with | between them. Style 1 is a date. */
  Xlsx sheet(String title, String table) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    List<String> lines = table.lines().toList();
    for (int r = 1; r <= lines.size(); r++) {
      xml.append("<row r='").append(r).append("'>");
      String[] cells = lines.get(r - 1).split("\\|", -1);
      for (int c = 0; c < cells.length; c++) {
        if (!cells[c].isEmpty()) {
          xml.append("<c r='")
              .append((char) ('A' + c))
              .append(r)
              .append("'")
              .append(content(cells[c]))
              .append("</c>");
        }
      }
      xml.append("</row>");
    }
    int id = parts.size() + 1;
    sheets.append("<sheet name='%s' sheetId='%d' r:id='r%d'/>".formatted(title, id, id));
    links.append(
        "<Relationship Id='r%d' Type='%s/worksheet' Target='worksheets/sheet%d.xml'/>"
            .formatted(id, OFFICE, id));
    return part("xl/worksheets/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
  }

  Xlsx part(String name, String content) {
    parts.put(name, content);
    return this;
  }

  Map<String, String> parts() {
    Map<String, String> all = new LinkedHashMap<>();
    all.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='"
            + TYPES
            + "sheet.main+xml'/>"
            + "<Override PartName='/xl/styles.xml' ContentType='"
            + TYPES
            + "styles+xml'/></Types>");
    all.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + OFFICE + "'><sheets>" + sheets + "</sheets></workbook>");
    all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    all.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
    all.putAll(parts);
    return all;
  }

  byte[] bytes() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts().entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(1_000_000_000_000L);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String content(String cell) {
    if (cell.startsWith(" ")) {
      return cell;
    }
    return Given.isNumber(cell)
        ? "><v>" + cell + "</v>"
        : " t='inlineStr'><is><t>" + cell + "</t></is>";
  }
}
