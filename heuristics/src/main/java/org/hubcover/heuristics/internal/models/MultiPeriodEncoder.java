package org.hubcover.heuristics.internal.models;

import java.util.ArrayList;
import java.util.List;
import org.hubcover.heuristics.internal.design.Encoder;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.State;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.MultiPeriodDesign;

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

  static final class Tables extends Encoding<MultiPeriodDesign> {
    final MultiPeriodInstance instance;
    final double[][] distance;
    final double[][] transfer;
    final double[][] transferInto;
    final Flows[] flows;

    Tables(MultiPeriodInstance instance) {
      super(instance.periods().size(), instance.size());
      this.instance = instance;
      distance = instance.distance().toArray();
      transfer =
          Matrix.of(nodes(), (k, l) -> instance.alpha() * instance.distance().get(k, l)).toArray();
      transferInto = Flows.transpose(transfer);
      flows = instance.periods().stream().map(p -> Flows.of(p.flow())).toArray(Flows[]::new);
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
    public int fewestHubs(int period) {
      return instance.periods().get(period).hubs();
    }

    @Override
    public double access(int period, int node, int hub) {
      return distance[node][hub] + distance[hub][node];
    }

    @Override
    public double price(int period, int hub) {
      return instance.periods().get(period).openCost().get(hub);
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

    private int[] nearest(Genome genome, int period) {
      int[] hubs = genome.hubs(period);
      int[] hubOf = new int[nodes()];
      for (int node = 0; node < hubOf.length; node++) {
        int nearest = hubs[0];
        for (int hub : hubs) {
          nearest = distance[node][hub] < distance[node][nearest] ? hub : nearest;
        }
        hubOf[node] = genome.isHub(period, node) ? node : nearest;
      }
      return hubOf;
    }
  }
}
