package org.hubcover.heuristics.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.heuristics.internal.design.Encoder;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.LayerSites;
import org.hubcover.heuristics.internal.design.State;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Allocation;
import org.hubcover.models.Limits;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.spi.Sites;

/** The multi-period model: one layer per period, each with hubs of its own. */
public final class MultiPeriodEncoder implements Encoder {
  @Override
  public String model() {
    return MultiPeriodInstance.MODEL;
  }

  @Override
  public Encoding<?> encode(Instance instance) {
    return new Tables((MultiPeriodInstance) instance);
  }

  private static List<LayerSites> sitesOf(MultiPeriodInstance instance) {
    List<Sites> rules = Sites.byPeriod(instance);
    List<LayerSites> sites = new ArrayList<>();
    for (Period period : instance.periods()) {
      sites.add(
          new LayerSites(
              rules.get(sites.size()),
              instance.size(),
              period.minHubs(),
              period.hubs(),
              List.of()));
    }
    return sites;
  }

  /** Returns whether more than a fixed number of hubs bears on which sites are worth trying. */
  private static boolean shapesHubs(MultiPeriodInstance instance) {
    return !instance.existingHubs().isEmpty()
        || !instance.siteRulesByPeriod().stream().allMatch(SiteRules.NONE::equals)
        || instance.periods().stream()
            .anyMatch(period -> period.minHubs() < period.hubs() || period.budget().isPresent());
  }

  /** Returns the least cost that is not zero, or one if there is none. */
  private static double leastPrice(MultiPeriodInstance instance) {
    return instance.periods().stream()
        .flatMap(
            p -> Stream.concat(Stream.of(p.openCost(), p.closeCost()), p.operatingCost().stream()))
        .flatMapToDouble(costs -> Arrays.stream(costs.toArray()))
        .filter(cost -> cost > 0)
        .min()
        .orElse(1);
  }

  static final class Tables extends Encoding<MultiPeriodDesign> {
    final MultiPeriodInstance instance;
    final double[][] distance;
    final double[][] transfer;
    final double[][] transferInto;
    final Flows[] flows;

    /** Each pair's hard limit, as {@code [from][to]} and as {@code [to][from]}. */
    final double[][] radius;

    final double[][] radiusInto;

    /** The distance as {@code [hub][node]}, but infinite where the node may not use the hub. */
    final double[][] delivery;

    private final Period[] periods;
    private final double[][] capacity;
    private final boolean[] existing;
    private final boolean planned;
    private final double leastPrice;

    Tables(MultiPeriodInstance instance) {
      super(instance.size(), sitesOf(instance));
      this.instance = instance;
      distance = instance.distance().toArray();
      transfer =
          Matrix.of(nodes(), (k, l) -> instance.alpha() * instance.distance().get(k, l)).toArray();
      transferInto = Flows.transpose(transfer);
      flows = instance.periods().stream().map(p -> Flows.of(p.flow())).toArray(Flows[]::new);
      radius = new double[nodes()][];
      if (instance.pairRadius().isPresent()) {
        Arrays.setAll(radius, from -> row(to -> Limits.hard(instance.radius(from, to))));
        radiusInto = Flows.transpose(radius);
      } else {
        // One row for all stays in the processor's cache.
        Arrays.fill(radius, row(to -> Limits.hard(instance.radius())));
        radiusInto = radius;
      }
      delivery = new double[nodes()][];
      Arrays.setAll(
          delivery,
          hub -> row(node -> allows(node, hub) ? distance[hub][node] : Double.POSITIVE_INFINITY));
      periods = instance.periods().toArray(Period[]::new);
      capacity = new double[layers()][];
      Arrays.setAll(
          capacity,
          t ->
              periods[t]
                  .capacity()
                  .map(Vector::toArray)
                  .orElse(row(hub -> Double.POSITIVE_INFINITY)));
      existing = Sites.of(instance).marked(instance.existingHubs());
      planned = shapesHubs(instance);
      leastPrice = leastPrice(instance);
    }

    @Override
    public State newState() {
      return new MultiPeriodState(this);
    }

    @Override
    public MultiPeriodDesign decode(Genome genome) {
      List<Allocation> periods = new ArrayList<>();
      for (int period = 0; period < layers(); period++) {
        periods.add(Allocation.of(allocates() ? genome.hubOf[period] : nearest(genome, period)));
      }
      return new MultiPeriodDesign(periods);
    }

    @Override
    public double access(int period, int node, int hub) {
      return distance[node][hub] + distance[hub][node];
    }

    @Override
    public double price(int period, int hub) {
      return (existing[hub] ? 0 : periods[period].openCost().get(hub))
          + periods[period].operatingCost(hub);
    }

    @Override
    public double demand(int period, int node) {
      return flows[period].allSent(node);
    }

    @Override
    public double capacity(int period, int hub) {
      return capacity[period][hub];
    }

    @Override
    public boolean wasHub(Genome genome, int period, int node) {
      return period == 0 ? existing[node] : genome.isHub(period - 1, node);
    }

    @Override
    public boolean hasBudget(int period) {
      return periods[period].budget().isPresent();
    }

    @Override
    public double overspending(int period, double spending) {
      double budget = periods[period].budget().orElse(Double.POSITIVE_INFINITY);
      // Without the least price, all spending would lie equally far beyond a budget of zero.
      return Limits.meets(spending, budget) ? 0 : (spending - budget) / (spending + leastPrice);
    }

    @Override
    public double spending(Genome genome, int period) {
      Period prices = periods[period];
      double sum = 0;
      for (int node = 0; node < nodes(); node++) {
        if (genome.isHub(period, node)) {
          sum += wasHub(genome, period, node) ? 0 : prices.openCost().get(node);
          sum += prices.operatingCost(node);
        } else if (wasHub(genome, period, node)) {
          sum += prices.closeCost().get(node);
        }
      }
      return sum;
    }

    @Override
    public double outlay(Genome genome, int period, int hub) {
      Period prices = periods[period];
      return prices.operatingCost(hub)
          + (wasHub(genome, period, hub)
              ? -prices.closeCost().get(hub)
              : prices.openCost().get(hub));
    }

    @Override
    public boolean isPlanned() {
      return planned;
    }

    @Override
    public boolean sharesHubs() {
      return layers() == 1;
    }

    @Override
    public boolean allocates() {
      return instance.allocation() == org.hubcover.instances.multiperiod.Allocation.SINGLE;
    }

    @Override
    public boolean hubsDecideSecond() {
      return true;
    }

    boolean hasCapacity(int period) {
      return periods[period].capacity().isPresent();
    }

    private double[] row(IntToDoubleFunction entry) {
      return IntStream.range(0, nodes()).mapToDouble(entry).toArray();
    }

    /** Puts each node at the nearest hub that it may use, or at the first if there is none. */
    private int[] nearest(Genome genome, int period) {
      int[] hubs = genome.hubs(period);
      int[] hubOf = new int[nodes()];
      for (int node = 0; node < hubOf.length; node++) {
        int nearest = hubs[0];
        for (int hub : hubs) {
          if (allows(node, hub)
              && (!allows(node, nearest) || distance[node][hub] < distance[node][nearest])) {
            nearest = hub;
          }
        }
        hubOf[node] = genome.isHub(period, node) ? node : nearest;
      }
      return hubOf;
    }
  }
}
