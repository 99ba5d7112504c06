package org.hubcover.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hubcover.engine.Comparison;
import org.hubcover.engine.FrontComparison;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.Result;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.AtomicFile;
import org.hubcover.instances.spi.Words;
import org.hubcover.reports.internal.ComparisonTables;
import org.hubcover.reports.internal.GeoJson;
import org.hubcover.reports.internal.MetricTables;
import org.hubcover.reports.internal.Outlines;
import org.hubcover.reports.internal.Pages;
import org.hubcover.reports.internal.ResultTable;
import org.hubcover.reports.internal.ResultWorkbook;
import org.hubcover.reports.internal.TextTable;

/**
 * A result or a comparison, ready to be shown in any format that suits it.
 *
 * <pre>{@code
 * Report.of(result).write(Path.of("front.html"));
 * }</pre>
 */
public final class Report {
  private final Map<Format, Supplier<byte[]>> renderers = new EnumMap<>(Format.class);

  private Optional<Function<Optional<Outlines>, String>> page = Optional.empty();

  private Report() {}

  /**
   * Returns a result's report. One that was read or merged has maps after {@link Hubcover#restore}.
   */
  public static Report of(Result<?> result) {
    Report report =
        new Report()
            .with(Format.TABLE, () -> ResultTable.of(result, false).aligned())
            .with(Format.CSV, () -> ResultTable.of(result, true).csv())
            .with(Format.JSON, result::toJson)
            .withPage(under -> Pages.of(result, under));
    report.renderers.put(Format.XLSX, () -> ResultWorkbook.render(result));
    result
        .problem()
        .ifPresent(
            problem ->
                report.with(
                    Format.GEOJSON, () -> GeoJson.render(result, GeoJson.network(problem))));
    return report;
  }

  /** Returns a comparison's report: a table, CSV, JSON or a page. */
  public static Report of(Comparison<?> comparison) {
    return of(ComparisonTables.table(comparison))
        .with(Format.JSON, () -> ComparisonTables.json(comparison))
        .withPage(under -> Pages.of(comparison, under));
  }

  /** Returns the metrics of compared fronts: a table, CSV or JSON. */
  public static Report of(FrontComparison<?> comparison) {
    MetricTables tables = new MetricTables(comparison);
    return new Report()
        .with(Format.TABLE, () -> tables.brief().aligned())
        .with(Format.CSV, () -> tables.full().csv())
        .with(Format.JSON, tables::json);
  }

  /** Returns the bounds of each iteration of a comparison: a table or CSV. */
  public static Report traceOf(Comparison<?> comparison) {
    return of(ComparisonTables.trace(comparison));
  }

  /** Returns any rows of numbers, booleans and text as a table or CSV. NaN is an empty cell. */
  public static Report ofRows(List<String> header, List<? extends List<?>> rows) {
    TextTable table = new TextTable(header);
    rows.forEach(table::add);
    return of(table);
  }

  /**
   * Returns this report with a background under the map of its page. No other format changes.
   *
   * @throws InputException if this report has no page
   */
  public Report background(Background background) {
    Function<Optional<Outlines>, String> drawn =
        page.orElseThrow(
            () -> new InputException("This report has no map. Leave the background out."));
    Report report = new Report();
    report.renderers.putAll(renderers);
    report.page = page;
    return report.with(Format.HTML, () -> drawn.apply(Optional.of(background.outlines())));
  }

  /** Returns this report in a format. Text is in UTF-8. */
  public byte[] bytes(Format format) {
    Supplier<byte[]> renderer = renderers.get(format);
    if (renderer == null) {
      throw new InputException(
          "This report has no form as "
              + Words.spelling(format)
              + ". Use one of "
              + formats()
              + ".");
    }
    return renderer.get();
  }

  /** Returns this report in any format but {@link Format#XLSX}. */
  public String text(Format format) {
    if (format == Format.XLSX) {
      throw new InputException("A workbook is not text. Write it to a file, or ask for its bytes.");
    }
    return new String(bytes(format), UTF_8);
  }

  /** Writes this report, whole or not at all, in the format that the file's extension names. */
  public void write(Path file) {
    write(
        file,
        Format.of(file)
            .orElseThrow(
                () ->
                    new InputException(
                        "The extension of "
                            + file
                            + " names no format. Use one of "
                            + formats()
                            + ".")));
  }

  /** Writes this report in a format, whole or not at all. */
  public void write(Path file, Format format) {
    AtomicFile.write(file, bytes(format));
  }

  private static Report of(TextTable table) {
    return new Report().with(Format.TABLE, table::aligned).with(Format.CSV, table::csv);
  }

  private Report with(Format format, Supplier<String> text) {
    renderers.put(format, () -> text.get().getBytes(UTF_8));
    return this;
  }

  private Report withPage(Function<Optional<Outlines>, String> drawn) {
    page = Optional.of(drawn);
    return with(Format.HTML, () -> drawn.apply(Optional.empty()));
  }

  private String formats() {
    return renderers.keySet().stream().map(Words::spelling).collect(Collectors.joining(", "));
  }
}
