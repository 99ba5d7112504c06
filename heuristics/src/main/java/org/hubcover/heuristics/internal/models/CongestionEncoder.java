package org.hubcover.heuristics.internal.models;

import java.util.Arrays;
import org.hubcover.heuristics.internal.design.Encoder;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.State;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.Limits;

/** The congestion model: one layer, with a number of hubs that may be free. */
public final class CongestionEncoder implements Encoder {
  @Override
  public String model() {
    return CongestionInstance.MODEL;
  }

  @Override
  public Encoding<?> encode(Instance instance) {
    return new Tables((CongestionInstance) instance);
  }

  static final class Tables extends Encoding<Allocation> {
    final CongestionInstance instance;
    final Flows flows;
    final double[][] transfer;
    final double[][] transferInto;
    private final double[][] distance;
    private final double[] radius;
    private final double[] capacity;
    private final double[] demand;

    Tables(CongestionInstance instance) {
      super(instance, 1, instance.hubs().orElse(1), instance.hubs().orElse(instance.size()));
      this.instance = instance;
      flows = Flows.of(instance.flow());
      distance = instance.distance().toArray();
      transfer =
          Matrix.of(nodes(), (k, l) -> instance.transfer() * instance.distance().get(k, l))
              .toArray();
      transferInto = Flows.transpose(transfer);
      Vector unlimited = Vector.of(nodes(), hub -> Double.POSITIVE_INFINITY);
      radius = instance.radius().orElse(unlimited).toArray();
      capacity = instance.capacity().orElse(unlimited).toArray();
      boolean both = instance.capacityOn().orElse(CapacityOn.ORIGIN) == CapacityOn.BOTH;
      demand = new double[nodes()];
      Arrays.setAll(demand, node -> flows.allSent(node) + (both ? flows.allReceived(node) : 0));
    }

    @Override
    public State newState() {
      return new CongestionState(this);
    }

    @Override
    public Allocation decode(Genome genome) {
      return Allocation.of(genome.hubOf[0]);
    }

    /** Returns the cost of collecting and distributing all of a node's flow. */
    @Override
    public double access(int layer, int node, int hub) {
      return instance.collection() * flows.allSent(node) * distance[node][hub]
          + instance.distribution() * flows.allReceived(node) * distance[hub][node];
    }

    @Override
    public boolean hasRadii() {
      return instance.radius().isPresent();
    }

    @Override
    public boolean withinRadius(int layer, int node, int hub) {
      return Limits.meets(distance[node][hub], radius[hub]);
    }

    @Override
    public double demand(int layer, int node) {
      return demand[node];
    }

    @Override
    public double price(int layer, int hub) {
      return instance.fixedCost().get(hub);
    }

    @Override
    public double capacity(int layer, int hub) {
      return capacity[hub];
    }
  }
}
