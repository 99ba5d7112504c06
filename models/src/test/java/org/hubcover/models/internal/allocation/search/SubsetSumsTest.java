package org.hubcover.models.internal.allocation.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SubsetSumsTest {
  @Test
  void listsExactlyTheSubsetsInTheRangeUnlessTheyAreTooMany() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      double[] weights = random.ints(random.nextInt(10), 0, 20).asDoubleStream().toArray();
      int least = random.nextInt(60) - 5;
      int most = least + random.nextInt(4);
      List<Long> expected = new ArrayList<>();
      for (long set = 0; set < 1 << weights.length; set++) {
        double sum = 0;
        for (int item = 0; item < weights.length; item++) {
          sum += (set >> item & 1) == 1 ? weights[item] : 0;
        }
        if (least <= sum && sum <= most) {
          expected.add(set);
        }
      }
      assertThat(SubsetSums.between(weights, least, most, expected.size()).orElseThrow())
          .containsExactlyInAnyOrderElementsOf(expected);
      if (!expected.isEmpty()) {
        assertThat(SubsetSums.between(weights, least, most, expected.size() - 1)).isEmpty();
      }
    }
  }
}
