package org.hubcover.solver.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Variable;

/** The columns of an MPS file and their bounds, while it is read. */
final class MpsColumns {
  private static final List<String> WITH_VALUE = List.of("UP", "LO", "FX", "LI", "UI");
  private static final List<String> WITHOUT_VALUE = List.of("FR", "MI", "PL", "BV");

  private final LinearModel model;
  private final MpsRows rows;
  private final Map<String, Variable> byName = new HashMap<>();
  private final BitSet hasBound = new BitSet();
  private final BitSet hasLower = new BitSet();
  private boolean integer;

  MpsColumns(LinearModel model, MpsRows rows) {
    this.model = model;
    this.rows = rows;
  }

  void readEntries(MpsLine line) {
    line.require(line.size() == 3 || line.size() == 5, "COLUMN ROW VALUE [ROW VALUE]");
    if (line.keyword(1).equals("'MARKER'")) {
      String expected = integer ? "'INTEND'" : "'INTORG'";
      if (!line.keyword(2).equals(expected)) {
        throw line.error(
            "the marker " + line.quoted(2) + " does not fit here. Write " + expected + ".");
      }
      integer = !integer;
      return;
    }
    Variable variable = byName.computeIfAbsent(line.text(0), this::declare);
    if (variable.index() != byName.size() - 1 || variable.isInteger() != integer) {
      throw line.error("column " + line.quoted(0) + " came earlier too. Keep its lines together.");
    }
    for (int field = 1; field < line.size(); field += 2) {
      rows.readTerm(line, field, variable);
    }
  }

  /** Runs {@code checkSet} if the line names its set of bounds. */
  void readBound(MpsLine line, Runnable checkSet) {
    line.require(line.size() >= 2 && line.size() <= 4, "TYPE [SET] COLUMN [VALUE]");
    String type = line.keyword(0);
    boolean valued = WITH_VALUE.contains(type);
    if (!valued && !WITHOUT_VALUE.contains(type)) {
      throw line.error(
          line.quoted(0)
              + " is no type of bound that hubcover takes. Use UP, LO, FX, FR, MI, PL, BV, LI or UI.");
    }
    line.require(!valued || line.size() > 2, type + " [SET] COLUMN VALUE");
    int field = line.size() == 4 || (line.size() == 3 && !valued) ? 2 : 1;
    Variable variable = byName.get(line.text(field));
    if (variable == null) {
      throw line.error(
          "there is no column "
              + line.quoted(field)
              + ". Write: TYPE [SET] COLUMN [VALUE], with a column from COLUMNS.");
    }
    if (field == 2) {
      checkSet.run();
    }
    apply(line, variable, valued ? line.limit(field + 1) : 0);
  }

  /** An integer column with no bound at all is 0 or 1, as in CPLEX, Gurobi and SCIP. */
  void finish() {
    for (Variable variable : model.variables()) {
      if (variable.isInteger() && !hasBound.get(variable.index())) {
        model.setBounds(variable, 0, 1);
      }
    }
  }

  private Variable declare(String name) {
    Variable variable = model.addContinuous(name, 0, POSITIVE_INFINITY);
    model.setInteger(variable, integer);
    return variable;
  }

  private void apply(MpsLine line, Variable variable, double value) {
    String type = line.keyword(0);
    boolean setsLower = !List.of("UP", "UI", "PL").contains(type);
    double lower =
        switch (type) {
          case "LO", "LI", "FX" -> value;
          case "FR", "MI" -> NEGATIVE_INFINITY;
          case "BV" -> 0;
          // A negative upper bound lifts the default lower bound of 0.
          default ->
              value < 0 && !hasLower.get(variable.index())
                  ? NEGATIVE_INFINITY
                  : model.lower(variable);
        };
    double upper =
        switch (type) {
          case "UP", "UI", "FX" -> value;
          case "FR", "PL" -> POSITIVE_INFINITY;
          case "BV" -> 1;
          default -> model.upper(variable);
        };
    if (lower == POSITIVE_INFINITY || upper == NEGATIVE_INFINITY) {
      throw line.error("no number meets this bound. Keep it under 1e20.");
    }
    model.setBounds(variable, lower, upper);
    model.setInteger(variable, variable.isInteger() || List.of("BV", "LI", "UI").contains(type));
    hasBound.set(variable.index());
    hasLower.set(variable.index(), setsLower || hasLower.get(variable.index()));
  }
}
