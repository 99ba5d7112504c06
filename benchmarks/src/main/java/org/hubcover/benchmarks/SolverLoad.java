package org.hubcover.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.ServiceLoader;
import org.hubcover.solver.Expression;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;
import org.hubcover.solver.Status;
import org.hubcover.solver.Variable;

/**
 * Measures one adapter in a process of its own, for {@code benchmarks/solvers.py}. The arguments
 * are {@code memory} or {@code handover}, and a solver's name. It prints one line of figures.
 */
public final class SolverLoad {
  private static final int SOLVES = 10_000;
  private static final int NON_ZEROS = 1_000_000;

  private SolverLoad() {}

  public static void main(String[] arguments) throws IOException {
    Solver solver =
        ServiceLoader.load(Solver.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(each -> each.name().equals(arguments[1]))
            .findFirst()
            .orElseThrow();
    if (arguments[0].equals("memory")) {
      printMemory(solver);
    } else {
      printHandover(solver);
    }
  }

  /** Prints the resident megabytes after each fifth of the solves, each in a new session. */
  private static void printMemory(Solver solver) throws IOException {
    Random random = new Random(1);
    for (int count = 1; count <= SOLVES; count++) {
      seconds(solver, knapsack(random, count % 2 == 0));
      if (count % (SOLVES / 5) == 0) {
        System.out.print(residentMegabytes() + " ");
      }
    }
  }

  /** Prints the seconds for a dense and a sparse model, each linear and then integer. */
  private static void printHandover(Solver solver) {
    seconds(solver, knapsack(new Random(1), true));
    for (int size : new int[] {1_000, 100_000}) {
      for (boolean integer : new boolean[] {false, true}) {
        try {
          System.out.printf(Locale.ROOT, "%.2f ", seconds(solver, slack(size, integer)));
        } catch (SolverUnavailableException tooLarge) {
          System.out.print("refused ");
        }
      }
    }
  }

  private static double seconds(Solver solver, LinearModel model) {
    long started = System.nanoTime();
    Status status = solver.solve(model, SolveOptions.defaults()).status();
    if (status != Status.OPTIMAL) {
      throw new IllegalStateException("An easy model ended as " + status);
    }
    return (System.nanoTime() - started) / 1e9;
  }

  private static LinearModel knapsack(Random random, boolean integer) {
    LinearModel model = new LinearModel();
    Expression worth = new Expression();
    Expression weight = new Expression();
    for (int item = 0; item < 8; item++) {
      Variable take = model.addBinary("take");
      model.setInteger(take, integer);
      worth.add(1 + random.nextInt(20), take);
      weight.add(1 + random.nextInt(20), take);
    }
    model.atMost("weight", weight, 40);
    model.maximize(worth);
    return model;
  }

  /** A square model whose optimum is all zeros, so that solving it adds little to the handover. */
  private static LinearModel slack(int size, boolean integer) {
    Random random = new Random(1);
    LinearModel model = new LinearModel();
    Expression cost = new Expression();
    for (int column = 0; column < size; column++) {
      Variable variable = model.addBinary("x");
      model.setInteger(variable, integer);
      cost.add(variable);
    }
    int length = NON_ZEROS / size;
    for (int row = 0; row < size; row++) {
      Expression terms = new Expression();
      for (int k = 0; k < length; k++) {
        terms.add(1 + random.nextInt(9), model.variables().get((row + 7 * k) % size));
      }
      model.atMost("row", terms, 9 * length);
    }
    model.minimize(cost);
    return model;
  }

  private static long residentMegabytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
        .sum();
  }
}
