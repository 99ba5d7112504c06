package org.hubcover.reports.internal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hubcover.engine.Hubcover;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Outcome;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;

/**
 * Five towns on a line, 1 apart, with names that try to be code. One hub covers the pairs within a
 * radius of 2, in each of two periods. The front, as (flow, cost, hubs), is:
 *
 * <ol>
 *   <li>(124, 91, town 1 then town 3)
 *   <li>(70, 20, town 1 twice), the knee
 *   <li>(44, 10, town 0 twice)
 * </ol>
 */
final class PlannedTowns {
  static final List<String> NAMES =
      List.of(
          "</script><img src=x onerror=alert(1)>",
          "=1+1",
          "a,\"b\" & <!--",
          "{{data}} $1 \\ _x0041_",
          " İzmir 東京 🚚");
  static final String TITLE = "</title><script>alert(2)</script>";

  private PlannedTowns() {}

  static MultiPeriodInstance instance(IntFunction<Node> node) {
    Vector open = Vector.of(10, 20, 500, 70, 500);
    Vector close = Vector.of(50, 1, 1, 1, 1);
    return new MultiPeriodInstance(
        TITLE,
        IntStream.range(0, 5).mapToObj(node).toList(),
        Matrix.of(5, (from, to) -> Math.abs(from - to)),
        1,
        2,
        Allocation.SINGLE,
        List.of(
            new Period(1, flow(0, 1, 2), open, close), new Period(1, flow(4, 3, 2), open, close)));
  }

  static MultiPeriodInstance instance() {
    return instance(at -> Node.geographic(NAMES.get(at), 40 + at % 2, 30 + at));
  }

  /**
   * Town 0 is a hub already, and town 4 may not be one. A hub costs 5 to run, and a period may
   * spend 100. The front is (124, 151, town 1 then 3), (70, 80, town 1 twice) and (44, 10, town 0
   * twice).
   */
  static MultiPeriodInstance planned() {
    MultiPeriodInstance plain = instance();
    return plain
        .withExistingHubs(NAMES.subList(0, 1))
        .withSiteRules(SiteRules.NONE.withHubCandidates(NAMES.subList(0, 4)))
        .withPeriods(
            plain.periods().stream()
                .map(
                    period ->
                        period
                            .withOperatingCost(Vector.of(5, 5, 5, 5, 5))
                            .withBudget(100)
                            .withCapacity(Vector.of(200, 200, 200, 200, 200)))
                .toList());
  }

  /** Returns the point that keeps one hub in both periods. */
  static <D> Point<D> staying(Problem<D> problem, int hub, boolean proven) {
    String name = NAMES.get(hub);
    Map<String, Object> period =
        Map.of("hubs", List.of(name), "allocation", List.of(name, name, name, name, name));
    D design = problem.restore(Map.of("periods", List.of(period, period)));
    return problem.evaluate(design).point(design).withProven(proven);
  }

  /** Returns a problem with other methods in place of its own. */
  @SuppressWarnings("unchecked")
  static <D> Hubcover<D> solvedBy(Problem<D> problem, List<Method<D>> methods) {
    InvocationHandler handler =
        (proxy, called, arguments) ->
            switch (called.getName()) {
              case "methods" -> methods;
              case "method", "comparedMethods" ->
                  InvocationHandler.invokeDefault(proxy, called, arguments);
              default -> called.invoke(problem, arguments);
            };
    return Hubcover.of(
        (Problem<D>)
            Proxy.newProxyInstance(
                Problem.class.getClassLoader(), new Class<?>[] {Problem.class}, handler));
  }

  /** A method that reports some iterations, and then gives a fixed answer. */
  record Canned<D>(String name, Front<D> front, double bound, List<double[]> iterations)
      implements Method<D> {
    @Override
    public boolean usesSolver() {
      return false;
    }

    @Override
    public Front<D> pareto(Run<D> run) {
      return front;
    }

    @Override
    public Front<D> solve(Run<D> run) {
      return front;
    }

    @Override
    public Outcome<D> optimize(Run<D> run) {
      iterations.forEach(step -> run.listener().onIteration(step[0], step[1], (int) step[2], 0, 0));
      return front.points().isEmpty()
          ? Outcome.stopped(null, bound)
          : Outcome.optimal(front.points().get(0), bound);
    }
  }

  /** Three towns send 10 to each other. Every other pair sends 1. */
  private static Matrix flow(Integer... busy) {
    List<Integer> towns = List.of(busy);
    return Matrix.of(5, (from, to) -> towns.contains(from) && towns.contains(to) ? 10 : 1);
  }
}
