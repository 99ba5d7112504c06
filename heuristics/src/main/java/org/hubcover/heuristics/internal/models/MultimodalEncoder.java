package org.hubcover.heuristics.internal.models;

import static org.hubcover.solver.spi.Tolerances.SHORT_SUM_ROUNDING;

import org.hubcover.heuristics.internal.design.Encoder;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.State;
import org.hubcover.instances.Instance;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.TimedAllocation;

/** The multimodal model: one layer. The genome's limit is the time bound that modes must meet. */
public final class MultimodalEncoder implements Encoder {
  @Override
  public String model() {
    return MultimodalInstance.MODEL;
  }

  @Override
  public Encoding<?> encode(Instance instance) {
    return new Tables((MultimodalInstance) instance);
  }

  static final class Tables extends Encoding<TimedAllocation> {
    final MultimodalInstance instance;
    final Flows flows;
    final double[][] distance;
    final double[][] time;

    /** Each mode's three factors. */
    final double[][] timeFactors;

    final double[][] costFactors;

    Tables(MultimodalInstance instance) {
      super(instance, 1, instance.hubs(), instance.hubs());
      this.instance = instance;
      flows = Flows.of(instance.flow());
      distance = instance.distance().toArray();
      time = instance.travelTime().toArray();
      timeFactors = instance.modes().stream().map(m -> m.time().toArray()).toArray(double[][]::new);
      costFactors = instance.modes().stream().map(m -> m.cost().toArray()).toArray(double[][]::new);
    }

    @Override
    public State newState() {
      return new MultimodalState(this);
    }

    @Override
    public TimedAllocation decode(Genome genome) {
      State state = newState();
      state.load(genome);
      // The margin keeps the slowest pair on its mode, however the evaluator rounds its time.
      double limit = state.score().second() * (1 + SHORT_SUM_ROUNDING);
      return new TimedAllocation(Allocation.of(genome.hubOf[0]), limit);
    }

    @Override
    public double access(int layer, int node, int hub) {
      return distance[node][hub] + distance[hub][node];
    }

    @Override
    public boolean limitChoosesModes() {
      return instance.modes().size() > 1;
    }

    @Override
    public double demand(int layer, int node) {
      return flows.allSent(node);
    }

    @Override
    public double price(int layer, int hub) {
      return instance.fixedCost().get(hub);
    }

    @Override
    public double capacity(int layer, int hub) {
      return instance.capacity().get(hub);
    }
  }
}
