package org.hubcover.solver.internal;

import static org.hubcover.solver.internal.FileNames.number;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Row;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Variable;

/** Writes the part of CPLEX's LP format that other solvers read too. A range takes two rows. */
public final class LpWriter {
  private static final int WIDTH = 100;

  private final LinearModel model;
  private final Appendable out;
  private final FileNames names = new FileNames();
  private final String objectiveName = names.next("objective");

  /** A variable fixed at 1 carries the objective's constant, which some readers drop if bare. */
  private final String one = names.next("Constant");

  private final List<String> columns;
  private int lineLength;

  public LpWriter(LinearModel model, Appendable out) {
    this.model = model;
    this.out = out;
    columns = model.variables().stream().map(variable -> names.next(variable.name())).toList();
  }

  public void write() throws IOException {
    line(model.sense() == Sense.MINIMIZE ? "Minimize" : "Maximize");
    writeObjective();
    line("Subject To");
    for (Row row : model.rows()) {
      double lower = model.lower(row) - row.constant();
      double upper = model.upper(row) - row.constant();
      if (Double.isFinite(lower)) {
        writeRow(row, (lower == upper ? "= " : ">= ") + number(lower));
      }
      if (Double.isFinite(upper) && lower != upper) {
        writeRow(row, "<= " + number(upper));
      }
    }
    line("Bounds");
    for (Variable variable : model.variables()) {
      if (!isBinary(variable)) {
        line(
            " "
                + bound(model.lower(variable))
                + " <= "
                + name(variable)
                + " <= "
                + bound(model.upper(variable)));
      }
    }
    if (model.objective().constant() != 0) {
      line(" " + one + " = 1");
    }
    list("Binaries", this::isBinary);
    list("Generals", variable -> variable.isInteger() && !isBinary(variable));
    line("End");
  }

  /** A variable exists only if a row or the objective names it, so unused ones get a cost of 0. */
  private void writeObjective() throws IOException {
    Expression objective = model.objective();
    BitSet named = new BitSet();
    word(objectiveName + ":");
    for (int k = 0; k < objective.size(); k++) {
      term(objective.coefficient(k), objective.variable(k));
      named.set(objective.variable(k).index());
    }
    for (Row row : model.rows()) {
      boolean written = Double.isFinite(model.lower(row)) || Double.isFinite(model.upper(row));
      for (int k = 0; written && k < row.size(); k++) {
        named.set(row.variable(k).index());
      }
    }
    for (Variable variable : model.variables()) {
      if (!named.get(variable.index())) {
        term(0, variable);
      }
    }
    if (objective.constant() != 0) {
      word(signed(objective.constant()) + " " + one);
    }
    line("");
  }

  private void writeRow(Row row, String limit) throws IOException {
    word(names.next(row.name()) + ":");
    for (int k = 0; k < row.size(); k++) {
      term(row.coefficient(k), row.variable(k));
    }
    if (row.size() == 0) {
      word("0 " + (columns.isEmpty() ? one : columns.get(0)));
    }
    line(" " + limit);
  }

  private void list(String heading, Predicate<Variable> belongs) throws IOException {
    List<Variable> members = model.variables().stream().filter(belongs).toList();
    if (!members.isEmpty()) {
      line(heading);
      for (Variable member : members) {
        word(name(member));
      }
      line("");
    }
  }

  private boolean isBinary(Variable variable) {
    return variable.isInteger() && model.lower(variable) == 0 && model.upper(variable) == 1;
  }

  private String name(Variable variable) {
    return columns.get(variable.index());
  }

  private void term(double coefficient, Variable variable) throws IOException {
    word(signed(coefficient) + " " + name(variable));
  }

  private void word(String text) throws IOException {
    if (lineLength > 0 && lineLength + text.length() > WIDTH) {
      line("");
    }
    out.append(' ').append(text);
    lineLength += 1 + text.length();
  }

  private void line(String end) throws IOException {
    out.append(end).append('\n');
    lineLength = 0;
  }

  private static String signed(double value) {
    return (value < 0 ? "- " : "+ ") + number(Math.abs(value));
  }

  private static String bound(double value) {
    return Double.isFinite(value) ? number(value) : value < 0 ? "-infinity" : "+infinity";
  }
}
