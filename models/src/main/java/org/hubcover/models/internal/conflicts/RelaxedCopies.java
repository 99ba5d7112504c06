package org.hubcover.models.internal.conflicts;

import static org.hubcover.instances.spi.Words.readable;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.BUDGET;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.CAPACITY;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.MOST_HUBS;
import static org.hubcover.models.internal.conflicts.NamedRule.Kind.RESTRICTION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.multimodal.Mode;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.priorityqueue.Level;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.priorityqueue.Product;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Limits;

/**
 * An instance with only some of its rules. What no kept rule reads is blank, so that the first
 * design that a search finds is also the best.
 */
final class RelaxedCopies {
  private final Instance instance;
  private final KeptRules kept;
  private final int size;
  private final boolean limited;
  private final double limit;
  private final SiteRules sites;

  /**
   * Takes a hard limit on the second objective, which is one of the rules unless it is infinite.
   */
  RelaxedCopies(Instance instance, double limit, Predicate<NamedRule> keeps) {
    this.instance = instance;
    size = instance.size();
    kept = new KeptRules(instance.nodes(), keeps);
    String given = readable(limit / Limits.hard(1));
    limited =
        limit < Double.POSITIVE_INFINITY
            && (instance instanceof MultiPeriodInstance
                ? kept.has(BUDGET, "the total budget of " + given)
                : kept.has(RESTRICTION, "the limit of " + given + " on time"));
    this.limit = limited ? limit : Double.POSITIVE_INFINITY;
    sites = kept.sites(instance.siteRules());
  }

  double limit() {
    return limit;
  }

  /**
   * Returns copies of which one has a design just if the kept rules can hold, or nothing for a
   * model that is not known here. A model with a fixed number of hubs has a copy for each number.
   * Every rule has been asked about when this returns, though the copies are made later.
   */
  Optional<Stream<Instance>> instances() {
    if (instance instanceof MultiPeriodInstance own) {
      return Optional.of(Stream.of(of(own)));
    }
    if (instance instanceof CongestionInstance own) {
      return Optional.of(of(own));
    }
    if (instance instanceof MultimodalInstance own) {
      return Optional.of(of(own));
    }
    if (instance instanceof HierarchicalInstance own) {
      return Optional.of(of(own));
    }
    if (instance instanceof PriorityQueueInstance own) {
      return Optional.of(of(own));
    }
    return Optional.empty();
  }

  private Instance of(MultiPeriodInstance own) {
    List<Period> periods = new ArrayList<>();
    for (int t = 0; t < own.periods().size(); t++) {
      Period period = own.periods().get(t);
      String when = " in period " + (t + 1);
      boolean budgeted = period.budget().isPresent() && kept.has(BUDGET, Phrases.budget(t));
      boolean priced = budgeted || limited;
      Optional<Vector> capacity = kept.field(period.capacity(), CAPACITY, "the capacities" + when);
      periods.add(
          new Period(
              kept.most(period.hubs(), when),
              capacity.isPresent() ? onDiagonal(period.flow()) : zeros(),
              priced ? period.openCost() : all(0),
              priced ? period.closeCost() : all(0),
              kept.fewest(period.minHubs(), when),
              period.operatingCost().filter(any -> priced),
              budgeted ? period.budget() : OptionalDouble.empty(),
              capacity,
              period.hubCandidates().map(names -> kept.candidates(names, when)),
              period.requiredHubs().map(names -> kept.required(names, when))));
    }
    return new MultiPeriodInstance(
        own.name(),
        own.nodes(),
        zeros(),
        0,
        0,
        own.allocation(),
        periods,
        Optional.empty(),
        own.existingHubs(),
        sites);
  }

  private Stream<Instance> of(CongestionInstance own) {
    Optional<Vector> radius = kept.field(own.radius(), RESTRICTION, "the radii of the hubs");
    Optional<Vector> capacity = kept.field(own.capacity(), CAPACITY, "the capacities");
    List<Integer> counts = own.hubs().isEmpty() ? List.of() : kept.counts(own.hubs().getAsInt());
    Stream<OptionalInt> hubs =
        counts.isEmpty() || counts.size() == size
            ? Stream.of(OptionalInt.empty())
            : counts.stream().map(OptionalInt::of);
    return hubs.map(
        count ->
            new CongestionInstance(
                own.name(),
                own.nodes(),
                own.distance(),
                own.flow(),
                0,
                0,
                0,
                all(0),
                count,
                radius,
                capacity,
                own.capacityOn().filter(any -> capacity.isPresent()),
                own.serviceTime().filter(any -> limited),
                own.time().filter(any -> limited),
                sites));
  }

