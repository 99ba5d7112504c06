package org.hubcover.models.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hubcover.decomposition.BendersListener;
import org.hubcover.decomposition.BendersOptions;
import org.hubcover.decomposition.BendersResult;
import org.hubcover.decomposition.Iteration;
import org.hubcover.decomposition.Technique;
import org.hubcover.models.Listener;
import org.hubcover.models.Run;
import org.hubcover.models.Setting;
import org.hubcover.models.Settings;

/** The Benders engine's options as settings, for every method that runs on the engine. */
public final class BendersSettings {
  private static final Map<Technique, Setting> SWITCHES = new EnumMap<>(Technique.class);

  static {
    declare(Technique.MULTI_CUT, "multi-cut", "one cut for each subproblem in place of their sum");
    declare(Technique.PARETO_CUTS, "pareto-cuts", "of the tight cuts, the highest at a core point");
    declare(Technique.IN_OUT, "in-out", "also cut between the master's point and a stable centre");
    declare(Technique.WARM_UP, "warm-up", "cut the master's LP relaxation first");
    declare(Technique.PARALLEL, "parallel-subproblems", "solve subproblems on all threads");
    declare(Technique.SINGLE_TREE, "single-tree", "one tree with lazy cuts (cplex, gurobi)");
  }

  private static final Setting MAX_ITERATIONS =
      new Setting("max-iterations", "N", "Benders: stop each solve after N iterations");

  /** Every setting of the engine. */
  public static final List<Setting> ALL =
      Stream.concat(SWITCHES.values().stream(), Stream.of(MAX_ITERATIONS)).toList();

  private BendersSettings() {}

  /**
   * Returns the options that a run asks for, reporting to the run's listener.
   *
   * @param defaults the techniques that are on unless the run sets them to {@code false}
   */
  public static BendersOptions options(Run<?> run, Technique... defaults) {
    Settings settings = run.settings();
    BendersOptions options = BendersOptions.classical().withListener(new Relay(run.listener()));
    for (Map.Entry<Technique, Setting> each : SWITCHES.entrySet()) {
      boolean given = settings.text(each.getValue()).isPresent();
      if (given ? settings.isOn(each.getValue()) : List.of(defaults).contains(each.getKey())) {
        options = options.with(each.getKey());
      }
    }
    long limit = settings.count(MAX_ITERATIONS, 1).orElse(Integer.MAX_VALUE);
    return options.withIterationLimit((int) Math.min(limit, Integer.MAX_VALUE));
  }

  private static void declare(Technique technique, String name, String description) {
    SWITCHES.put(technique, Setting.toggle(name, "Benders: " + description));
  }

  /** Passes on the iterations of a master that minimises, and the reason for a stall. */
  private record Relay(Listener<?> listener) implements BendersListener {
    @Override
    public void iteration(Iteration iteration) {
      listener.onIteration(
          iteration.bound(),
          iteration.incumbent(),
          iteration.optimalityCuts() + iteration.feasibilityCuts(),
          iteration.masterTime().toNanos() / 1e9,
          iteration.subproblemTime().toNanos() / 1e9);
    }

    @Override
    public void finished(BendersResult result) {
      result.stall().ifPresent(listener::onNotice);
    }
  }
}
