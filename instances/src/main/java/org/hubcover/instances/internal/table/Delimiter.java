package org.hubcover.instances.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the character between the cells of a text table. */
final class Delimiter {
  /** Stands for any run of spaces and tabs. */
  static final char SPACES = ' ';

  /** The comma comes last because it also occurs inside numbers and names. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

  private static final Pattern DECLARED =
      Pattern.compile("\"?sep=([^\"\\r\\n])\"?[\\r\\n]", Pattern.CASE_INSENSITIVE);
  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\\s,;|])\"[^\"]*+(\"\"[^\"]*+){0,100}+\"");
  private static final Pattern PADDING = Pattern.compile("(?<=[,;])\t++|(?<!\t)\t++(?=[,;])");
  private static final Pattern BLANKS = Pattern.compile(" +");

  private Delimiter() {}

  static char of(String sample) {
    Matcher declared = DECLARED.matcher(sample);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    List<String> lines =
        QUOTED
            .matcher(sample)
            .replaceAll("q")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("# "))
            .limit(Table.HEAD_ROWS)
            .map(line -> PADDING.matcher(line).replaceAll(""))
            .toList();
    // Titles and notes hold any punctuation, but are few and short beside the table's own rows.
    long length = lines.stream().mapToLong(String::length).sum();
    char best = SPACES;
    double bestShare = 0.25;
    for (char candidate : CANDIDATES) {
      List<String> having = lines.stream().filter(line -> line.indexOf(candidate) >= 0).toList();
      double share =
          Math.max(
              (double) having.size() / lines.size(),
              (double) having.stream().mapToLong(String::length).sum() / length);
      if (having.size() >= Math.min(2, lines.size()) && share > bestShare) {
        best = candidate;
        bestShare = share + 0.25;
      }
    }
    boolean spaced = 2 * lines.stream().filter(Delimiter::isSpacedNumbers).count() > lines.size();
    return best == ',' && spaced ? SPACES : best;
  }

  /** As "0,00 14,5 3,25", where the commas are inside the numbers. */
  private static boolean isSpacedNumbers(String line) {
    String[] cells = BLANKS.split(line.strip(), -1);
    return cells.length > 1
        && !line.contains(", ")
        && !line.contains(" ,")
        && Arrays.stream(cells).skip(1).allMatch(cell -> Numeral.parse(cell) != null);
  }
}
