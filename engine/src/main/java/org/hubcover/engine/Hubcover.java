package org.hubcover.engine;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.WhatIf;
import org.hubcover.engine.internal.running.Contest;
import org.hubcover.engine.internal.running.FrontRunner;
import org.hubcover.engine.internal.running.HubList;
import org.hubcover.engine.internal.running.MethodChoice;
import org.hubcover.engine.internal.running.ObjectiveChoice;
import org.hubcover.engine.internal.running.OpenedProblem;
import org.hubcover.engine.internal.running.RunOptions;
import org.hubcover.engine.internal.running.WhatIfAudit;
import org.hubcover.engine.internal.running.WhatIfRunner;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.spi.Checks;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Problems;
import org.hubcover.models.Setting;
import org.hubcover.models.Settings;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.LinearModel;
import org.hubcover.solver.ModelFiles;
import org.hubcover.solver.Solver;
import org.hubcover.solver.SolverUnavailableException;

/**
 * The way in: one problem, the options to solve it with, and the calls that solve it.
 *
 * <pre>{@code
 * Result<?> result = Hubcover.open(Path.of("plan.json")).timeLimit(Duration.ofMinutes(1)).pareto();
 * }</pre>
 *
 * <p>It is immutable: each option returns a copy, and calls may run side by side. Values are in the
 * user's own units and sense, and every design is recomputed by its model's plain evaluator before
 * it is returned.
 *
 * <p>Bad input throws {@link InputException}, and so does an option that a call cannot honour. A
 * chosen solver that cannot run throws {@link SolverUnavailableException}. A time limit, a
 * cancellation or a full heap throws nothing: the result says that it was stopped.
 *
 * @param <D> the model's type of design
 */
public final class Hubcover<D> {
  private final OpenedProblem<D> subject;
  private final RunOptions options;

  private Hubcover(OpenedProblem<D> subject, RunOptions options) {
    this.subject = subject;
    this.options = options;
  }

  /** Opens an instance's JSON file, or a MILP's MPS, MOP or LP file. */
  public static Hubcover<?> open(Path file) {
    return new Hubcover<>(OpenedProblem.inFile(Problems.read(file), file), new RunOptions());
  }

  /**
   * Opens a MILP's file, with one or two of its variables or rows as the objectives. A constraint
   * counts by its left side, and stays a constraint.
   *
   * @param objectives such as {@code min:cost,max:jobs}
   */
  public static Hubcover<?> open(Path file, String objectives) {
    return new Hubcover<>(
        OpenedProblem.chosen(file, ObjectiveChoice.parse(objectives)), new RunOptions());
  }

  /** Opens a file with the objectives that a result was made for, to check or restore it. */
  public static Hubcover<?> openFor(Path file, Result<?> result) {
    Optional<ObjectiveChoice> choice = choiceOf(result);
    if (choice.isEmpty()) {
      return open(file);
    }
    try {
      return open(file, choice.get().text());
    } catch (InputException e) {
      throw new InputException(
          "%s was made with --objectives %s, from %s. %s"
              .formatted(
                  result.answer().account().source(),
                  choice.get().text(),
                  result.question().instance(),
                  e.getMessage()),
          e);
    }
  }

  /** Takes an instance of any model. For typed designs, pass {@code Problems.of(instance)}. */
  public static Hubcover<?> of(Instance instance) {
    return of(Problems.of(instance));
  }

  /** Takes a MILP with one objective or two. It must not change afterwards. */
  public static Hubcover<?> of(ModelFiles.Contents milp) {
    return of(Problems.of(milp));
  }

  /** Takes a problem, and keeps its type of design. */
  public static <D> Hubcover<D> of(Problem<D> problem) {
    return new Hubcover<>(OpenedProblem.inMemory(problem), new RunOptions());
  }

  /** Returns the settings of the methods of all models, for {@link #set}. */
  public static List<Setting> settings() {
    return MethodChoice.allSettings();
  }

  /** Returns the problem as it was opened, without any added rules. */
  public Problem<D> problem() {
    return subject.problem();
  }

  /** Returns the methods that can solve the problem: the exact ones, then the heuristics. */
  public List<Method<D>> methods() {
    return MethodChoice.all(problem());
  }

  /** Chooses a method. The default, {@code auto}, is the fastest exact one for the solver. */
  public Hubcover<D> method(String name) {
    MethodChoice.named(problem(), name, false);
    return with(copy -> copy.method = Optional.of(name));
  }

  /** Gives a method's setting a value, such as {@code set("multi-cut", true)}. */
  public Hubcover<D> set(String setting, Object value) {
    MethodChoice.requireValid(problem(), setting, value.toString());
    return with(copy -> copy.settings.put(setting, value.toString()));
  }

  /** Chooses a solver by name. It is never replaced by another. */
  public Hubcover<D> solver(String name) {
    return with(copy -> copy.solver = Optional.of(all -> all.get().named(name, "Hubcover.solver")));
  }

