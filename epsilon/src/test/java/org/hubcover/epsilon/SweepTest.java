package org.hubcover.epsilon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hubcover.epsilon.ListProblem.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.solver.Deadline;
import org.junit.jupiter.api.Test;

class SweepTest {
  private static ListProblem random(long seed) {
    Random random = new Random(seed);
    double[] values = new double[2 * random.nextInt(40)];
    for (int i = 0; i < values.length; i += 2) {
      values[i] = random.nextInt(30) - 15;
      values[i + 1] = (random.nextInt(8) - values[i]) / 8;
    }
    return new ListProblem(values);
  }

  @Property(tries = 300, seed = "1")
  void findsTheWholeFront(@ForAll long seed) {
    ListProblem problem = random(seed);
    Front<Integer> front = Sweep.of(problem).front();
    assertThat(values(front.points())).isEqualTo(problem.front()).hasSameSizeAs(front.points());
    assertThat(front.complete()).isTrue();
    assertThat(front.points()).allMatch(Point::proven);
  }

  @Property(tries = 200, seed = "2")
  void theFirstStageAloneFindsItToo(@ForAll long seed) {
    ListProblem listed = random(seed);
    FirstStageProblem<Integer> problem =
        new FirstStageProblem<>() {
          @Override
          protected Outcome<Integer> solve(double limit, Deadline deadline) {
            return listed.minimizeFirst(limit, deadline);
          }
        };
    assertThat(values(Sweep.of(problem).front().points())).isEqualTo(listed.front());
    assertThat(listed.solves).isLessThanOrEqualTo(listed.designs.size() + 1);
  }

