package org.example;

import java.util.List;
import java.util.stream.Stream;
import org.hubcover.epsilon.Point;
import org.hubcover.heuristics.Heuristics;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.ortools.ScipSolver;

/** Builds an instance in code, and solves one budget by a MILP and by a heuristic. */
public final class OwnData {
  public static void main(String[] args) {
    List<Node> towns = Stream.of("Ash", "Birch", "Cedar", "Elm").map(Node::named).toList();
    Matrix distance = Matrix.of(4, (from, to) -> 10 * Math.abs(from - to));
    Matrix flow = Matrix.of(4, (from, to) -> 5 + from);
    Period year = new Period(1, flow, Vector.of(10, 30, 50, 20), Vector.of(5, 5, 5, 5));
    double alpha = 0.5;
    double radius = 20;
    solve(
        Problem.of(
            new MultiPeriodInstance(
                "towns", towns, distance, alpha, radius, Allocation.SINGLE, List.of(year))));
  }

  private static <D> void solve(Problem<D> problem) {
    Run<D> run = Run.<D>defaults().withLimit(40).withSolver(new ScipSolver());
    Method<D> heuristic = Heuristics.methodsFor(problem).get(0);
    for (Method<D> method : List.of(problem.method("milp"), heuristic)) {
      Point<D> best = method.solve(run).points().get(0);
      int hub = problem.networks(best.design()).get(0).allocation().hubs()[0];
      String town = problem.instance().orElseThrow().nodes().get(hub).name();
      System.out.println(
          method.name() + ": " + town + " covers " + -best.first() + ", proven: " + best.proven());
    }
  }
}