  private Stream<Instance> of(MultimodalInstance own) {
    boolean bounded = kept.has(RESTRICTION, timeBound(own.timeBound()));
    Vector capacity = kept.has(CAPACITY, "the capacities") ? own.capacity() : all(Double.MAX_VALUE);
    List<Mode> modes =
        own.modes().stream()
            .map(mode -> new Mode(mode.name(), mode.time(), Vector.of(0, 0, 0)))
            .toList();
    return kept.counts(own.hubs()).stream()
        .map(
            count ->
                new MultimodalInstance(
                    own.name(),
                    own.nodes(),
                    own.distance(),
                    own.time(),
                    own.flow(),
                    own.alpha(),
                    bounded ? own.timeBound() : Double.MAX_VALUE,
                    count,
                    all(0),
                    capacity,
                    modes,
                    sites));
  }

  private Stream<Instance> of(HierarchicalInstance own) {
    boolean bounded =
        own.timeBound().isPresent()
            && kept.has(RESTRICTION, timeBound(own.timeBound().getAsDouble()));
    Optional<List<String>> centralSites =
        kept.field(own.centralCandidates(), RESTRICTION, "the list of central candidates");
    Optional<Vector> atHubs = kept.field(own.hubCapacity(), CAPACITY, "the capacities of the hubs");
    Optional<Vector> atCentrals =
        kept.field(own.centralCapacity(), CAPACITY, "the capacities of the central hubs");
    List<Integer> counts = kept.counts(own.hubs());
    int central = own.centralHubs();
    boolean fixed = kept.has(MOST_HUBS, "the number of " + Words.count(central, "central hub"));
    record Shape(int hubs, int centralHubs) {}
    List<Shape> shapes = new ArrayList<>();
    for (int hubs : counts) {
      KeptRules.around(central, fixed ? central : 1, fixed ? Math.min(central, hubs) : hubs)
          .forEach(centrals -> shapes.add(new Shape(hubs, centrals)));
    }
    return shapes.stream()
        .map(
            shape ->
                new HierarchicalInstance(
                    own.name(),
                    own.nodes(),
                    zeros(),
                    Optional.of(own.travelTime()),
                    own.flow(),
                    shape.hubs(),
                    shape.centralHubs(),
                    0,
                    0,
                    own.timeAlphaHub(),
                    own.timeAlphaCentral(),
                    bounded ? own.timeBound() : OptionalDouble.empty(),
                    sites.hubCandidates(),
                    centralSites,
                    atHubs,
                    atCentrals,
                    sites));
  }

  /** A limit on time needs the true waits, so with it the service rates stay as they are. */
  private Stream<Instance> of(PriorityQueueInstance own) {
    boolean radii = kept.has(RESTRICTION, "the radii of the hubs");
    boolean capacities = kept.has(CAPACITY, "the capacities of the levels");
    boolean queues = kept.has(RESTRICTION, "the need for stable queues");
    double flow =
        own.products().stream()
            .flatMap(product -> Arrays.stream(product.flow().toArray()))
            .flatMapToDouble(Arrays::stream)
            .sum();
    List<Product> products =
        own.products().stream()
            .map(
                each ->
                    new Product(
                        each.name(), each.flow(), radii ? each.cost() : zeros(), each.time()))
            .toList();
    List<Matrix> free = Collections.nCopies(products.size(), zeros());
    var modes =
        own.modes().stream()
            .map(
                mode ->
                    new org.hubcover.instances.priorityqueue.Mode(
                        mode.name(), mode.alpha(), all(0), free, mode.linkTime()))
            .toList();
    Vector largest =
        Vector.of(
            size,
            k ->
                own.levels().stream()
                    .mapToDouble(level -> level.capacity().get(k))
                    .max()
                    .orElse(0));
    List<Level> levels =
        List.of(new Level("largest", all(0), capacities ? largest : all(Double.MAX_VALUE)));
    return kept.counts(own.hubs()).stream()
        .map(
            count ->
                new PriorityQueueInstance(
                    own.name(),
                    own.nodes(),
                    count,
                    own.radius(),
                    own.servers(),
                    queues || limited ? own.serviceRate() : all(1 + 2 * flow),
                    products,
                    modes,
                    levels,
                    sites));
  }

  private static String timeBound(double bound) {
    return "the time bound of " + readable(bound);
  }

  /** Each node sends as much as before, and there is nothing to cover. */
  private Matrix onDiagonal(Matrix flow) {
    double[][] rows = flow.toArray();
    return Matrix.of(size, (i, j) -> i == j ? Arrays.stream(rows[i]).reduce(0, Double::sum) : 0);
  }

  private Matrix zeros() {
    return Matrix.of(size, (i, j) -> 0);
  }

  private Vector all(double value) {
    return Vector.of(size, node -> value);
  }
}
