package org.hubcover.models.internal.allocation.milp;

import static org.hubcover.models.internal.allocation.milp.AllocationVariables.name;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.hubcover.models.internal.allocation.Domains;
import org.hubcover.models.internal.allocation.PairCosts;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Variable;
import org.jspecify.annotations.Nullable;

/** A variable for each pair of nodes and each feasible choice of their two hubs. */
public final class PathVariables {
  /** The flow from {@code i} by the hubs {@code k} and {@code m} to {@code j}. */
  public record Path(int i, int k, int m, int j) {
    /** A record's own hash would make most paths of a large network collide. */
    @Override
    public int hashCode() {
      return ((i * 257 + k) * 257 + m) * 257 + j;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Path path && i == path.i && k == path.k && m == path.m && j == path.j;
    }
  }

  private final AllocationVariables allocation;
  private final boolean directed;
  private final Map<Path, Variable> paths = new LinkedHashMap<>();
  private final Expression cost = new Expression();

  /** Unless {@code directed}, one variable stands for a path and its reverse. */
  public PathVariables(AllocationVariables allocation, boolean directed) {
    this.allocation = allocation;
    this.directed = directed;
  }

  /** Returns how many undirected paths the domains allow at most. */
  public static long count(Domains domains) {
    long count = 0;
    long before = 0;
    for (int node = 0; node < domains.size(); node++) {
      count += before * domains.of(node).length;
      before += domains.of(node).length;
    }
    return count;
  }

  /**
   * Returns the formulation of Skorin-Kapov, Skorin-Kapov and O'Kelly (1996), doi
   * 10.1016/0377-2217(95)00100-X, with both directions of a pair merged.
   */
  public static PathVariables tiedToBothEnds(AllocationVariables allocation, Deadline deadline) {
    PathVariables paths = new PathVariables(allocation, false);
    PairCosts costs = allocation.task().pairs();
    for (int i = 0; i < allocation.task().size(); i++) {
      for (int j = i + 1; j < allocation.task().size() && !deadline.isReached(); j++) {
        List<Path> ofPair =
            paths.addPair(i, j, path -> costs.cost(path.i(), path.k(), path.j(), path.m()));
        paths.tie(i, j, ofPair, Path::k);
        paths.tie(j, i, ofPair, Path::m);
      }
    }
    return paths;
  }

  /** Adds the paths of a pair that have a finite cost, and returns them. */
  public List<Path> addPair(int i, int j, ToDoubleFunction<Path> costOf) {
    List<Path> added = new ArrayList<>();
    for (int k : allocation.domains().of(i)) {
      for (int m : allocation.domains().of(j)) {
        // A node that serves as the other's hub is allocated to itself.
        boolean consistent = (k != j || m == j) && (m != i || k == i);
        Path path = new Path(i, k, m, j);
        double pathCost = consistent ? costOf.applyAsDouble(path) : Double.POSITIVE_INFINITY;
        if (Double.isFinite(pathCost)) {
          Variable used = allocation.model().addContinuous(name("y", i, k, m, j), 0, 1);
          allocation.model().setInteger(used, allocation.purpose() == Purpose.WHOLE);
          paths.put(path, used);
          cost.add(pathCost, used);
          added.add(path);
        }
      }
    }
    return added;
  }

  /** Returns a path's variable, or the empty sum if the path is not feasible. */
  public Expression of(Path path) {
    Variable used = paths.get(stored(path));
    return used == null ? new Expression() : new Expression().add(used);
  }

  public Routing.Routes routes() {
    return new Routing.Routes(cost, this::start);
  }

  private void tie(int node, int other, List<Path> ofPair, ToIntFunction<Path> hubOfNode) {
    Domains domains = allocation.domains();
    Expression[] through = new Expression[domains.of(node).length];
    Arrays.setAll(through, place -> new Expression().add(-1, allocation.of(node)[place]));
    for (Path path : ofPair) {
      through[domains.position(node, hubOfNode.applyAsInt(path))].add(1, of(path));
    }
    for (int place = 0; place < through.length; place++) {
      allocation
          .model()
          .equalTo(name("path", node, domains.of(node)[place], other), through[place], 0);
    }
  }

  private Map<Variable, Double> start(int[] design) {
    Map<Variable, Double> start = new LinkedHashMap<>();
    for (int i = 0; i < design.length; i++) {
      for (int j = 0; j < design.length; j++) {
        Variable used = paths.get(new Path(i, design[i], design[j], j));
        if (used != null) {
          start.put(used, 1.0);
        }
      }
    }
    return start;
  }

  private Path stored(Path path) {
    return directed || path.i() < path.j()
        ? path
        : new Path(path.j(), path.m(), path.k(), path.i());
  }
}
