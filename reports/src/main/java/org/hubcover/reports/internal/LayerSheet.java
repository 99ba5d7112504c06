package org.hubcover.reports.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.dhatim.fastexcel.Workbook;

/** A long table with some rows for each layer of each design. */
final class LayerSheet {
  private LayerSheet() {}

  /** The keys of the designs fill the first column. */
  static void write(
      Workbook book,
      String name,
      List<String> columns,
      Map<Object, DesignView> designs,
      BiFunction<DesignView, Integer, List<List<?>>> rowsOf)
      throws IOException {
    List<String> header = new ArrayList<>(List.of("design", "layer"));
    header.addAll(columns);
    try (Sheet sheet = new Sheet(book, name, header)) {
      for (Map.Entry<Object, DesignView> entry : designs.entrySet()) {
        DesignView design = entry.getValue();
        for (int layer = 0; layer < design.networks().size(); layer++) {
          for (List<?> cells : rowsOf.apply(design, layer)) {
            List<Object> row =
                new ArrayList<>(List.of(entry.getKey(), design.networks().get(layer).label()));
            row.addAll(cells);
            sheet.add(row);
          }
        }
      }
    }
  }
}
