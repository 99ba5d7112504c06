package org.hubcover.models.internal.congestion;

import static org.hubcover.models.internal.allocation.milp.AllocationVariables.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.milp.AllocationVariables;
import org.hubcover.models.internal.allocation.milp.Routing;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Variable;

/**
 * The paper's flow formulation, with a variable for the share of each origin's flow on each link.
 * Its balance (11) is split in two, so that flow goes straight from hub to hub: a detour through a
 * third would understate the cost where distances break the triangle inequality.
 */
final class FlowRouting implements Routing {
  private final CongestionInstance instance;

  FlowRouting(CongestionInstance instance) {
    this.instance = instance;
  }

  @Override
  public long size(Domains domains) {
    return domains.count() * domains.candidates().length;
  }

  @Override
  public Routes add(AllocationVariables allocation, double timeLimit, Deadline deadline) {
    Expression cost = new Expression();
    List<Origin> origins = new ArrayList<>();
    for (int node = 0; node < instance.size() && !deadline.isReached(); node++) {
      int from = node;
      double[] flow =
          IntStream.range(0, instance.size())
              .mapToDouble(to -> to == from ? 0 : instance.flow().get(from, to))
              .toArray();
      if (Arrays.stream(flow).anyMatch(amount -> amount > 0)) {
        Origin origin = new Origin(allocation, node, flow);
        origin.leaveByOwnHub();
        origin.arriveAtTheirHubs();
        origin.addCost(cost, instance);
        origins.add(origin);
      }
    }
    return new Routes(
        cost,
        design -> {
          Map<Variable, Double> start = new LinkedHashMap<>();
          origins.forEach(origin -> origin.start(design, start));
          return start;
        });
  }

  /** One node's flow to the others. */
  private static final class Origin {
    private final AllocationVariables allocation;
    private final int node;
    private final double[] flow;
    private final double sent;
    private final int[] first;
    private final int[] second;
    private final Variable[][] share;

    Origin(AllocationVariables allocation, int node, double[] flow) {
      this.allocation = allocation;
      this.node = node;
      this.flow = flow;
      sent = Arrays.stream(flow).sum();
      first = allocation.domains().of(node);
      second = allocation.domains().candidates();
      share = new Variable[first.length][second.length];
      for (int k = 0; k < first.length; k++) {
        for (int m = 0; m < second.length; m++) {
          share[k][m] =
              allocation
                  .model()
                  .addContinuous(name("y", node, first[k], second[m]), 0, Double.POSITIVE_INFINITY);
        }
      }
    }

    /** The outflow of (11). */
    void leaveByOwnHub() {
      for (int k = 0; k < first.length; k++) {
        Expression balance = new Expression().add(-1, allocation.of(node, first[k]));
        Arrays.stream(share[k]).forEach(balance::add);
        allocation.model().equalTo(name("leave", node, first[k]), balance, 0);
      }
    }

    /** The inflow of (11). */
    void arriveAtTheirHubs() {
      for (int m = 0; m < second.length; m++) {
        Expression balance = new Expression();
        for (int to = 0; to < flow.length; to++) {
          if (allocation.domains().allows(to, second[m])) {
            balance.add(-flow[to] / sent, allocation.of(to, second[m]));
          }
        }
        for (Variable[] fromHub : share) {
          balance.add(fromHub[m]);
        }
        allocation.model().equalTo(name("arrive", node, second[m]), balance, 0);
      }
    }

    /** The middle term of (6). */
    void addCost(Expression cost, CongestionInstance instance) {
      for (int k = 0; k < first.length; k++) {
        for (int m = 0; m < second.length; m++) {
          cost.add(
              sent * instance.transfer() * instance.distance().get(first[k], second[m]),
              share[k][m]);
        }
      }
    }

    void start(int[] design, Map<Variable, Double> start) {
      Variable[] fromHub = share[Arrays.binarySearch(first, design[node])];
      for (int to = 0; to < flow.length; to++) {
        start.merge(fromHub[Arrays.binarySearch(second, design[to])], flow[to] / sent, Double::sum);
      }
    }
  }
}
