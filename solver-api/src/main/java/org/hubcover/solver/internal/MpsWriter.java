package org.hubcover.solver.internal;

import static org.hubcover.solver.internal.FileNames.number;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Variable;

/** Writes free MPS, with every bound spelt out, since readers differ in their defaults. */
public final class MpsWriter {
  private static final String OBJECTIVE = "objective";

  /** A row as MPS has it. Crossed bounds, which no range can hold, take two. */
  private record Side(Row row, String name, char type, double rhs, double range) {}

  private final LinearModel model;
  private final Appendable out;
  private final FileNames names = new FileNames();
  private final List<Side> sides = new ArrayList<>();
  private final List<String> columns;

  public MpsWriter(LinearModel model, Appendable out) {
    this.model = model;
    this.out = out;
    names.next(OBJECTIVE);
    columns = model.variables().stream().map(variable -> names.next(variable.name())).toList();
    model.rows().forEach(this::addSides);
  }

  public void write() throws IOException {
    out.append("NAME          hubcover\n");
    if (model.sense() == Sense.MAXIMIZE) {
      out.append("OBJSENSE\n    MAX\n");
    }
    out.append("ROWS\n N  " + OBJECTIVE + "\n");
    for (Side side : sides) {
      out.append(" " + side.type() + "  " + side.name() + "\n");
    }
    writeColumns();
    out.append("RHS\n");
    entryUnlessZero("RHS1", OBJECTIVE, -model.objective().constant());
    for (Side side : sides) {
      entryUnlessZero("RHS1", side.name(), side.rhs());
    }
    if (sides.stream().anyMatch(side -> side.range() != 0)) {
      out.append("RANGES\n");
      for (Side side : sides) {
        entryUnlessZero("RANGE1", side.name(), side.range());
      }
    }
    out.append("BOUNDS\n");
    for (Variable variable : model.variables()) {
      writeBounds(variable);
    }
    out.append("ENDATA\n");
  }

  private void addSides(Row row) {
    double lower = model.lower(row) - row.constant();
    double upper = model.upper(row) - row.constant();
    if (Double.isFinite(lower) && Double.isFinite(upper) && lower <= upper) {
      // A range runs from the right-hand side, which is exact, so give that to the smaller bound.
      boolean fromLower = Math.abs(lower) <= Math.abs(upper);
      char type = lower == upper ? 'E' : fromLower ? 'G' : 'L';
      sides.add(
          new Side(row, names.next(row.name()), type, fromLower ? lower : upper, upper - lower));
      return;
    }
    if (Double.isFinite(lower)) {
      sides.add(new Side(row, names.next(row.name()), 'G', lower, 0));
    }
    if (Double.isFinite(upper)) {
      sides.add(new Side(row, names.next(row.name()), 'L', upper, 0));
    }
  }

  /** MPS goes by column, so this first sorts the terms by counting. */
  private void writeColumns() throws IOException {
    int[] ends = new int[columns.size() + 1];
    for (Side side : sides) {
      for (int k = 0; k < side.row().size(); k++) {
        ends[side.row().variable(k).index() + 1]++;
      }
    }
    Arrays.parallelPrefix(ends, Integer::sum);
    Side[] rows = new Side[ends[columns.size()]];
    double[] values = new double[rows.length];
    for (Side side : sides) {
      for (int k = 0; k < side.row().size(); k++) {
        int place = ends[side.row().variable(k).index()]++;
        rows[place] = side;
        values[place] = side.row().coefficient(k);
      }
    }
    double[] costs = costs();
    out.append("COLUMNS\n");
    boolean integer = false;
    int next = 0;
    for (Variable variable : model.variables()) {
      int column = variable.index();
      if (integer != variable.isInteger()) {
        integer = !integer;
        marker(integer);
      }
      if (costs[column] != 0 || next == ends[column]) {
        entry(columns.get(column), OBJECTIVE, costs[column]);
      }
      for (; next < ends[column]; next++) {
        entry(columns.get(column), rows[next].name(), values[next]);
      }
    }
    if (integer) {
      marker(false);
    }
  }

  private double[] costs() {
    double[] costs = new double[columns.size()];
    Expression objective = model.objective();
    for (int k = 0; k < objective.size(); k++) {
      costs[objective.variable(k).index()] = objective.coefficient(k);
    }
    return costs;
  }

  private void writeBounds(Variable variable) throws IOException {
    String tail = " BOUND1    " + columns.get(variable.index());
    double lower = model.lower(variable);
    double upper = model.upper(variable);
    if (variable.isInteger() && lower == 0 && upper == 1) {
      out.append(" BV" + tail + "\n");
    } else if (lower == upper) {
      out.append(" FX" + tail + "  " + number(lower) + "\n");
    } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      out.append(" FR" + tail + "\n");
    } else {
      out.append(Double.isFinite(lower) ? " LO" + tail + "  " + number(lower) : " MI" + tail);
      out.append('\n');
      out.append(Double.isFinite(upper) ? " UP" + tail + "  " + number(upper) : " PL" + tail);
      out.append('\n');
    }
  }

  private void marker(boolean start) throws IOException {
    out.append("    MARKER    'MARKER'                 " + (start ? "'INTORG'\n" : "'INTEND'\n"));
  }

  private void entryUnlessZero(String set, String row, double value) throws IOException {
    if (value != 0) {
      entry(set, row, value);
    }
  }

  private void entry(String column, String row, double value) throws IOException {
    out.append("    " + field(column) + field(row) + number(value) + "\n");
  }

  private static String field(String name) {
    return name + " ".repeat(Math.max(2, 10 - name.length()));
  }
}
