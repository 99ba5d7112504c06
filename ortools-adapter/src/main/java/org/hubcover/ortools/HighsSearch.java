package org.hubcover.ortools;

import static java.lang.Double.NEGATIVE_INFINITY;
import static org.hubcover.ortools.HighsApi.CALLBACK_MIP_INTERRUPT;
import static org.hubcover.ortools.HighsApi.CALLBACK_MIP_SOLUTION;
import static org.hubcover.ortools.HighsApi.Highs_changeColsIntegralityByRange;
import static org.hubcover.ortools.HighsApi.Highs_getDoubleInfoValue;
import static org.hubcover.ortools.HighsApi.Highs_setSparseSolution;
import static org.hubcover.ortools.HighsApi.Highs_startCallback;
import static org.hubcover.ortools.HighsApi.INFEASIBLE;
import static org.hubcover.ortools.HighsApi.OPTIMAL;
import static org.hubcover.ortools.HighsApi.SOLVE_ERROR;
import static org.hubcover.ortools.HighsApi.UNBOUNDED;
import static org.hubcover.ortools.HighsApi.UNBOUNDED_OR_INFEASIBLE;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Status;
import org.hubcover.solver.spi.Engine.Request;
import org.hubcover.solver.spi.Outcome;
import org.hubcover.solver.spi.Tolerances;
import org.jspecify.annotations.Nullable;

/** A branch-and-cut search, in a HiGHS of its own, which spares the relaxation's basis. */
final class HighsSearch {
  private static final double NOISE = 1e-12;

  /** Ten times the usual tolerance, so that no design is a near miss under both. */
  private static final String CHECKING_TOLERANCE = "1e-8";

  /** For a mixed model whose optimum fails HiGHS's own last check by a hair. */
  private static final Map<String, String> LAST_RESORT =
      Map.of("mip_feasibility_tolerance", "3e-8");

  private HighsSearch() {}

  /** Solves, and adds the solutions that it meets to {@code met} if a pool is wanted. */
  static Outcome run(HeldModel model, Request request, double cutoff, List<double[]> met) {
    Outcome outcome = attempt(model, request, cutoff, Map.of(), met);
    boolean proven = outcome.status() == Status.OPTIMAL || outcome.status() == Status.INFEASIBLE;
    return proven && isMixed(model) ? checked(model, request, cutoff, outcome) : outcome;
  }

  /**
   * Searches for what a proof rules out, at another tolerance. Where some design of a mixed model
   * all but meets a row, HiGHS 1.12 can cut off the optimum. It does so only for a narrow band of
   * such misses, which moves with the tolerance.
   */
  private static Outcome checked(HeldModel model, Request request, double cutoff, Outcome proof) {
    double claimed = proof.values() == null ? cutoff : proof.bound();
    double better =
        Double.isFinite(claimed)
            ? claimed - Tolerances.ROW_MARGIN * Math.max(1, Math.abs(claimed))
            : claimed;
    Map<String, String> looser = Map.of("mip_feasibility_tolerance", CHECKING_TOLERANCE);
    Outcome check =
        attempt(model, started(request, model, null), better, looser, new ArrayList<>());
    double[] rival = check.values();
    boolean ended = check.status() == Status.OPTIMAL || check.status() == Status.INFEASIBLE;
    if (rival == null || !(value(model, rival) < better)) {
      return ended
          ? proof
          : Outcome.searched(false, Math.min(claimed, check.bound()), proof.values());
    }
    // The rival may be feasible only at the looser tolerance, so the usual one has the last word.
    Outcome again =
        attempt(model, started(request, model, rival), cutoff, Map.of(), new ArrayList<>());
    double[] found = again.values();
    if (ended && again.status() != Status.FEASIBLE && again.status() != Status.NO_SOLUTION) {
      return found != null && value(model, found) < claimed ? again : proof;
    }
    return Outcome.searched(false, check.bound(), found == null ? proof.values() : found);
  }

