package org.hubcover.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LinearModelTest {
  private final LinearModel model = new LinearModel();
  private final Variable x = model.addBinary("x");
  private final Variable y = model.addContinuous("y", 0, 9);

  @Test
  void repeatedVariablesAreSummedAndZerosDropped() {
    Expression sum = new Expression().add(2, y).add(x).add(3, y).add(-1, x).addConstant(1);

    assertThat(sum).hasToString("5.0 y + 1.0");
    assertThat(sum.add(2, sum).add(x)).hasToString("1.0 x + 15.0 y + 3.0");
  }

  @Test
  void theModelKeepsItsOwnCopies() {
    Expression terms = new Expression().add(x);
    Row row = model.atMost("row", terms, 1);
    model.minimize(terms);
    terms.add(y);
    row.expression().add(y);
    model.objective().add(y);

    assertThat(row.size()).isEqualTo(1);
    assertThat(model.objective().size()).isEqualTo(1);
  }

  @Test
  void nonsenseIsRefusedWhereItIsMade() {
    Expression foreign = new Expression().add(new LinearModel().addBinary("z"));

    assertThatThrownBy(() -> model.minimize(foreign)).hasMessage("z belongs to another model");
    assertThatThrownBy(() -> foreign.add(x)).hasMessageContaining("different models");
    assertThatThrownBy(() -> new Expression().add(Double.NaN, x)).hasMessageContaining("finite");
    assertThatThrownBy(() -> model.setBounds(y, 0, Double.NaN)).hasMessageContaining("y cannot");
  }
}
