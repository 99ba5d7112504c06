package org.hubcover.cli.internal.results;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** The formats in which a result can be written. */
public final class ResultFormats {
  /** The formats of {@code pareto} and {@code solve}. */
  public static final List<String> ALL = Destination.TEXT_FORMATS;

  private ResultFormats() {}

  public static byte[] render(String format, Solved solved) {
    Result result = solved.result();
    return switch (format) {
      case Destination.CSV -> utf8(ResultTable.of(result).csv());
      case Destination.JSON -> utf8(ResultWriter.json(result));
      default -> utf8(ResultTable.of(result).aligned());
    };
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