  private static Outcome attempt(
      HeldModel model,
      Request request,
      double cutoff,
      Map<String, String> own,
      List<double[]> met) {
    // HiGHS's presolve can lose the optimum of a mixed model, unnoticed. On other models HiGHS
    // checks its answer, and fails where its presolve lost a bound.
    for (boolean retry : List.of(false, true)) {
      String presolve = isMixed(model) || retry ? "off" : "choose";
      met.clear();
      try (HighsInstance highs = new HighsInstance(model)) {
        Map<String, String> all = new HashMap<>(settings(request.options(), cutoff, presolve));
        all.putAll(retry && isMixed(model) ? LAST_RESORT : own);
        highs.configure(request, all);
        int status = search(highs, model, request, met);
        if (status != SOLVE_ERROR) {
          return read(highs, status);
        }
      }
    }
    throw HighsInstance.trouble("could not solve a model precisely");
  }

  private static boolean isMixed(HeldModel model) {
    return model.columns.stream().anyMatch(column -> !column.integer());
  }

  /** Returns the request with a design's integer values as its start, or with no start. */
  private static Request started(Request request, HeldModel model, double @Nullable [] design) {
    int[] columns =
        IntStream.range(0, design == null ? 0 : design.length)
            .filter(column -> model.columns.get(column).integer())
            .toArray();
    double[] values = new double[columns.length];
    for (int k = 0; design != null && k < columns.length; k++) {
      values[k] = Math.rint(design[columns[k]]);
    }
    return new Request(request.options(), request.integer(), columns, values, request.separator());
  }

  private static double value(HeldModel model, double[] values) {
    return model.constant()
        + IntStream.range(0, values.length).mapToDouble(k -> model.cost(k) * values[k]).sum();
  }

  private static int search(
      HighsInstance highs, HeldModel model, Request request, List<double[]> met) {
    SolveOptions options = request.options();
    int columns = model.columns.size();
    highs.sendAdditions();
    highs.sendObjective();
    int[] types = model.columns.stream().mapToInt(column -> column.integer() ? 1 : 0).toArray();
    HighsInstance.check(Highs_changeColsIntegralityByRange(highs.handle, 0, columns - 1, types));
    suggest(highs, request);
    Highs_startCallback(highs.handle, CALLBACK_MIP_INTERRUPT);
    if (options.pool() > 0) {
      Highs_startCallback(highs.handle, CALLBACK_MIP_SOLUTION);
    }
    LongConsumer keep = address -> met.add(new Pointer(address).getDoubleArray(0, columns));
    Supplier<Integer> search = () -> highs.run(options.deadline(), keep);
    // The search prints some traces past its log, on standard output.
    return options.log() ? NativeOutput.toStandardError(search) : NativeOutput.silenced(search);
  }

  private static Map<String, String> settings(
      SolveOptions options, double cutoff, String presolve) {
    return Map.of(
        "presolve",
        presolve,
        "mip_rel_gap",
        String.valueOf(options.gap()),
        "mip_abs_gap",
        "0",
        "objective_bound",
        String.valueOf(cutoff),
        // At these tolerances, the search after a restart can miss the optimum.
        "mip_allow_restart",
        "false",
        // It takes most of the time of a small model, and hears no interrupt.
        "mip_heuristic_run_feasibility_jump",
        "false");
  }

  /** HiGHS refuses a start that is out of bounds, which does no harm. */
  private static void suggest(HighsInstance highs, Request request) {
    int[] columns = request.startColumns();
    if (columns.length > 0) {
      Highs_setSparseSolution(highs.handle, columns.length, columns, request.startValues());
    }
  }

  private static Outcome read(HighsInstance highs, int status) {
    if (status == INFEASIBLE || status == UNBOUNDED_OR_INFEASIBLE) {
      return Outcome.of(Status.INFEASIBLE);
    }
    if (status == UNBOUNDED) {
      return Outcome.of(Status.UNBOUNDED);
    }
    double[] values = highs.feasibleValues();
    if (!HighsInstance.isLimit(status) && (status != OPTIMAL || values == null)) {
      throw HighsInstance.trouble("ended with status " + status);
    }
    double[] bound = new double[1];
    boolean known = Highs_getDoubleInfoValue(highs.handle, "mip_dual_bound", bound) == 0;
    return Outcome.searched(
        status == OPTIMAL,
        known ? bound[0] : NEGATIVE_INFINITY,
        values == null ? null : Arrays.stream(values).map(HighsSearch::withoutNoise).toArray());
  }

  /** HiGHS leaves values such as -2e-14 where it means 0, and a result would list them. */
  private static double withoutNoise(double value) {
    return Math.abs(value - Math.rint(value)) < NOISE ? Math.rint(value) : value;
  }
}
