package org.hubcover.models.internal.layouts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.Instances;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.models.Run;
import org.hubcover.solver.Solver;

/** The front of the values that a brute force offers, to hold a method's answer against. */
public final class CostTimeFront {
  private static final double NOISE = 1e-12;

  private final TreeMap<Double, Double> leastTimeByCost = new TreeMap<>();

  public void offer(double cost, double time) {
    leastTimeByCost.merge(cost, time, Math::min);
  }

  /** Returns {cost, time} by rising cost. */
  public List<double[]> points() {
    List<double[]> front = new ArrayList<>();
    for (Map.Entry<Double, Double> entry : leastTimeByCost.entrySet()) {
      double[] last = front.isEmpty() ? null : front.get(front.size() - 1);
      if (last == null || entry.getValue() < last[1] * (1 - 1e-11)) {
        if (last != null && entry.getKey() <= last[0] * (1 + NOISE)) {
          front.remove(last);
        }
        front.add(new double[] {entry.getKey(), entry.getValue()});
      }
    }
    return front;
  }

  /** Checks a whole front: its proofs, its values and its designs. */
  public <D> void assertIs(Front<D> front, Problem<D> problem, String what) {
    List<double[]> expected = points();
    List<Point<D>> found = new ArrayList<>(front.points());
    found.sort((a, b) -> Double.compare(a.first(), b.first()));
    assertThat(front.ending()).as(what).isEqualTo(Front.Ending.COMPLETE);
    assertThat(found).as(what).hasSameSizeAs(expected).allMatch(Point::proven);
    for (int at = 0; at < expected.size(); at++) {
      Point<D> point = found.get(at);
      assertThat(point.first())
          .as(what)
          .isCloseTo(expected.get(at)[0], within(1e-9 * point.first()));
      assertThat(point.second())
          .as(what)
          .isCloseTo(expected.get(at)[1], within(1e-9 * point.second()));
      D restored = problem.restore(problem.describe(point.design()));
      assertThat(problem.evaluate(restored))
          .isEqualTo(new Evaluation(point.first(), point.second(), List.of()));
    }
  }

  /** Checks that a reason for infeasibility is given only where there is no design. */
  public void assertReasonsAreTrue(Problem<?> problem, String what) {
    for (double[] point : points()) {
      assertThat(problem.whyInfeasible(point[1] * (1 + 1e-9))).as(what).isEmpty();
    }
  }

  /** Checks the default method on every shared case of a model. */
  public static void assertSharedCases(String model) throws IOException {
    Path folder = Path.of(System.getProperty("hubcover.shared", "absent"), "cases", model);
    assumeTrue(Files.isDirectory(folder), "The cases with known answers are not at " + folder);
    try (Stream<Path> files = Files.list(folder)) {
      List<Path> cases = files.filter(file -> file.toString().endsWith(".json")).toList();
      assertThat(cases).isNotEmpty();
      for (Path file : cases) {
        expectedOf(file).assertIsAuto(Problems.of(Instances.read(file)), file.toString());
      }
    }
  }

  /** Checks every exact method on a model's shared case with site rules. */
  public static void assertPlanningCase(String model, Solver solver) throws IOException {
    Path file =
        Path.of(
            System.getProperty("hubcover.shared", "absent"), "cases", "planning", model + ".json");
    assumeTrue(Files.exists(file), "The case with a known answer is not at " + file);
    expectedOf(file).assertIsOfEachMethod(Problems.of(Instances.read(file)), solver);
  }

  private static CostTimeFront expectedOf(Path file) throws IOException {
    CostTimeFront expected = new CostTimeFront();
    Files.readAllLines(Path.of(file.toString().replace(".json", ".expected.csv"))).stream()
        .skip(1)
        .map(row -> row.split(",", -1))
        .forEach(row -> expected.offer(Double.parseDouble(row[0]), Double.parseDouble(row[1])));
    return expected;
  }

  private <D> void assertIsOfEachMethod(Problem<D> problem, Solver solver) {
    for (Method<D> method : problem.methods()) {
      assertIs(method.pareto(Run.<D>defaults().withSolver(solver)), problem, method.name());
    }
  }

  private <D> void assertIsAuto(Problem<D> problem, String what) {
    assertIs(problem.auto(false).pareto(Run.defaults()), problem, what);
  }
}
