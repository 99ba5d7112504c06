package org.hubcover.models.internal.multimodal;

import org.hubcover.models.internal.allocation.Oracle;
import org.hubcover.models.internal.allocation.search.Requests;
import org.junit.jupiter.api.Test;

class MultimodalSearchTest {
  @Test
  void everyRequestAgreesWithBruteForce() {
    for (int seed = 0; seed < 40 * Oracle.EFFORT; seed++) {
      MultimodalDraft draft = draft(seed);
      Requests.assertAll(draft.problem(), draft.front(), "seed " + seed);
    }
  }

  @Test
  void theTreeFindsWhatLocalSearchHasNot() {
    for (int seed = 0; seed < 100 * Oracle.EFFORT; seed++) {
      MultimodalDraft draft = draft(1_000_000 + seed);
      Requests.assertTreeAlone(draft.problem().reduction(), draft.front(), "seed " + seed);
    }
  }

  private static MultimodalDraft draft(int seed) {
    MultimodalDraft draft = MultimodalDraft.random(4 + seed % 3, seed);
    return seed % 2 == 0 ? draft : draft.withRandomRules(seed);
  }
}
