package org.hubcover.models;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubcover.epsilon.Step;
import org.hubcover.epsilon.Window;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.SolveOptions;
import org.hubcover.solver.Solver;

/**
 * What is asked of a method, and what it may use. Immutable: start from {@link #defaults}.
 *
 * @param <D> the model's type of design
 */
public final class Run<D> {
  private Window window = Window.ALL;
  private OptionalInt points = OptionalInt.empty();
  private double gap;
  private int part;
  private int parts = 1;
  private Deadline deadline = Deadline.none();
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed = 1;
  private Settings settings = Settings.NONE;
  private Function<LinearModel, Solver> solvers = Run::noSolver;
  private Map<String, String> solverParameters = Map.of();
  private boolean solverLog;
  private boolean assisted = true;
  private Listener<D> listener = new Listener<>() {};
  private List<Step<D>> known = List.of();
  private Optional<String> bookmark = Optional.empty();
  private Supplier<List<D>> starts = List::of;

  private Run() {}

  /** Returns a run for the whole front, on every core, with no deadline and no solver. */
  public static <D> Run<D> defaults() {
    return new Run<>();
  }

  /** Returns the stretch of the front that is asked for. Its ceiling is a hard limit. */
  public Window window() {
    return window;
  }

  /** Returns the most points that are wanted, if not all. */
  public OptionalInt points() {
    return points;
  }

  /**
   * Returns the share by which the answer may fall short, which is 0 for a proof. A method that
   * {@link Method#takesGap} may end once, for every design in the window, it lists a point that is
   * as good in the second objective, and whose first is worse by at most this share of the point's
   * own magnitude. Its front then ends as {@code PARTIAL}, with bounds that show this, and marks as
   * proven only what is. It is {@code COMPLETE} only if all is proven anyway.
   */
  public double gap() {
    return gap;
  }

  /**
   * Returns into how many parts the work is split, which is 1 unless the method {@link
   * Method#splitsWork}. A part's front ends as {@code PARTIAL}, and may hold designs that another
   * part beats. If no part was stopped, the front of all their points is the whole front, proven.
   */
  public int parts() {
    return parts;
  }

  /** Returns which of the {@link #parts} this run does, from 0. */
  public int part() {
    return part;
  }

  /** Returns when to stop. */
  public Deadline deadline() {
    return deadline;
  }

  /** Returns how many threads may be used. Results do not depend on it. */
  public int threads() {
    return threads;
  }

  /** Returns the seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** Returns the values of the method's settings. */
  public Settings settings() {
    return settings;
  }

  /** Returns whether the method may lean on another, which it must then tell the listener. */
  public boolean assisted() {
    return assisted;
  }

  /** Returns who hears of progress. */
  public Listener<D> listener() {
    return listener;
  }

  /** Returns steps that an earlier run proved. A method may use them to skip work. */
  public List<Step<D>> known() {
    return known;
  }

  /**
   * Returns the latest {@link Listener#onBookmark bookmark} of a stopped run of this method that
   * was asked the same, or "" before the first. It is absent if bookmarks are not kept. Steps that
   * were {@link #known} then come first now.
   */
  public Optional<String> bookmark() {
    return bookmark;
  }

  /** Returns good feasible designs to start from, or none. Finding them takes some time. */
  public List<D> starts() {
    return starts.get();
  }

  /**
   * Returns the solver for a finished model: the user's choice, or the best embedded one for it.
   */
  public Solver solverFor(LinearModel model) {
    return solvers.apply(model);
  }

  /** Returns options that carry this run's deadline, threads, seed, log and native parameters. */
  public SolveOptions solveOptions() {
    return SolveOptions.defaults()
        .withDeadline(deadline)
        .withThreads(threads)
        .withSeed(seed)
        .withLog(solverLog)
        .withParameters(solverParameters);
  }

  /** Returns this run for a stretch of the front. */
  public Run<D> withWindow(Window value) {
    Run<D> copy = copy();
    copy.window = value;
    return copy;
  }

  /** Returns this run within a user's budget or time bound, by the rule of {@link Limits}. */
  public Run<D> withLimit(double limit) {
    return withWindow(Window.upTo(Limits.hard(limit)));
  }

