package org.hubcover.instances.internal.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it was typed, with what its marks say about the table's decimal mark.
 *
 * @param value the number; for an ambiguous one, its value if the mark separates thousands
 */
record Numeral(double value, Marks marks) {
  enum Marks {
    /** The same under either convention, as 1234. */
    NEUTRAL,
    /** Only right with a decimal point, as 1.5 or 1,234,567. */
    POINT,
    /** Only right with a decimal comma, as 1,5 or 1.234.567. */
    COMMA,
    /** As 1.234. */
    AMBIGUOUS_POINT,
    /** As 1,234. */
    AMBIGUOUS_COMMA
  }

  private static final int LONGEST = 100;
  private static final Pattern CURRENCY = Pattern.compile("^\\p{Sc} ?| ?\\p{Sc}$");
  private static final Pattern GAP = Pattern.compile("[\\p{Z}'’]");
  private static final Pattern WITH_POINT = grammar("\\.", ",");
  private static final Pattern WITH_COMMA = grammar(",", "\\.");

  /** The number in a cell, or null if it holds none. */
  static @Nullable Numeral parse(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST || Character.isLetter(cell.charAt(0))) {
      return null;
    }
    Numeral simple = parseSimple(cell);
    return simple != null ? simple : parseFormatted(cell);
  }

  /** Digits with at most one mark between them: nearly every cell, read here without a regex. */
  private static @Nullable Numeral parseSimple(String cell) {
    int mark = -1;
    long digits = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if ((c == '.' || c == ',') && mark < 0 && i > 0) {
        mark = i;
      } else {
        return null;
      }
    }
    boolean exact = cell.length() <= 15;
    if (mark < 0) {
      return new Numeral(exact ? (double) digits : Double.parseDouble(cell), Marks.NEUTRAL);
    }
    boolean point = cell.charAt(mark) == '.';
    int decimals = cell.length() - mark - 1;
    if (decimals == 3 && mark <= 3 && cell.charAt(0) != '0') {
      return new Numeral((double) digits, point ? Marks.AMBIGUOUS_POINT : Marks.AMBIGUOUS_COMMA);
    }
    // Both operands are exact, so the quotient is the nearest double, as parsing would give.
    double value =
        exact
            ? (double) digits / Math.pow(10, decimals)
            : Double.parseDouble(cell.replace(',', '.'));
    return new Numeral(value, point ? Marks.POINT : Marks.COMMA);
  }

  private static @Nullable Numeral parseFormatted(String cell) {
    String text =
        CURRENCY
            .matcher(GAP.matcher(Names.narrow(cell)).replaceAll(" "))
            .replaceFirst("")
            .replace('−', '-');
    boolean point = WITH_POINT.matcher(text).matches();
    boolean comma = WITH_COMMA.matcher(text).matches();
    String bare = text.replace(" ", "");
    if (point && comma) {
      Marks marks =
          bare.contains(".")
              ? Marks.AMBIGUOUS_POINT
              : bare.contains(",") ? Marks.AMBIGUOUS_COMMA : Marks.NEUTRAL;
      return new Numeral(Double.parseDouble(bare.replace(".", "").replace(",", "")), marks);
    }
    if (point) {
      return new Numeral(Double.parseDouble(bare.replace(",", "")), Marks.POINT);
    }
    return comma
        ? new Numeral(Double.parseDouble(bare.replace(".", "").replace(',', '.')), Marks.COMMA)
        : null;
  }

  private static Pattern grammar(String decimal, String group) {
    String plain = "(\\d+(" + decimal + "\\d*)?|" + decimal + "\\d+)([eE][-+]?\\d+)?";
    String thousands = "[1-9]\\d{0,2}((" + group + "\\d{3})+|( \\d{3})+)";
    String lakhs = "[1-9]\\d?(" + group + "\\d{2})+" + group + "\\d{3}";
    return Pattern.compile(
        "[-+]?(" + plain + "|(" + thousands + "|" + lakhs + ")(" + decimal + "\\d*)?)");
  }
}
