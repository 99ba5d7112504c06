package org.hubcover.solver.internal;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.ModelFiles.Contents;
import org.hubcover.solver.ModelFiles.MalformedException;

/** Reads MPS and MOP files section by section. It refuses whatever it would have to ignore. */
public final class MpsReader {
  private static final List<String> WITH_ARGUMENT =
      List.of("NAME", "OBJSENSE", "OBJSENS", "OBJNAME");
  private static final List<String> PLAIN =
      List.of("ROWS", "LAZYCONS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA");
  private static final List<String> NOT_LINEAR =
      List.of(
          "SOS", "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "INDICATORS", "GENCONS", "PWLOBJ");

  private final boolean fixed;
  private final LinearModel model = new LinearModel();
  private final MpsRows rows = new MpsRows();
  private final MpsColumns columns = new MpsColumns(model, rows);
  private final Map<String, String> setNames = new HashMap<>();
  private String section = "";

  private MpsReader(boolean fixed) {
    this.fixed = fixed;
  }

  /** Tries free format, and then fixed. If both fail, the one that got further knows why. */
  public static Contents read(String text) {
    try {
      return new MpsReader(false).parse(text);
    } catch (MalformedException asFree) {
      try {
        return new MpsReader(true).parse(text);
      } catch (MalformedException asFixed) {
        throw asFixed.line() > asFree.line() ? asFixed : asFree;
      }
    }
  }

  private Contents parse(String text) {
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String raw = lines.next();
      MpsLine line = MpsLine.free(++number, raw);
      if (line.size() == 0 || line.text(0).startsWith("*")) {
        continue;
      }
      if (section.equals("ENDATA")) {
        throw line.error("there is more after ENDATA. Keep one model in a file.");
      }
      boolean atMargin = raw.startsWith(line.text(0));
      if (!startsSection(line, atMargin)) {
        readData(fixed && !section.startsWith("OBJ") ? MpsLine.fixed(number, raw) : line);
      }
    }
    if (!section.equals("ENDATA")) {
      throw new MalformedException(
          Math.max(1, number),
          "the file ends without ENDATA, so it may be cut off. Save it again.");
    }
    columns.finish();
    return new Contents(model, rows.finish(model, number));
  }

  private boolean startsSection(MpsLine line, boolean atMargin) {
    String word = line.keyword(0);
    if (NOT_LINEAR.contains(word) && (line.size() == 1 || (atMargin && line.size() == 2))) {
      throw line.error(
          "hubcover solves linear and mixed-integer models only. Rewrite the "
              + word
              + " section as rows.");
    }
    boolean takesArgument = WITH_ARGUMENT.contains(word) && (atMargin || section.isEmpty());
    if (takesArgument
        || (line.size() == 1 && (PLAIN.contains(word) || WITH_ARGUMENT.contains(word)))) {
      section = word;
      if (line.size() > 1 && !word.equals("NAME")) {
        readData(new MpsLine(line.number(), line.fields().subList(1, line.size())));
      }
      return true;
    }
    if (atMargin && line.size() == 1 && !section.startsWith("OBJ")) {
      throw line.error(
          line.quoted(0)
              + " is no section. Use NAME, OBJSENSE, ROWS, COLUMNS, RHS, RANGES, BOUNDS or ENDATA.");
    }
    return false;
  }

  private void readData(MpsLine line) {
    switch (section) {
      case "OBJSENSE", "OBJSENS" -> rows.readSense(line);
      case "OBJNAME" -> rows.readFirstObjective(line);
      case "ROWS", "LAZYCONS" -> rows.declare(line);
      case "COLUMNS" -> columns.readEntries(line);
      case "RHS", "RANGES" -> readLimits(line);
      case "BOUNDS" -> columns.readBound(line, () -> requireOneSet(line, 1));
      default ->
          throw line.error(
              "data stand before the ROWS section. Add it, or start a comment with *.");
    }
  }

  private void readLimits(MpsLine line) {
    line.require(line.size() >= 2 && line.size() <= 5, "[SET] ROW VALUE [ROW VALUE]");
    int first = line.size() % 2;
    for (int field = first; field < line.size(); field += 2) {
      rows.readLimit(line, field, section.equals("RANGES"));
    }
    if (first == 1) {
      requireOneSet(line, 0);
    }
  }

  private void requireOneSet(MpsLine line, int field) {
    String known = setNames.putIfAbsent(section, line.text(field));
    if (known != null && !known.equals(line.text(field))) {
      throw line.error(line.quoted(field) + " is a second set of " + section + ". Keep only one.");
    }
  }
}
