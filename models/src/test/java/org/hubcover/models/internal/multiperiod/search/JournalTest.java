package org.hubcover.models.internal.multiperiod.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Listener;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Run;
import org.hubcover.models.internal.multiperiod.MultiPeriodOracle;
import org.hubcover.solver.Deadline;
import org.junit.jupiter.api.Test;

/** Searches that are stopped again and again, and go on from their bookmarks. */
class JournalTest {
  private static final int SEEDS = Integer.getInteger("hubcover.seeds", 1);

  @Test
  void aSearchThatIsStoppedOftenEndsWithTheSameFront() {
    int stops = 0;
    for (int seed = 0; seed < 24 * SEEDS; seed++) {
      MultiPeriodInstance instance = instance(seed);
      SearchMethod method = new SearchMethod(instance, 1L << 30, seed % 4 < 2 ? 0 : 1e6);
      List<Point<MultiPeriodDesign>> all = method.pareto(Run.defaults()).points();
      Keeper keeper = new Keeper();
      for (int events = 1; ; events += 1 + events / 2, stops++) {
        Front<MultiPeriodDesign> front = method.pareto(keeper.run(events));
        if (front.complete()) {
          SearchMethodTest.assertSame(instance, front.points(), all);
          break;
        }
        if (!front.points().isEmpty()) {
          SearchMethodTest.assertHonest(front, all);
        }
      }
    }
    assertThat(stops).isGreaterThan(50);
  }

  @Test
  void aBookmarkOfTheEndLeavesNoBatchToDo() {
    int withBatches = 0;
    for (int seed = 0; seed < 24 * SEEDS; seed++) {
      SearchMethod method = new SearchMethod(instance(seed), 1L << 30, 1e6);
      Keeper keeper = new Keeper();
      Front<MultiPeriodDesign> first = method.pareto(keeper.run(Integer.MAX_VALUE));
      String bookmark = keeper.bookmark;

      assertThat(method.pareto(keeper.run(Integer.MAX_VALUE)).points()).isEqualTo(first.points());
      assertThat(keeper.bookmark).isEqualTo(bookmark);
      withBatches += bookmark.isEmpty() ? 0 : 1;
    }
    assertThat(withBatches).isGreaterThan(12);
  }

  @Test
  void aBookmarkOfOtherCutoffsSkipsNothingThatMatters() {
    for (int seed = 0; seed < 24 * SEEDS; seed++) {
      MultiPeriodInstance instance = instance(seed);
      SearchMethod method = new SearchMethod(instance, 1L << 30, 1e6);
      Keeper keeper = new Keeper();
      method.pareto(keeper.run(Integer.MAX_VALUE).withGap(0.2));
      keeper.steps.clear();

      SearchMethodTest.assertSame(
          instance,
          method.pareto(keeper.run(Integer.MAX_VALUE)).points(),
          method.pareto(Run.defaults()).points());
    }
  }

  private static MultiPeriodInstance instance(int seed) {
    MultiPeriodInstance plain =
        seed % 3 == 0
            ? RandomInstances.planar(seed, 13, 3, 4, 4)
            : RandomInstances.mixed(seed, 13, 4, 3);
    return seed % 2 == 0 ? plain : MultiPeriodOracle.planned(plain, seed);
  }

  /** Keeps what a checkpoint would, and cancels each run at one of its progress reports. */
  private static final class Keeper implements Listener<MultiPeriodDesign> {
    final List<Step<MultiPeriodDesign>> steps = new ArrayList<>();
    String bookmark = "";
    private Deadline deadline;
    private int eventsLeft;

    Run<MultiPeriodDesign> run(int events) {
      deadline = Deadline.none();
      eventsLeft = events;
      return Run.<MultiPeriodDesign>defaults()
          .withDeadline(deadline)
          .withListener(this)
          .withKnown(steps)
          .withBookmark(bookmark);
    }

    @Override
    public void onStep(Step<MultiPeriodDesign> step) {
      steps.add(step);
    }

    @Override
    public void onBookmark(String text) {
      bookmark = text;
    }

    @Override
    public void onProgress(String activity, double fraction) {
      if (eventsLeft-- == 0) {
        deadline.cancel();
      }
    }
  }
}
