package org.hubcover.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hubcover.heuristics.internal.Encoders;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.Operators;
import org.hubcover.heuristics.internal.design.Repair;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;

/** A random mix of planning fields, drawn tightly around a hidden design that meets them all. */
final class PlantedRules {
  private static final int TRIES = 30;

  private final Instance plain;
  private final SplittableRandom random;
  private Genome hidden = new Genome(0, 0);

  /** The instance with the fields. */
  final Instance instance;

  /** Whether the evaluator accepts the hidden design, which may break the model's own limits. */
  final boolean knownFeasible;

  PlantedRules(Instance plain, long seed) {
    this.plain = plain;
    random = new SplittableRandom(seed);
    Problem<?> problem = Problems.of(plain);
    if (hide(problem)) {
      Instance ruled = plain.withSiteRules(siteRules());
      instance = ruled instanceof MultiPeriodInstance periods ? planned(periods) : ruled;
      knownFeasible = accepts(Problems.of(instance));
    } else {
      instance = plain;
      knownFeasible = false;
    }
  }

  private boolean hide(Problem<?> problem) {
    Encoding<?> encoding = Encoders.encode(problem);
    for (int tried = 0; tried < TRIES && encoding.hasDesigns(); tried++) {
      hidden = new Operators(encoding).random(random);
      Repair.apply(encoding, hidden, random);
      if (accepts(problem)) {
        break;
      }
    }
    return encoding.hasDesigns();
  }

  private <D> boolean accepts(Problem<D> problem) {
    return problem.evaluate(Encoders.encode(problem).decode(hidden.copy())).isFeasible();
  }

  private SiteRules siteRules() {
    SiteRules rules = plain.siteRules();
    if (rules.hubCandidates().isEmpty() && random.nextBoolean()) {
      rules = rules.withHubCandidates(names(k -> layers().anyMatch(t -> isHub(t, k)) || maybe()));
    }
    if (random.nextBoolean()) {
      rules = rules.withRequiredHubs(names(k -> layers().allMatch(t -> isHub(t, k)) && maybe()));
    }
    if (random.nextBoolean()) {
      Map<String, List<String>> allowed = new HashMap<>();
      for (int node : those(k -> maybe())) {
        IntPredicate used = k -> k != node && layers().anyMatch(t -> hidden.hubOf[t][node] == k);
        allowed.put(name(node), names(k -> used.test(k) || random.nextInt(4) == 0));
      }
      rules = rules.withAllowedHubs(allowed);
    }
    return rules.withHubGroups(
        IntStream.range(0, random.nextInt(4)).mapToObj(this::group).toList());
  }

  private HubGroup group(int index) {
    int sure = random.nextInt(plain.size());
    int[] members = those(k -> k == sure || maybe());
    int[] counts =
        layers()
            .map(t -> (int) Arrays.stream(members).filter(k -> isHub(t, k)).count())
            .sorted()
            .toArray();
    int kind = random.nextInt(3);
    return new HubGroup(
        "g" + index,
        Arrays.stream(members).mapToObj(this::name).toList(),
        kind == 0 ? OptionalInt.empty() : OptionalInt.of(counts[0]),
        kind == 1 ? OptionalInt.empty() : OptionalInt.of(counts[counts.length - 1]));
  }

  private Instance planned(MultiPeriodInstance ruled) {
    List<String> existing = maybe() ? names(k -> random.nextInt(4) == 0) : List.of();
    List<Period> periods = new ArrayList<>();
    for (Period period : ruled.periods()) {
      periods.add(planned(period, periods.size(), existing, ruled.allocation()));
    }
    MultiPeriodInstance planned = ruled.withExistingHubs(existing).withPeriods(periods);
    return maybe()
        ? planned.withRadius(Matrix.of(plain.size(), (i, j) -> random.nextDouble(5, 16)))
        : planned;
  }

  private Period planned(Period given, int t, List<String> existing, Allocation allocation) {
    int size = plain.size();
    Period period = given;
    if (maybe()) {
      int most = Math.min(size, given.hubs() + random.nextInt(3));
      period = period.withHubs(1 + random.nextInt(given.hubs()), most);
    }
    if (maybe()) {
      period = period.withOperatingCost(Vector.of(size, k -> random.nextDouble(4)));
    }
    if (maybe()) {
      period = period.withBudget(spending(period, t, existing) * slack());
    }
    if (allocation == Allocation.SINGLE && maybe()) {
      period =
          period.withCapacity(
              Vector.of(
                  size,
                  k -> isHub(t, k) ? load(given, t, k) * slack() : random.nextDouble(size * size)));
    }
    if (random.nextInt(4) == 0) {
      period = period.withHubCandidates(names(k -> isHub(t, k) || maybe()));
    }
    if (random.nextInt(4) == 0) {
      period = period.withRequiredHubs(names(k -> isHub(t, k) && maybe()));
    }
    return period;
  }

  private double spending(Period period, int t, List<String> existing) {
    double sum = 0;
    for (int k = 0; k < plain.size(); k++) {
      boolean was = t == 0 ? existing.contains(name(k)) : isHub(t - 1, k);
      sum += isHub(t, k) ? period.operatingCost(k) : 0;
      sum += isHub(t, k) == was ? 0 : (was ? period.closeCost() : period.openCost()).get(k);
    }
    return sum;
  }

  private double load(Period period, int t, int hub) {
    double[][] flow = period.flow().toArray();
    return Arrays.stream(those(node -> hidden.hubOf[t][node] == hub))
        .mapToDouble(node -> Arrays.stream(flow[node]).sum())
        .sum();
  }

  /** Half of all limits are met exactly. */
  private double slack() {
    return maybe() ? 1 : random.nextDouble(1, 1.5);
  }

  private boolean maybe() {
    return random.nextBoolean();
  }

  private boolean isHub(int layer, int node) {
    return hidden.isHub(layer, node);
  }

  private IntStream layers() {
    return IntStream.range(0, hidden.layers());
  }

  private int[] those(IntPredicate wanted) {
    return IntStream.range(0, plain.size()).filter(wanted).toArray();
  }

  private List<String> names(IntPredicate wanted) {
    return Arrays.stream(those(wanted)).mapToObj(this::name).toList();
  }

  private String name(int node) {
    return plain.nodes().get(node).name();
  }
}