  /** Chooses a solver, which need not be on the class path as a plug-in. */
  public Hubcover<D> solver(Solver solver) {
    return with(copy -> copy.solver = Optional.of(all -> solver));
  }

  /**
   * Says which solvers there are, in place of those on the class path. It is asked on first need.
   */
  public Hubcover<D> solvers(Supplier<Solvers> solvers) {
    return with(copy -> copy.solvers = Optional.of(solvers));
  }

  /** Sets one of the solver's native parameters. */
  public Hubcover<D> solverParameter(String name, String value) {
    return with(copy -> copy.solverParameters.put(name, value));
  }

  /** Turns the solver's own log on or off. */
  public Hubcover<D> solverLog(boolean on) {
    return with(copy -> copy.solverLog = on);
  }

  /** Limits the second objective: a budget, a time bound, or the least of one that is maximised. */
  public Hubcover<D> limit(double limit) {
    if (!problem().hasSecond()) {
      throw new InputException(
          "This instance has one objective, so there is nothing to limit. Leave out --"
              + problem().limitName()
              + ".");
    }
    Checks.between(
        "The limit",
        limit,
        problem().instance().isPresent() ? 0 : -Double.MAX_VALUE,
        Double.MAX_VALUE);
    return with(copy -> copy.limit = OptionalDouble.of(limit));
  }

  /**
   * Adds hubs that every period must have.
   *
   * @param hubs names of nodes, such as {@code A; B}. Any name may stand in double quotes
   */
  public Hubcover<D> require(String hubs) {
    List<String> all = HubList.added("--require", hubs, problem(), options.whatIf.required());
    return with(copy -> copy.whatIf = copy.whatIf.withRequired(all));
  }

  /** Adds nodes that are a hub in no period, written as for {@link #require}. */
  public Hubcover<D> forbid(String hubs) {
    List<String> all = HubList.added("--forbid", hubs, problem(), options.whatIf.forbidden());
    return with(copy -> copy.whatIf = copy.whatIf.withForbidden(all));
  }

  /**
   * Gives the hubs, so that each call decides only how they are used. A hub count, budget or site
   * rule that they break is a warning, and is in {@link Question#brokenRules}. Allowed hubs,
   * capacities, radii and time bounds still bind.
   *
   * @param hubs as in {@link ResultRow#summary}, such as {@code A; B | A; C}. One list serves all
   *     periods
   */
  public Hubcover<D> hubs(String hubs) {
    List<List<String>> network = HubList.network("--hubs", hubs, problem());
    return with(copy -> copy.whatIf = copy.whatIf.withHubs(network));
  }

  /**
   * Compares each result with a network, written as for {@link #hubs}. The fastest exact method
   * evaluates it first, in at most half of the time.
   */
  public Hubcover<D> baseline(String hubs) {
    List<List<String>> network = HubList.network("--baseline", hubs, problem());
    return with(copy -> copy.baseline = network);
  }

  /** Returns how the added rules or the given hubs plainly contradict the instance, if they do. */
  public Optional<String> contradiction() {
    return subject.asking(options.whatIf).posed().conflict().map(options.whatIf::qualify);
  }

