package org.hubcover.models.internal.multiperiod.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.MultiPeriodOracle;
import org.junit.jupiter.api.Test;

/** Gaps, samples and parts, with the ways of a long search forced on small instances. */
class SearchScopeTest {
  private static final int SEEDS = Integer.getInteger("hubcover.seeds", 1);

  private static MultiPeriodInstance instance(int seed) {
    MultiPeriodInstance plain =
        seed % 3 == 0
            ? RandomInstances.planar(seed, 11, 3, 3, 3)
            : RandomInstances.mixed(seed, 10, 4, 4);
    return seed % 2 == 0 ? plain : MultiPeriodOracle.planned(plain, seed);
  }

  private static SearchMethod asIfLong(MultiPeriodInstance instance) {
    return new SearchMethod(instance, 1L << 30, 0);
  }

  private static Run<MultiPeriodDesign> run() {
    return Run.<MultiPeriodDesign>defaults().withThreads(1);
  }

  @Test
  void earlyGapsLeaveTheFrontAsItIs() {
    for (int seed = 0; seed < 40 * SEEDS; seed++) {
      MultiPeriodInstance instance = instance(seed);
      Front<MultiPeriodDesign> front = asIfLong(instance).pareto(run());
      assertThat(front.complete()).isTrue();
      SearchMethodTest.assertSame(
          instance, front.points(), new SearchMethod(instance).pareto(run()).points());
    }
  }

  @Test
  void noDesignBeatsAFrontByMoreThanItsGap() {
    int unproven = 0;
    for (int seed = 0; seed < 60 * SEEDS; seed++) {
      MultiPeriodInstance instance = instance(seed);
      List<Point<MultiPeriodDesign>> all = new SearchMethod(instance).pareto(run()).points();
      double gap = seed % 4 < 2 ? 0.01 : 0.1;
      Front<MultiPeriodDesign> front = asIfLong(instance).pareto(run().withGap(gap));
      assertThat(front.ending()).isNotEqualTo(Front.Ending.STOPPED);
      for (Point<MultiPeriodDesign> real : all) {
        assertThat(front.bestFirstWithin(Tolerance.ROUNDING.above(real.second())) * (1 + gap))
            .as(instance.name())
            .isLessThanOrEqualTo(real.first());
      }
      if (!all.isEmpty()) {
        SearchMethodTest.assertHonest(front, all);
      }
      unproven += front.complete() ? 0 : 1;
    }
    assertThat(unproven).isGreaterThan(10);
  }

  @Test
  void aSampleHasProvenPointsAndBothEnds() {
    int sampled = 0;
    for (int seed = 0; seed < 60 * SEEDS; seed++) {
      MultiPeriodInstance instance = instance(seed);
      List<Point<MultiPeriodDesign>> all = new SearchMethod(instance).pareto(run()).points();
      int count = 2 + seed % 5;
      Front<MultiPeriodDesign> sample = asIfLong(instance).pareto(run().withPoints(count));
      assertThat(sample.points()).hasSize(Math.min(count, all.size()));
      assertThat(sample.ending())
          .isEqualTo(count < all.size() ? Front.Ending.PARTIAL : Front.Ending.COMPLETE);
      List<Point<MultiPeriodDesign>> matching =
          all.stream()
              .filter(
                  real ->
                      real.equals(all.get(0))
                          || real.equals(all.get(all.size() - 1))
                          || sample.points().stream()
                              .anyMatch(
                                  point -> Tolerance.ROUNDING.same(point.second(), real.second())))
              .toList();
      SearchMethodTest.assertSame(instance, sample.points(), matching);
      sampled += sample.complete() ? 0 : 1;
    }
    assertThat(sampled).isGreaterThan(10);
  }

  @Test
  void thePartsOfTheWorkTogetherHoldTheFront() {
    for (int seed = 0; seed < 60 * SEEDS; seed++) {
      MultiPeriodInstance instance =
          seed % 20 == 0 ? RandomInstances.planar(seed, 16, 1, 3, 4) : instance(seed);
      SearchMethod method = seed % 4 == 1 ? asIfLong(instance) : new SearchMethod(instance);
      int parts = 2 + seed % 3;
      List<Point<MultiPeriodDesign>> found = new ArrayList<>();
      for (int part = 0; part < parts; part++) {
        Front<MultiPeriodDesign> front =
            method.pareto(run().withPart(part, parts).withThreads(1 + part % 2));
        assertThat(front.ending()).isEqualTo(Front.Ending.PARTIAL);
        assertThat(front.points()).noneMatch(Point::proven);
        found.addAll(front.points());
      }
      SearchMethodTest.assertSame(
          instance, method.pareto(run()).points(), Front.of(found, Front.Ending.COMPLETE).points());
    }
  }
}