  @Property(tries = 400, seed = "3")
  void aSampleHasBothEndsAndAsManyPointsAsAsked(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 14) int count) {
    ListProblem problem = random(seed);
    List<List<Double>> all = problem.front();
    for (Front<Integer> sample :
        List.of(Sweep.of(problem).sample(count), Sweep.of(problem).front().spread(count))) {
      List<List<Double>> found = values(sample.points());
      assertThat(found).hasSize(Math.min(count, all.size())).isSubsetOf(all);
      assertThat(sample.points()).allMatch(Point::proven);
      assertThat(sample.ending()).isNotEqualTo(Ending.STOPPED);
      if (!all.isEmpty()) {
        assertThat(found).contains(all.get(0), all.get(all.size() - 1));
      }
      if (count != all.size()) {
        assertThat(sample.complete()).isEqualTo(count > all.size());
      }
    }
  }

  @Property(tries = 200, seed = "4")
  void aWindowHoldsItsStretchOfTheFront(@ForAll long seed) {
    ListProblem problem = random(seed);
    Window window = new Window(-0.5, 1);
    assertThat(values(Sweep.of(problem).within(window).front().points()))
        .isEqualTo(problem.front().stream().filter(p -> window.contains(p.get(1))).toList());
  }

  @Test
  void keepsPointsThatAreLessThanOneApart() {
    assertThat(Sweep.of(new ListProblem(1, 5.002, 2, 5.001, 3, 5)).front().points()).hasSize(3);
    assertThat(Sweep.of(new ListProblem(1e10, 2e9 + 1, 1e10 + 1, 2e9)).front().points()).hasSize(2);
  }

  @Test
  void endsWhenBothEndsCoincide() {
    ListProblem problem = new ListProblem(0, 0, 1, 1);
    assertThat(values(Sweep.of(problem).front().points())).containsExactly(List.of(0.0, 0.0));
    assertThat(Sweep.of(problem).sample(5).complete()).isTrue();
    assertThat(problem.solves).isLessThanOrEqualTo(6);
  }

  @Test
  void emitsNoFloatDuplicatesOrWeaklyDominatedPoints() {
    ListProblem problem = new ListProblem(0.3, 0.1 + 0.2, 0.1 + 0.2, 0.3, 0.3, 7, 4, 0.3);
    assertThat(Sweep.of(problem).front().points()).hasSize(1);
    assertThat(Front.of(problem.designs, Ending.PARTIAL).points()).hasSize(1);
  }

  @Test
  void aTimeOutIsNotInfeasibility() {
    Front<Integer> front =
        Sweep.of(
                new ListProblem(1, 9, 2, 8) {
                  @Override
                  public Outcome<Integer> minimizeFirst(double limit, Deadline deadline) {
                    return limit < 9
                        ? Outcome.stopped(null, 1.5)
                        : super.minimizeFirst(limit, deadline);
                  }
                })
            .front();
    assertThat(front.ending()).isEqualTo(Ending.STOPPED);
    assertThat(front.points()).singleElement().matches(Point::proven);
    assertThat(front.bounds()).extracting(Bound::first).containsExactly(1.0, 1.5);
  }

  @Test
  void aTimeOutInEitherStageIsNotAProof() {
    ListProblem inFirst =
        new ListProblem(1, 9) {
          @Override
          public Outcome<Integer> minimizeFirst(double limit, Deadline deadline) {
            deadline.cancel();
            return Outcome.stopped(designs.get(0).withProven(true), 0);
          }
        };
    ListProblem inSecond =
        new ListProblem(1, 9) {
          @Override
          public Outcome<Integer> minimizeSecond(double limit, Point<Integer> start, Deadline d) {
            return Outcome.stopped(start, 0);
          }
        };
    for (ListProblem problem : List.of(inFirst, inSecond)) {
      Front<Integer> front = Sweep.of(problem).until(Deadline.none()).front();
      assertThat(front.ending()).isEqualTo(Ending.STOPPED);
      assertThat(front.points()).singleElement().matches(point -> !point.proven());
    }
  }

  @Test
  void aProofThatALaterDesignRefutesIsWithdrawnWithAllOthers() {
    ListProblem lying =
        new ListProblem(5, 9, 1, 8, 7, 3) {
          @Override
          public Outcome<Integer> minimizeFirst(double limit, Deadline deadline) {
            return limit > 9
                ? Outcome.optimal(designs.get(0), 5)
                : super.minimizeFirst(limit, deadline);
          }

          @Override
          public Outcome<Integer> minimizeSecond(double limit, Point<Integer> start, Deadline d) {
            return Outcome.optimal(start, start.second());
          }
        };
    Front<Integer> front = Sweep.of(lying).front();
    assertThat(front.ending()).isEqualTo(Ending.STOPPED);
    assertThat(front.points()).hasSize(2).noneMatch(Point::proven);
  }

  @Test
  void aResumedSweepSkipsFinishedSteps() {
    List<Step<Integer>> steps = new ArrayList<>();
    Front<Integer> whole = Sweep.of(new ListProblem(1, 9, 2, 8, 3, 7)).onStep(steps::add).front();
    ListProblem again = new ListProblem(1, 9, 2, 8, 3, 7);
    assertThat(Sweep.of(again).resuming(steps.subList(0, 2)).front()).isEqualTo(whole);
    assertThat(again.solves).isEqualTo(3);
  }

  @Test
  void aStoppedSampleSaysWhatMayBeMissing() {
    double[] values = IntStream.range(0, 200).mapToDouble(i -> i % 2 == 0 ? i : 200 - i).toArray();
    Deadline deadline = Deadline.none();
    List<MissingShare> progress = new ArrayList<>();

    Front<Integer> front =
        Sweep.of(new ListProblem(values))
            .until(deadline)
            .onProgress(
                missing -> {
                  progress.add(missing);
                  if (progress.size() == 4) {
                    deadline.cancel();
                  }
                })
            .sample(20);

    assertThat(front.ending()).isEqualTo(Front.Ending.STOPPED);
    assertThat(front.points().stream().map(point -> point.design() / 25).distinct()).hasSize(4);
    assertThat(MissingShare.of(front).orElseThrow().area()).isBetween(0.2, 0.3);
  }
}
