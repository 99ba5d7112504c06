package org.hubcover.heuristics.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.heuristics.internal.design.Encoder;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.State;
import org.hubcover.instances.Instance;
import org.hubcover.instances.priorityqueue.Level;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.models.Limits;
import org.hubcover.models.PriorityQueueDesign;

/**
 * The priority-queue model: one layer per product. Levels and link modes are not searched but
 * derived. A hub has its cheapest level that fits. A link has its cheapest mode that meets the
 * genome's limit, if possible one that neither hub avoids. A hub's trait holds a bit for each mode
 * that it avoids, which is how it saves that mode's connection cost.
 */
public final class PriorityQueueEncoder implements Encoder {
  @Override
  public String model() {
    return PriorityQueueInstance.MODEL;
  }

  @Override
  public Encoding<?> encode(Instance instance) {
    return new Tables((PriorityQueueInstance) instance);
  }

  static final class Tables extends Encoding<PriorityQueueDesign> {
    final PriorityQueueInstance instance;
    final Flows[] flows;
    final double[][][] time;
    private final double[][][] cost;
    private final double[] capacity;

    Tables(PriorityQueueInstance instance) {
      super(instance, instance.products().size(), instance.hubs(), instance.hubs());
      this.instance = instance;
      flows = instance.products().stream().map(p -> Flows.of(p.flow())).toArray(Flows[]::new);
      time = instance.products().stream().map(p -> p.time().toArray()).toArray(double[][][]::new);
      cost = instance.products().stream().map(p -> p.cost().toArray()).toArray(double[][][]::new);
      capacity = new double[nodes()];
      for (int hub = 0; hub < capacity.length; hub++) {
        for (Level level : instance.levels()) {
          capacity[hub] = Math.max(capacity[hub], level.capacity().get(hub));
        }
        double service = instance.servers().get(hub) * instance.serviceRate().get(hub);
        capacity[hub] = Math.min(capacity[hub], service);
      }
    }

    @Override
    public State newState() {
      return new PriorityQueueState(this);
    }

    @Override
    public PriorityQueueDesign decode(Genome genome) {
      PriorityQueueState state = new PriorityQueueState(this);
      state.load(genome);
      return state.design();
    }

    /** Returns the cost of carrying all of a node's flow to and from its hub. */
    @Override
    public double access(int product, int node, int hub) {
      return flows[product].sent()[node] * cost[product][node][hub]
          + flows[product].received()[node] * cost[product][hub][node];
    }

    @Override
    public boolean hasRadii() {
      return true;
    }

    @Override
    public boolean withinRadius(int product, int node, int hub) {
      return Limits.meets(cost[product][node][hub], instance.radius().get(hub));
    }

    @Override
    public boolean limitChoosesModes() {
      return instance.modes().size() > 1;
    }

    @Override
    public double demand(int product, int node) {
      return flows[product].sent()[node];
    }

    @Override
    public double capacity(int product, int hub) {
      return capacity[hub];
    }

    /** One hub changes its mind on one mode, or all hubs prefer one mode, or none is avoided. */
    @Override
    public List<int[]> traitMoves(Genome genome) {
      List<int[]> moves = new ArrayList<>();
      // Beyond 32 modes some share a bit, which only makes these preferences coarser.
      int modes = Math.min(Integer.SIZE, instance.modes().size());
      if (modes == 1) {
        return moves;
      }
      moves.add(new int[nodes()]);
      for (int mode = 0; mode < modes; mode++) {
        int[] everywhere = new int[nodes()];
        Arrays.fill(everywhere, ~(1 << mode));
        moves.add(everywhere);
        for (int hub : genome.hubs(0)) {
          int[] toggled = genome.trait.clone();
          toggled[hub] ^= 1 << mode;
          moves.add(toggled);
        }
      }
      return moves;
    }
  }
}
