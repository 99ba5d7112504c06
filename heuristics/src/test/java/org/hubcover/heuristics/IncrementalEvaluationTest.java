package org.hubcover.heuristics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.hubcover.heuristics.AwkwardInstances.Model;
import org.hubcover.heuristics.internal.Encoders;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.LayerSites;
import org.hubcover.heuristics.internal.design.Operators;
import org.hubcover.heuristics.internal.design.RandomChoices;
import org.hubcover.heuristics.internal.design.RandomKeys;
import org.hubcover.heuristics.internal.design.Repair;
import org.hubcover.heuristics.internal.design.Score;
import org.hubcover.heuristics.internal.design.State;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.junit.jupiter.api.Test;

class IncrementalEvaluationTest {
  @Property(tries = 600, seed = "1")
  void equalsThePlainEvaluatorAfterAnyMoves(
      @ForAll Model model, @ForAll @IntRange(min = 1, max = 9) int size, @ForAll long seed) {
    int feasible = walk(Problems.of(AwkwardInstances.of(model, size, seed)), seed);

    checkCoverage(model, feasible);
  }

  @Property(tries = 450, seed = "2")
  void equalsThePlainEvaluatorUnderAnyPlanningFields(
      @ForAll Model model, @ForAll @IntRange(min = 1, max = 9) int size, @ForAll long seed) {
    Instance plain = AwkwardInstances.of(model, size, seed);
    Instance planned = new PlantedRules(plain, seed).instance;
    if (seed % 4 == 0) {
      // Rules drawn around another design may contradict the rest.
      SiteRules other = new PlantedRules(plain, seed + 1).instance.siteRules();
      planned =
          planned.withSiteRules(
              planned
                  .siteRules()
                  .withHubGroups(other.hubGroups())
                  .withRequiredHubs(other.requiredHubs()));
    }

    checkCoverage(model, walk(Problems.of(planned), seed));
  }

  private static void checkCoverage(Model model, int feasible) {
    Statistics.label("feasible designs").collect(model, feasible > 0);
    Statistics.label("feasible designs")
        .coverage(
            coverage -> {
              for (Model each : Model.values()) {
                coverage.check(each, true).count(count -> count >= 40);
              }
            });
  }

  @Test
  void survivesLinksThatAHugeDistanceForbids() {
    Matrix distance =
        Matrix.of(8, (i, j) -> (i + j) % 5 == 1 && i > 5 ? 1e30 : Math.abs(i - j) / 3.0);
    CongestionInstance instance =
        new CongestionInstance(
            "test",
            AwkwardInstances.of(Model.CONGESTION, 8, 1).nodes(),
            distance,
            Matrix.of(8, (i, j) -> 1.1),
            1,
            1,
            1,
            Vector.of(8, node -> 1),
            OptionalInt.of(3),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    for (int seed = 0; seed < 5; seed++) {
      assertThat(walk(Problems.of(instance), seed)).isPositive();
    }
  }

  /** Applies every kind of change at random. Returns how many of the designs were feasible. */
  private static <D> int walk(Problem<D> problem, long seed) {
    Encoding<D> encoding = Encoders.encode(problem);
    if (!encoding.hasDesigns()) {
      return 0;
    }
    SplittableRandom random = new SplittableRandom(seed);
    Operators operators = new Operators(encoding);
    State state = encoding.newState();
    Genome genome = repaired(encoding, operators.random(random), random);
    int feasible = 0;
    for (int round = 0; round < 6; round++) {
      Genome other = repaired(encoding, operators.random(random), random);
      genome = repaired(encoding, vary(operators, genome, other, random), random);
      state.load(genome);
      for (int step = 0; step < 12; step++) {
        feasible += agree(problem, encoding, state) ? 1 : 0;
        for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
          change(encoding, state, random);
        }
      }
    }
    return feasible;
  }

  private static Genome vary(
      Operators operators, Genome own, Genome other, SplittableRandom random) {
    Genome keyed = own.copy();
    RandomKeys keys = RandomKeys.of(own.hubOf[0]).mutate(random);
    keyed.hubOf[0] = keys.assimilate(RandomKeys.of(other.hubOf[0]), 2, random).decode();
    return switch (random.nextInt(4)) {
      case 0 -> operators.mutate(own, random);
      case 1 -> operators.crossover(own, other, random);
      case 2 -> operators.adoptHubs(own, other, random);
      default -> keyed;
    };
  }

  private static void change(Encoding<?> encoding, State state, SplittableRandom random) {
    Genome genome = state.genome();
    int layer = random.nextInt(genome.layers());
    int node = random.nextInt(genome.nodes());
    if (random.nextInt(5) == 0) {
      List<int[]> traits = encoding.traitMoves(genome);
      state.retune(
          traits.isEmpty() ? genome.trait : traits.get(random.nextInt(traits.size())),
          state.score().second() * random.nextDouble(0.8, 1.3));
    } else if (!genome.isHub(layer, node)) {
      for (int hops = 1 + random.nextInt(3); hops > 0; hops--) {
        state.move(layer, node, RandomChoices.oneOf(genome.hubs(layer), random));
      }
    }
  }

  private static <D> boolean agree(Problem<D> problem, Encoding<D> encoding, State state) {
    Score score = state.score();
    Evaluation plain = problem.evaluate(encoding.decode(state.genome().copy()));
    assertThat(score.feasible()).as("%s", plain.violations()).isEqualTo(plain.isFeasible());
    if (plain.isFeasible() && score.strain() > 0 && problem.model().equals("multimodal")) {
      // Modes that were chosen for a limit out of reach cost more than the design needs.
      state.retune(state.genome().trait, score.second());
      score = state.score();
    }
    if (plain.isFeasible()) {
      assertThat(score.first())
          .isCloseTo(plain.first(), within(1e-10 * (1 + Math.abs(plain.first()))));
      assertThat(score.second()).isCloseTo(plain.second(), within(1e-10 * (1 + plain.second())));
    }
    return plain.isFeasible();
  }

  private static Genome repaired(Encoding<?> encoding, Genome genome, SplittableRandom random) {
    Repair.apply(encoding, genome, random);
    for (int layer = 0; layer < genome.layers(); layer++) {
      int[] hubs = genome.hubs(layer);
      LayerSites sites = encoding.sites(layer);
      assertThat(hubs.length).isBetween(sites.fewest(), sites.most());
      assertThat(genome.hubOf[layer]).containsOnly(hubs);
      assertThat(sites.candidates()).contains(hubs);
      assertThat(Arrays.stream(sites.required()).boxed())
          .allMatch(hub -> Arrays.binarySearch(hubs, hub) >= 0);
    }
    return genome;
  }
}
