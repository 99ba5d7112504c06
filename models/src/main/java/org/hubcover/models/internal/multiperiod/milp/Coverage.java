package org.hubcover.models.internal.multiperiod.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.models.Limits;

/** Which paths are within the radius, the paper's A, and which pairs of nodes have flow. */
public final class Coverage {
  private final double[][] distance;
  private final double alpha;
  private final double[][] reach;
  private final boolean[][] usable;
  private final boolean symmetric;
  private final MultiPeriodInstance instance;

  /**
   * Flow from one node to another, with that of the way back if the two are always covered
   * together.
   */
  public record Demand(int from, int to, double flow) {}

  public Coverage(MultiPeriodInstance instance) {
    this.instance = instance;
    distance = instance.distance().toArray();
    alpha = instance.alpha();
    reach = new double[size()][size()];
    usable = new boolean[size()][size()];
    List<HubChoices> periods = HubChoices.byPeriod(instance);
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        reach[i][j] = Limits.hard(instance.radius(i, j));
        for (HubChoices period : periods) {
          usable[i][j] |= period.mayUse(i, j);
        }
      }
    }
    symmetric =
        IntStream.range(0, size())
            .allMatch(i -> IntStream.range(0, i).allMatch(j -> distance[i][j] == distance[j][i]));
  }

  public int size() {
    return distance.length;
  }

  /**
   * Returns whether the path i, k, l, j is within its pair's radius, and each end may use its hub
   * in some period.
   */
  public boolean reaches(int i, int k, int l, int j) {
    return distance[i][k] + alpha * distance[k][l] + distance[l][j] <= reach[i][j]
        && usable[i][k]
        && usable[j][l];
  }

  /** Returns whether any two of the hubs, or one, cover a demand. */
  public boolean anyPath(Demand demand, int[] hubs) {
    for (int k : hubs) {
      for (int l : hubs) {
        if (reaches(demand.from(), k, l, demand.to())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns each ordered pair with flow in a period, as the paper has them. */
  public List<Demand> eachWay(int period) {
    return demands(period, false);
  }

  /**
   * Returns the pairs with flow in a period, the two ways as one where distances are symmetric and
   * the two have one radius.
   */
  public List<Demand> merged(int period) {
    return demands(period, symmetric);
  }

  private List<Demand> demands(int period, boolean mayMerge) {
    Matrix flow = instance.periods().get(period).flow();
    List<Demand> demands = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j < size(); j++) {
        boolean merge = mayMerge && reach[i][j] == reach[j][i];
        double amount = flow.get(i, j) + (merge ? flow.get(j, i) : 0);
        if ((merge ? i < j : i != j) && amount > 0) {
          demands.add(new Demand(i, j, amount));
        }
      }
    }
    return demands;
  }
}
