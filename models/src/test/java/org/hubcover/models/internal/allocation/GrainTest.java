package org.hubcover.models.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class GrainTest {
  @Test
  void findsTheUnitOfWholeDecimalAndRepeatingWeights() {
    assertThat(Grain.of(new double[] {12, 0, 18, 30})).isEqualTo(6);
    assertThat(Grain.of(new double[] {0.1 + 0.2, 1.25, 70.05})).isCloseTo(0.05, within(1e-15));
    assertThat(Grain.of(new double[] {2.0 / 3, 1})).isCloseTo(1.0 / 3, within(1e-15));
  }

  @Test
  void findsNoneWhereAWeightIsOffTheGridHoweverSlightly() {
    assertThat(Grain.of(new double[] {1, Math.PI})).isZero();
    assertThat(Grain.of(new double[] {1, 2 + 1e-11})).isZero();
    assertThat(Grain.of(new double[] {1, 1e-9})).isZero();
    assertThat(Grain.of(new double[] {0, 0})).isZero();
  }
}
