package org.hubcover.heuristics;

import static org.assertj.core.api.Assertions.assertThat;

import org.hubcover.heuristics.internal.design.RandomKeys;
import org.junit.jupiter.api.Test;

class RandomKeysTest {
  @Test
  void allocatesEachNodeToTheNextHubInLine() {
    // The line is 3, 0, 4, 1, 2.
    RandomKeys keys =
        new RandomKeys(new double[] {0.2, 0.7, 0.9, 0.1, 0.7 - 1e-9}, new int[] {1, 4});

    assertThat(keys.decode()).containsExactly(0, 2, 2, 0, 2);
  }

  @Test
  void decodesWhatItEncoded() {
    int[] hubOf = {0, 6, 2, 6, 2, 2, 6, 0, 8, 8};

    assertThat(RandomKeys.of(hubOf).decode()).containsExactly(hubOf);
  }

  @Test
  void linesUpEqualKeysByNode() {
    assertThat(new RandomKeys(new double[] {1, 1, 1}, new int[] {0, 2}).decode())
        .containsExactly(0, 2, 2);
  }
}
