package org.hubcover.models.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.models.Allocation;
import org.hubcover.models.Evaluation;
import org.hubcover.models.Limits;
import org.hubcover.models.Listener;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.solver.Solver;

/** Exhaustive answers and awkward random data, for the single-allocation models. */
public final class Oracle {
  /** Multiplies the number of random instances, for a longer hunt. */
  public static final int EFFORT = Integer.getInteger("hubcover.effort", 1);

  private Oracle() {}

  /** Returns every allocation in which each node's hub is a hub. */
  public static List<Allocation> allocations(int size, OptionalInt hubs) {
    List<Allocation> all = new ArrayList<>();
    for (int set = 1; set < 1 << size; set++) {
      if (Integer.bitCount(set) == hubs.orElse(Integer.bitCount(set))) {
        extend(set, new int[size], 0, all);
      }
    }
    return all;
  }

  private static void extend(int set, int[] hubOf, int node, List<Allocation> all) {
    if (node == hubOf.length) {
      all.add(Allocation.of(hubOf));
      return;
    }
    for (int hub = 0; hub < hubOf.length; hub++) {
      if ((set >> hub & 1) == 1 && (hub == node || (set >> node & 1) == 0)) {
        hubOf[node] = hub;
        extend(set, hubOf, node + 1, all);
      }
    }
  }

  public static List<Node> nodes(int size) {
    return IntStream.range(0, size)
        .mapToObj(i -> Node.named(String.valueOf((char) ('A' + i))))
        .toList();
  }

  /**
   * Returns an asymmetric, non-metric table: whole or real, with or without zeros and a diagonal.
   */
  public static Matrix table(int size, Random random, double scale) {
    int kind = random.nextInt(6);
    boolean diagonal = random.nextBoolean();
    return Matrix.of(size, (i, j) -> i == j && !diagonal ? 0 : scale * value(kind, random));
  }

  private static double value(int kind, Random random) {
    return switch (kind) {
      case 0 -> 1;
      case 1 -> random.nextInt(3);
      case 2 -> 1 + random.nextInt(10);
      case 3 -> random.nextBoolean() ? 0 : 10 * random.nextDouble();
      default -> 10 * random.nextDouble();
    };
  }

  /** Returns a unit for data that is usually 1, and sometimes far from it. */
  public static double scale(Random random) {
    return new double[] {1, 1, 1, 1, 1e-5, 1e5}[random.nextInt(6)];
  }

  public static <D> Run<D> on(Solver solver) {
    return Run.<D>defaults().withSolver(solver).withThreads(1);
  }

  public static <D> Listener<D> noticesTo(List<String> notices) {
    return new Listener<>() {
      @Override
      public void onNotice(String message) {
        notices.add(message);
      }
    };
  }

  /** Asserts that a front is the expected one, is proven, and holds designs with those values. */
  public static <D> void assertFront(
      Problem<D> problem, Front<D> found, List<Point<D>> expected, String what) {
    assertThat(found.ending()).as(what).isNotEqualTo(Front.Ending.STOPPED);
    assertThat(found.points()).as(what).hasSameSizeAs(expected);
    for (int index = 0; index < expected.size(); index++) {
      Point<D> point = found.points().get(index);
      Point<D> wanted = expected.get(index);
      assertThat(point.first()).as(what).isCloseTo(wanted.first(), within(1e-9 * wanted.first()));
      assertThat(point.second())
          .as(what)
          .isCloseTo(wanted.second(), within(1e-9 * wanted.second()));
      assertThat(point.proven()).as(what).isTrue();
      D restored = problem.restore(problem.describe(point.design()));
      assertThat(problem.evaluate(restored))
          .as(what)
          .isEqualTo(new Evaluation(point.first(), point.second(), List.of()));
    }
  }

  /** Asserts the whole front, its two ends alone, and the best design within a limit in between. */
  public static <D> void assertEveryRequest(
      Problem<D> problem, Method<D> method, Run<D> run, List<Point<D>> front, String what) {
    assertFront(problem, method.pareto(run), front, what);
    if (front.isEmpty()) {
      return;
    }
    assertThat(problem.whyInfeasible(Limits.hard(front.get(front.size() - 1).second())))
        .as(what)
        .isEmpty();
    List<Point<D>> ends = Stream.of(front.get(0), front.get(front.size() - 1)).distinct().toList();
    assertFront(problem, method.pareto(run.withPoints(2)), ends, what + ", ends");
    Point<D> middle = front.get(front.size() / 2);
    Window window = Window.upTo(Tolerance.ROUNDING.above(middle.second()));
    assertFront(
        problem, method.solve(run.withWindow(window)), List.of(middle), what + ", one point");
  }

  /** Returns the shared cases in a folder, and skips the test if they are absent. */
  public static List<Path> cases(String folder) throws IOException {
    Path cases = Path.of(System.getProperty("hubcover.shared", "../../shared"), "cases", folder);
    assumeTrue(Files.isDirectory(cases), "The shared cases are absent");
    try (Stream<Path> files = Files.list(cases)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }

  /** Returns the rows of a case's answer. */
  public static List<double[]> expected(Path instance) throws IOException {
    Path answer =
        instance.resolveSibling(
            instance.getFileName().toString().replace(".json", ".expected.csv"));
    return Files.readAllLines(answer).stream()
        .skip(1)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
