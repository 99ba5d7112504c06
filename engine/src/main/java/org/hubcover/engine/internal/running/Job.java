package org.hubcover.engine.internal.running;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hubcover.engine.RunListener;
import org.hubcover.engine.internal.results.Heading;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.Heap;
import org.hubcover.models.Method;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.models.Settings;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.ModelTooLargeException;

/**
 * One call: its problem, its methods and the run that the options ask for, checked against each
 * other before any work.
 *
 * @param <D> the model's type of design
 */
final class Job<D> {
  private static final Duration TIME_FOR_CONFLICT = Duration.ofSeconds(5);

  final Problem<D> problem;
  final Heading heading;
  final List<Method<D>> methods;
  final SolverChoice solvers;
  final Run<D> run;
  final RunListener listener;
  private final List<String> methodNames;
  private final Set<String> notices = new LinkedHashSet<>();
  private boolean soughtConflict;
  private Optional<String> conflict = Optional.empty();

  Job(
      OpenedProblem<D> subject,
      RunOptions options,
      List<String> methodNames,
      boolean assistedByDefault) {
    problem = subject.problem();
    listener = options.listener;
    this.methodNames = methodNames;
    run =
        Run.<D>defaults()
            .withDeadline(options.until.within(options.timeLimit))
            .withWindow(Window.upTo(options.ceiling(problem)))
            .withGap(options.gap)
            .withThreads(options.threads)
            .withSeed(options.seed)
            .withSettings(new Settings(options.settings))
            .withSolverParameters(options.solverParameters)
            .withSolverLog(options.solverLog)
            .withAssistance(options.assisted.orElse(assistedByDefault));
    heading = subject.heading(options.limit);
    problem.warnings().forEach(this::warn);
    solvers = new SolverChoice(options);
    methods =
        methodNames.stream()
            .map(name -> MethodChoice.named(problem, name, solvers.chosen().isPresent()))
            .toList();
    MethodChoice.requireSomeMethodReads(problem, methods, options.settings.keySet());
    methods.forEach(method -> MethodChoice.requireTakes(problem, method, options.gap));
    String names = MethodChoice.names(methods);
    if (methods.stream().anyMatch(Method::usesSolver)) {
      solvers.requireUsable();
    } else if (!options.solverParameters.isEmpty()) {
      throw new InputException(
          "--param is for a solver, and "
              + names
              + " uses none. "
              + (solvers.chosen().isPresent()
                  ? "Leave it out, or choose another --method."
                  : "Add --solver."));
    } else {
      solvers
          .chosen()
          .ifPresent(
              solver -> warn(names + " uses no solver, so " + solver.name() + " is not run."));
    }
  }

  /**
   * Does some work with the method at a place in the list. If the solver refuses the models of
   * {@code auto} for their size, the work is done again with a leaner method, on the same solver.
   * The last refusal is thrown.
   */
  <T> T withMethod(int place, Function<Method<D>, T> work) {
    Method<D> method = methods.get(place);
    for (Method<D> next : MethodChoice.standIns(problem, methodNames.get(place), run)) {
      try {
        return work.apply(method);
      } catch (ModelTooLargeException refused) {
        notice(
            "The solver's licence refuses the model of "
                + method.name()
                + " for its size, so auto takes "
                + next.name()
                + ", whose models are smaller.");
        method = next;
      }
    }
    return work.apply(method);
  }

  /**
   * Returns a reason that spares a method its search. A heuristic proves nothing, and is spared
   * only rules that contradict each other.
   */
  Optional<String> whyInfeasible() {
    Optional<String> contradiction = problem.contradiction();
    return contradiction.isEmpty() && methods.stream().anyMatch(Method::isExact)
        ? problem.whyInfeasible(run.window().ceiling())
        : contradiction;
  }

  /**
   * Names rules in conflict, once a method has proven that no design exists. It looks only once.
   */
  Optional<String> conflict(Deadline deadline) {
    if (!soughtConflict) {
      soughtConflict = true;
      // A result names the solvers behind its proof, so these go to a ledger of their own.
      Run<D> brief =
          run.withDeadline(deadline.within(TIME_FOR_CONFLICT))
              .withSolverChoice(model -> solvers.forModel(model, new SolverLedger(), notice -> {}));
      try {
        conflict =
            OverrunGuard.await(brief.deadline(), () -> problem.conflict(brief))

                // If it overran, it is asked again with no time left, and says so at once.
                .orElseGet(() -> problem.conflict(brief));
      } catch (RuntimeException | Error e) {
        // The proof stands without its explanation.
        Heap.rethrowUnlessRanOut(e);
      }
    }
    return conflict;
  }

  synchronized void notice(String message) {
    if (notices.add(message)) {
      listener.onNotice(message);
    }
  }

  synchronized List<String> notices() {
    return List.copyOf(notices);
  }

  synchronized void warn(String message) {
    notices.add(message);
    listener.onWarning(message);
  }
}
