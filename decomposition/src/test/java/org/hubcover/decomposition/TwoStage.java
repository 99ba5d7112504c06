package org.hubcover.decomposition;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.Sense;
import org.hubcover.solver.Variable;

/**
 * A seeded two-stage problem, small enough to list every integer point. Seeds vary in sense, signs,
 * equality and range rows, missing bounds, and whether the blocks can always be completed.
 */
final class TwoStage {
  final LinearModel model = new LinearModel();
  final List<Variable> integers = new ArrayList<>();
  private final Random random;
  private final Expression objective = new Expression();
  private final double sign;

  TwoStage(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    sign = random.nextBoolean() ? 1 : -1;
    for (int k = 0; k < 4; k++) {
      integers.add(model.addInteger("x" + k, k == 0 ? -1 : 0, 1));
      objective.add(sign * between(-4, 9), integers.get(k));
    }
    model.atMost("first", terms(integers), between(1, 6));
    for (int blocks = between(1, 3); blocks > 0; blocks--) {
      addBlock();
    }
    if (seed % 6 == 5) {
      // No whole numbers fit, which only this block can tell the master.
      Variable half = model.addContinuous("half", 0.3, 0.7);
      model.equalTo("parity", terms(integers).add(-1, half), 0);
    }
    model.setObjective(
        sign > 0 ? Sense.MINIMIZE : Sense.MAXIMIZE, objective.addConstant(between(-50, 20)));
  }

  private void addBlock() {
    List<Variable> own = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      double lower = random.nextInt(10) == 0 ? NEGATIVE_INFINITY : between(-2, 0);
      double upper = random.nextInt(3) == 0 ? POSITIVE_INFINITY : between(2, 6);
      own.add(model.addContinuous("y" + k, lower, upper));
      objective.add(sign * between(-5, 12) / 2.0, own.get(k));
    }
    for (int row = 0; row < 3; row++) {
      Expression terms = terms(own).add(1, terms(integers)).addConstant(between(-1, 1));
      double side = between(-3, 6);
      switch (random.nextInt(5)) {
        case 0 -> model.equalTo("equal", terms, side);
        case 1 -> model.addRow("range", terms, side, side + 4);
        case 2 -> model.atMost("most", terms, side);
        default -> model.atLeast("least", terms, side);
      }
    }
  }

  private Expression terms(List<Variable> variables) {
    Expression terms = new Expression();
    variables.forEach(variable -> terms.add(between(-3, 4), variable));
    return terms;
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