  /**
   * Lets each call end once no design can beat its result by more than a share of the first
   * objective. See {@link Result#gap}. A method that cannot do so refuses.
   *
   * @param share such as 0.01 for 1%, and under 1. The default, 0, asks for a proof
   */
  public Hubcover<D> gap(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new InputException(
          "The gap is "
              + Words.number(share)
              + ". Give a share from 0 to under 1, such as 0.01 for 1%.");
    }
    return with(copy -> copy.gap = share);
  }

  /** Stops each call after this long, with what it has found. */
  public Hubcover<D> timeLimit(Duration limit) {
    if (limit.isNegative()) {
      throw new InputException("The time limit is negative. Give 0 or more.");
    }
    return with(copy -> copy.timeLimit = limit);
  }

  /** Stops each call when a deadline is reached, or when any thread cancels it. */
  public Hubcover<D> until(Deadline deadline) {
    return with(copy -> copy.until = deadline);
  }

  /** Sets the number of threads. The default is every core, and results do not depend on it. */
  public Hubcover<D> threads(int threads) {
    Checks.between("The number of threads", threads, 1, RunOptions.MOST_THREADS);
    return with(copy -> copy.threads = threads);
  }

  /** Sets the seed of all random choices. The default is 1. */
  public Hubcover<D> seed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Keeps proven points in a file, and resumes from those that it holds. */
  public Hubcover<D> checkpoint(Path file) {
    return with(copy -> copy.checkpoint = Optional.of(file));
  }

  /**
   * Says whether a method may lean on another: for starting designs, for screening, or as a
   * reserve. By default it may, except in a comparison. Results name the help that was given.
   */
  public Hubcover<D> assisted(boolean allowed) {
    return with(copy -> copy.assisted = Optional.of(allowed));
  }

  /** Says who hears of progress. */
  public Hubcover<D> listener(RunListener listener) {
    return with(copy -> copy.listener = listener);
  }

  /** Finds the whole front. */
  public Result<D> pareto() {
    return run(OptionalInt.empty(), runner -> runner.pareto(OptionalInt.empty()));
  }

  /**
   * Finds what some {@link #hubs} can do at best. That is a front where allocations trade one
   * objective against the other.
   */
  public Result<D> evaluate(String hubs) {
    return hubs(hubs).pareto();
  }

  /** Finds at most this many points, spread over the front, with both its ends. */
  public Result<D> sample(int points) {
    Checks.between("The number of points", points, 1, Integer.MAX_VALUE);
    return run(OptionalInt.of(points), runner -> runner.pareto(OptionalInt.of(points)));
  }

  /** Finds one non-dominated design: the best in the first objective, within the limit. */
  public Result<D> solve() {
    return run(OptionalInt.of(1), FrontRunner::solve);
  }

  /**
   * Finds part {@code index}, from 1, of a front split in {@code count}, for {@link Result#merge}.
   * A method that {@link Method#splitsWork} does a part of its work, and the merge proves the
   * points. Any other proves a range of the second objective.
   */
  public Result<D> shard(int index, int count) {
    Checks.between("The shard's index", index, 1, count);
    options.requireNoGap("A shard");
    return run(OptionalInt.empty(), runner -> runner.shard(index, count));
  }

  /** Optimises the first objective by each of these methods or, with none, by the usual ones. */
  public Comparison<D> compare(String... methods) {
    return new Comparison<>(new Contest<>(announced(), options).optima(List.of(methods)));
  }

  /**
   * Finds the front by each of these methods or, with none, by the heuristics for fronts.
   *
   * @param seeds how many seeds each heuristic runs on, from that of {@link #seed} on
   */
  public FrontComparison<D> compareFronts(int seeds, String... methods) {
    Checks.between("The number of seeds", seeds, 1, Integer.MAX_VALUE);
    return new FrontComparison<>(
        new Contest<>(announced(), options).fronts(List.of(methods), seeds));
  }

  /**
   * Recomputes a result from this problem alone, and returns each fault: none if it passes. The
   * result's own added rules, evaluated hubs and baseline are checked with it.
   */
  public List<String> check(Result<?> result) {
    return otherChoice(result)
        .or(() -> otherWhatIf(result))
        .map(List::of)
        .orElseGet(() -> WhatIfAudit.faults(problem(), result.answer()));
  }

  /**
   * Returns a result that was read or merged with this problem's designs, so that it can be mapped.
   *
   * @throws InputException if it fails its {@link #check}
   */
  public Result<D> restore(Result<?> result) {
    Optional<String> other = otherChoice(result);
    if (other.isPresent()) {
      throw new InputException(
          "The result fails its check: " + other.get() + ". Open its file with Hubcover.openFor.");
    }
    Optional<String> asked = otherWhatIf(result);
    if (asked.isPresent()) {
      throw new InputException("The result fails its check: " + asked.get() + ".");
    }
    return new Result<>(WhatIfAudit.restore(problem(), result.answer()));
  }

  /** Returns the MILP of the first objective within the limit, for {@link ModelFiles} to write. */
  public LinearModel export() {
    MethodChoice.requireExportReads(problem(), options.settings.keySet());
    options.requireNoBaseline("An export");
    options.requireNoGap("An export");
    Optional<String> contradiction = contradiction();
    if (contradiction.isPresent()) {
      throw new InputException("There is no model to export: " + contradiction.get() + ".");
    }
    problem().warnings().forEach(options.listener::onWarning);
    return announced().problem().export(options.ceiling(problem()), new Settings(options.settings));
  }

  private Result<D> run(OptionalInt points, Function<FrontRunner<D>, Answer<D>> work) {
    return new Result<>(WhatIfRunner.run(subject, announced(), options, points, work));
  }

  private OpenedProblem<D> announced() {
    subject.notices().forEach(options.listener::onNotice);
    OpenedProblem<D> asked = subject.asking(options.whatIf);
    for (String rule : asked.posed().whatIf().brokenRules()) {
      options.listener.onWarning("These hubs break a rule: " + rule + ".");
    }
    return asked;
  }

  private static Optional<ObjectiveChoice> choiceOf(Result<?> result) {
    return ObjectiveChoice.in(result.answer().heading().fingerprint());
  }

  private Optional<String> otherChoice(Result<?> result) {
    return choiceOf(result)
        .filter(choice -> !subject.choice().equals(Optional.of(choice)))
        .map(choice -> "it was made with --objectives " + choice.text());
  }

  /** With no what-if of its own, a call takes the result's. */
  private Optional<String> otherWhatIf(Result<?> result) {
    WhatIf saved = result.answer().heading().whatIf();
    return options.whatIf.isNone() || options.whatIf.asksTheSame(saved)
        ? Optional.empty()
        : Optional.of("it was made with " + saved.inWords() + ", not " + options.whatIf.inWords());
  }

  private Hubcover<D> with(Consumer<RunOptions> change) {
    RunOptions copy = options.copy();
    change.accept(copy);
    return new Hubcover<>(subject, copy);
  }
}
