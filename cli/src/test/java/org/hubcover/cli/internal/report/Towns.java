package org.hubcover.cli.internal.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hubcover.cli.internal.results.Heading;
import org.hubcover.cli.internal.results.Result;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instances;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.Vector;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.models.Problem;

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
final class Towns {
  static final List<String> NAMES =
      List.of(
          "</script><img src=x onerror=alert(1)>",
          "=1+1",
          "a,\"b\" & <!--",
          "{{data}} $1 \\ _x0041_",
          " İzmir 東京 🚚");
  static final String TITLE = "</title><script>alert(2)</script>";

  private Towns() {}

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

  static Path write(Path folder, MultiPeriodInstance instance) {
    Path file = folder.resolve("towns.json");
    Instances.write(instance, file);
    return file;
  }

  static Heading heading(Problem<?> problem) {
    return Heading.of(problem, Path.of("towns"), OptionalDouble.empty());
  }

  static Result result(Problem<?> problem, Front<Map<String, Object>> front) {
    return new Result(heading(problem), "test", Optional.empty(), front, Optional.empty());
  }

  /** Returns the point that keeps one hub in both periods. */
  static <D> Point<Map<String, Object>> staying(Problem<D> problem, int hub, boolean proven) {
    String name = NAMES.get(hub);
    Map<String, Object> period =
        Map.of("hubs", List.of(name), "allocation", List.of(name, name, name, name, name));
    Map<String, Object> design = Map.of("periods", List.of(period, period));
    return problem.evaluate(problem.restore(design)).point(design).withProven(proven);
  }

  /** Three towns send 10 to each other. Every other pair sends 1. */
  private static Matrix flow(Integer... busy) {
    List<Integer> towns = List.of(busy);
    return Matrix.of(5, (from, to) -> towns.contains(from) && towns.contains(to) ? 10 : 1);
  }
}
