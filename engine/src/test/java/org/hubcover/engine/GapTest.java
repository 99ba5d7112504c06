package org.hubcover.engine;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hubcover.engine.Menu.point;
import static org.hubcover.epsilon.Tolerance.ROUNDING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Front.Ending;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.instances.spi.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GapTest {
  private static final List<Point<List<Double>>> POINTS =
      List.of(point(200, 30, false), point(100, 20, false), point(50, 10, false));

  private static final Bound FLOOR = new Bound(ROUNDING.below(10), POSITIVE_INFINITY);

  /** They leave 0.5% over the first point, 0.8% over the second, and nothing over the third. */
  private static final List<Bound> BOUNDS =
      List.of(
          new Bound(POSITIVE_INFINITY, -201),
          new Bound(ROUNDING.below(30), -100.8),
          new Bound(ROUNDING.below(20), -50),
          FLOOR);

  @TempDir Path folder;

  @Test
  void aGapThatIsMetIsNeitherStoppedNorComplete() {
    Hubcover<?> menu = giving(Ending.PARTIAL, BOUNDS).gap(0.01);
    for (Result<?> result : List.of(menu.pareto(), saved(menu.pareto()))) {
      assertThat(result.stopped()).isFalse();
      assertThat(result.complete()).isFalse();
      assertThat(result.askedGap()).hasValue(0.01);
      assertThat(result.question().inWords(result.gap().orElseThrow()))
          .isEqualTo("No design beats the front by more than 0.8% in flow.");
      assertThat(menu.check(result)).isEmpty();
      assertThat(Result.merge(List.of(result, result)).gap()).isEqualTo(result.gap());
    }
  }

  @Test
  void everySavedBoundHasANumber() {
    Result<?> result = giving(Ending.STOPPED, BOUNDS).pareto();
    assertThat(result.toJson()).contains("noDesignWithin").doesNotContain("\"flow\": null");
    assertThat(saved(result).bounds()).isEqualTo(result.bounds());
  }

  @Test
  void aGapThatTheBoundsDoNotShowCountsAsStopped() {
    assertThat(giving(Ending.PARTIAL, BOUNDS).gap(0.007).pareto().provenance().stopCause())
        .contains(StopCause.NO_PROOF);
    for (Bound needed : BOUNDS) {
      List<Bound> others = BOUNDS.stream().filter(bound -> !bound.equals(needed)).toList();
      assertThat(giving(Ending.PARTIAL, others).gap(0.01).pareto().stopped()).isTrue();
    }
    Result<?> boast = giving(Ending.COMPLETE, List.of()).gap(0.01).pareto();
    assertThat(boast.stopped()).isTrue();
    assertThat(boast.gap()).isEmpty();
    List<Bound> refuted = List.of(new Bound(POSITIVE_INFINITY, -50), FLOOR);
    assertThat(giving(Ending.PARTIAL, refuted).gap(0.01).pareto().stopped()).isTrue();
  }

  @Test
  void aStoppedRunGivesItsGapAndIsDoneIfThatIsEnough() {
    Hubcover<?> menu = giving(Ending.STOPPED, BOUNDS);
    assertThat(menu.pareto().stopped()).isTrue();
    assertThat(menu.pareto().gap().orElseThrow().share()).isCloseTo(0.008, within(1e-12));
    assertThat(menu.gap(0.01).pareto().stopped()).isFalse();
    assertThat(menu.gap(0.01).sample(5).stopped()).isTrue();
  }

  @Test
  void aSampleSpeaksOnlyOfItsOwnPoints() {
    Hubcover<?> menu = giving(Ending.PARTIAL, BOUNDS).gap(0.01);
    for (Result<?> sample : List.of(menu.sample(2), menu.solve(), menu.pareto().spread(2))) {
      assertThat(saved(sample).gap()).contains(new Gap(0.005, false));
      assertThat(sample.stopped()).isFalse();
      assertThat(menu.check(saved(sample))).isEmpty();
    }
  }

  @Test
  void theGapIsExactlyTheLargestLossOfAnyDesign() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      List<Point<List<Double>>> all =
          Stream.generate(() -> point(1 + random.nextInt(99), 1 + random.nextInt(30), false))
              .limit(25)
              .toList();
      Front<List<Double>> truth = Front.of(all, Ending.COMPLETE);
      List<Bound> bounds = new ArrayList<>();
      double limit = POSITIVE_INFINITY;
      for (Point<?> point : truth.points()) {
        bounds.add(new Bound(limit, point.first()));
        limit = ROUNDING.below(point.second());
      }
      bounds.add(new Bound(limit, POSITIVE_INFINITY));
      Front<List<Double>> some = Front.of(all.subList(0, 15), Ending.STOPPED).withBounds(bounds);
      // Where nothing is listed, both values are infinite, and the loss is no number.
      double loss =
          all.stream()
              .mapToDouble(
                  design -> {
                    double listed = some.bestFirstWithin(design.second());
                    return (listed - design.first()) / Math.abs(listed);
                  })
              .reduce(0, Math::max);

      Optional<Gap> gap = Picker.of(run -> some).pareto().gap().filter(Gap::wholeFront);
      assertThat(gap.map(Gap::share)).isEqualTo(Optional.of(loss).filter(Double::isFinite));
    }
  }

  @Test
  void checkFindsAGapThatWasMadeToLookBetter() {
    Hubcover<?> menu = giving(Ending.PARTIAL, BOUNDS).gap(0.01);
    String json = menu.pareto().toJson();
    assertThat(menu.check(read(json.replace("\"asked\": 0.01", "\"asked\": 0.001"))))
        .singleElement()
        .asString()
        .contains("the gap asked for");
    assertThat(menu.check(read(json.replaceFirst("\"shown\": [\\d.]+", "\"shown\": 0.001"))))
        .containsExactly("its bounds do not show the gap that it gives");
    assertThat(menu.check(read(json.replace("\"complete\": false", "\"complete\": true"))))
        .containsExactly("it is called complete, but has points that are not proven");
  }

  @Test
  void aCheckpointKeepsOnlyProofsAndLendsThemAsBounds() throws IOException {
    Path file = folder.resolve("kept.json");
    List<Integer> known = new ArrayList<>();
    Hubcover<?> menu =
        Picker.of(
                run -> {
                  known.add(run.known().size());
                  boolean resumed = run.window().ceiling() < 30;
                  run.listener().onStep(new Step<>(POSITIVE_INFINITY, point(200, 30, true)));
                  run.listener().onStep(new Step<>(ROUNDING.below(30), point(100, 20, false)));
                  return new Front<>(
                      POINTS.subList(resumed ? 1 : 0, 3),
                      Ending.PARTIAL,
                      BOUNDS.subList(resumed ? 1 : 0, 4));
                })
            .checkpoint(file)
            .gap(0.01);
    menu.pareto();
    Result<?> again = menu.pareto();

    assertThat(known).containsExactly(0, 1);
    assertThat(again.stopped()).isFalse();
    assertThat(again.rows()).extracting(ResultRow::proven).containsExactly(true, false, false);
    assertThat(Files.readString(file)).contains("\"emptyUpTo\": null");
  }

  @Test
  void whatCannotEndWithinAGapRefuses() {
    Front<List<Double>> front = Front.of(POINTS, Ending.PARTIAL);
    Hubcover<?> menu =
        Hubcover.of(
            new Menu(
                List.of(
                    new Menu.Scripted("plain", true, run -> front),
                    new Picker("picker", Optional.empty(), run -> front))));
    assertThatThrownBy(() -> menu.gap(0.01).pareto())
        .hasMessageContainingAll("does not apply to plain", "methods: picker.");
    assertThat(menu.gap(0).pareto().rows()).hasSize(3);
    assertThatThrownBy(() -> menu.gap(1)).hasMessageContaining("0.01 for 1%");
    Hubcover<?> loose = menu.gap(0.01);
    assertThatThrownBy(() -> loose.shard(1, 2)).hasMessageContaining("Leave out --gap");
    assertThatThrownBy(() -> loose.compare("picker")).hasMessageContaining("Leave out --gap");
    assertThatThrownBy(loose::export).hasMessageContaining("Leave out --gap");
  }

  private static Hubcover<?> giving(Ending ending, List<Bound> bounds) {
    return Picker.of(run -> new Front<>(POINTS, ending, bounds));
  }

  private Result<?> saved(Result<?> result) {
    return read(result.toJson());
  }

  private Result<?> read(String json) {
    Path file = folder.resolve("result.json");
    AtomicFile.write(file, json.getBytes(UTF_8));
    return Result.read(file);
  }
}