  /** Returns this run for at most this many points, spread over the front. */
  public Run<D> withPoints(int value) {
    Run<D> copy = copy();
    copy.points = OptionalInt.of(positive("points", value));
    return copy;
  }

  /** Returns this run with a gap, from 0 to 1. */
  public Run<D> withGap(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException("The gap is " + value + ". Give a share from 0 to 1.");
    }
    Run<D> copy = copy();
    copy.gap = value;
    return copy;
  }

  /** Returns this run for one of some parts of the work, counted from 0. */
  public Run<D> withPart(int index, int count) {
    Run<D> copy = copy();
    copy.parts = positive("parts", count);
    copy.part = Objects.checkIndex(index, count);
    return copy;
  }

  /** Returns this run with a deadline. */
  public Run<D> withDeadline(Deadline value) {
    Run<D> copy = copy();
    copy.deadline = value;
    return copy;
  }

  /** Returns this run on a number of threads. */
  public Run<D> withThreads(int value) {
    Run<D> copy = copy();
    copy.threads = positive("threads", value);
    return copy;
  }

  /** Returns this run with a seed. */
  public Run<D> withSeed(long value) {
    Run<D> copy = copy();
    copy.seed = value;
    return copy;
  }

  /** Returns this run with values for the method's settings. */
  public Run<D> withSettings(Settings value) {
    Run<D> copy = copy();
    copy.settings = value;
    return copy;
  }

  /** Returns this run on one solver. */
  public Run<D> withSolver(Solver solver) {
    return withSolverChoice(model -> solver);
  }

  /** Returns this run with a rule that picks the solver for each model. */
  public Run<D> withSolverChoice(Function<LinearModel, Solver> value) {
    Run<D> copy = copy();
    copy.solvers = value;
    return copy;
  }

  /** Returns this run with the solver's native parameters. */
  public Run<D> withSolverParameters(Map<String, String> value) {
    Run<D> copy = copy();
    copy.solverParameters = Map.copyOf(value);
    return copy;
  }

  /** Returns this run with the solver's own log on or off. */
  public Run<D> withSolverLog(boolean value) {
    Run<D> copy = copy();
    copy.solverLog = value;
    return copy;
  }

  /** Returns this run with the help of other methods allowed or not. */
  public Run<D> withAssistance(boolean value) {
    Run<D> copy = copy();
    copy.assisted = value;
    return copy;
  }

  /** Returns this run with a listener. */
  public Run<D> withListener(Listener<D> value) {
    Run<D> copy = copy();
    copy.listener = value;
    return copy;
  }

  /** Returns this run with steps that an earlier run proved. */
  public Run<D> withKnown(List<Step<D>> value) {
    Run<D> copy = copy();
    copy.known = List.copyOf(value);
    return copy;
  }

  /** Returns this run with bookmarks kept, going on from one or from "". */
  public Run<D> withBookmark(String value) {
    Run<D> copy = copy();
    copy.bookmark = Optional.of(value);
    return copy;
  }

  /** Returns this run with a source of designs to start from, which is asked only if needed. */
  public Run<D> withStarts(Supplier<List<D>> value) {
    Run<D> copy = copy();
    copy.starts = value;
    return copy;
  }

  private Run<D> copy() {
    Run<D> copy = new Run<>();
    copy.window = window;
    copy.points = points;
    copy.gap = gap;
    copy.part = part;
    copy.parts = parts;
    copy.deadline = deadline;
    copy.threads = threads;
    copy.seed = seed;
    copy.settings = settings;
    copy.solvers = solvers;
    copy.solverParameters = solverParameters;
    copy.solverLog = solverLog;
    copy.assisted = assisted;
    copy.listener = listener;
    copy.known = known;
    copy.bookmark = bookmark;
    copy.starts = starts;
    return copy;
  }

  private static int positive(String name, int value) {
    if (value < 1) {
      throw new IllegalArgumentException(
          "The number of " + name + " is " + value + ". Give 1 or more.");
    }
    return value;
  }

  private static Solver noSolver(LinearModel model) {
    throw new IllegalStateException("This method needs a solver. Give one with Run.withSolver.");
  }
}
