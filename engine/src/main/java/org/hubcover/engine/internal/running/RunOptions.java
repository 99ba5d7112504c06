package org.hubcover.engine.internal.running;

import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.RunListener;
import org.hubcover.engine.Solvers;
import org.hubcover.engine.internal.results.Heading;
import org.hubcover.engine.internal.results.WhatIf;
import org.hubcover.instances.InputException;
import org.hubcover.models.Problem;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Solver;

/** The options of a {@link Hubcover}, which changes only a fresh copy of them. */
public final class RunOptions {
  public static final int MOST_THREADS = 1024;

  public final Map<String, String> settings = new TreeMap<>();
  public final Map<String, String> solverParameters = new LinkedHashMap<>();
  public Optional<String> method = Optional.empty();
  public Optional<Function<Supplier<Solvers>, Solver>> solver = Optional.empty();
  public Optional<Supplier<Solvers>> solvers = Optional.empty();
  public boolean solverLog;
  public OptionalDouble limit = OptionalDouble.empty();
  public double gap;
  public Duration timeLimit = ChronoUnit.FOREVER.getDuration();
  public Deadline until = Deadline.none();
  public int threads = Runtime.getRuntime().availableProcessors();
  public long seed = 1;
  public Optional<Path> checkpoint = Optional.empty();
  public Optional<Boolean> assisted = Optional.empty();
  public WhatIf whatIf = WhatIf.NONE;
  public List<List<String>> baseline = List.of();
  public RunListener listener = new RunListener() {};

  public RunOptions copy() {
    RunOptions copy = new RunOptions();
    copy.settings.putAll(settings);
    copy.solverParameters.putAll(solverParameters);
    copy.method = method;
    copy.solver = solver;
    copy.solvers = solvers;
    copy.solverLog = solverLog;
    copy.limit = limit;
    copy.gap = gap;
    copy.timeLimit = timeLimit;
    copy.until = until;
    copy.threads = threads;
    copy.seed = seed;
    copy.checkpoint = checkpoint;
    copy.assisted = assisted;
    copy.whatIf = whatIf;
    copy.baseline = baseline;
    copy.listener = listener;
    return copy;
  }

  /** Refuses a baseline for a call that has no place for one. */
  public void requireNoBaseline(String call) {
    if (!baseline.isEmpty()) {
      throw new InputException(call + " has no use for a baseline. Leave it out.");
    }
  }

  /** Refuses a gap for a call that cannot end within one. */
  public void requireNoGap(String call) {
    if (gap > 0) {
      throw new InputException(call + " cannot end within a gap. Leave out --gap.");
    }
  }

  /** Returns the hard limit on a problem's second objective, as one to minimise. */
  public double ceiling(Problem<?> problem) {
    return Heading.ceiling(problem, problem.second(), limit);
  }
}
