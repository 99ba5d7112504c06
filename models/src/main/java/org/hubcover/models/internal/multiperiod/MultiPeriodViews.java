package org.hubcover.models.internal.multiperiod;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.MultiPeriodDesign;
import org.hubcover.models.Network;
import org.hubcover.models.Network.Demand;

/** A design as one network for each period, with what changed and what is left uncovered. */
final class MultiPeriodViews {
  private static final int UNCOVERED_SHOWN = 10;
  private static final Comparator<Demand> SMALLEST_FIRST =
      Comparator.comparingDouble(Demand::flow)
          .thenComparingInt(demand -> -demand.from())
          .thenComparingInt(demand -> -demand.to());

  private MultiPeriodViews() {}

  static List<Network> networks(
      MultiPeriodInstance instance, MultiPeriodEvaluator evaluator, MultiPeriodDesign design) {
    List<Network> networks = new ArrayList<>();
    for (int t = 0; t < design.periods().size(); t++) {
      Allocation allocation = design.periods().get(t);
      Map<Integer, String> notes = new HashMap<>();
      List<Integer> closed = new ArrayList<>();
      for (int k = 0; k < allocation.size(); k++) {
        boolean was = evaluator.wasHub(design, t, k);
        if (allocation.isHub(k) && !was) {
          notes.put(k, Network.OPENED);
        } else if (was && !allocation.isHub(k)) {
          closed.add(k);
        }
      }
      Network plain = Network.of("period " + (t + 1), allocation);
      List<Demand> uncovered =
          largest(instance.periods().get(t).flow(), evaluator.covered(allocation));
      networks.add(new Network(plain.label(), allocation, plain.links(), notes, closed, uncovered));
    }
    return networks;
  }

  private static List<Demand> largest(Matrix flow, boolean[][] covered) {
    PriorityQueue<Demand> largest = new PriorityQueue<>(SMALLEST_FIRST);
    for (int i = 0; i < covered.length; i++) {
      for (int j = 0; j < covered.length; j++) {
        double least = largest.size() < UNCOVERED_SHOWN ? 0 : largest.element().flow();
        if (i != j && !covered[i][j] && flow.get(i, j) > least) {
          largest.add(new Demand(i, j, flow.get(i, j)));
          if (largest.size() > UNCOVERED_SHOWN) {
            largest.remove();
          }
        }
      }
    }
    return largest.stream().sorted(SMALLEST_FIRST.reversed()).toList();
  }
}
