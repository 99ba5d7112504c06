package org.hubcover.cli.internal.solving;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.cli.internal.config.Configuration;
import org.hubcover.cli.internal.results.Destination;
import org.hubcover.cli.internal.results.Heading;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.AtomicFile;
import org.hubcover.models.Objective;
import org.hubcover.models.Problem;
import org.hubcover.models.Run;
import org.hubcover.models.internal.ModelCatalog;
import org.hubcover.solver.Deadline;

/**
 * What {@code pareto}, {@code solve} and {@code compare} share: the problem, and the run that the
 * flags ask for.
 *
 * @param <D> the model's type of design
 */
public record Job<D>(
    Arguments arguments,
    Terminal terminal,
    Problem<D> problem,
    Heading heading,
    Run<D> run,
    SolverUse solvers) {

  /** Returns a command's own flags, then those of every run, then those of the methods. */
  public static List<Option> flags(Option... own) {
    List<Option> flags = new ArrayList<>(List.of(own));
    flags.addAll(
        List.of(
            Flags.BUDGET,
            Flags.MAX_TIME,
            Flags.TIME_LIMIT,
            Flags.FORMAT,
            Flags.OUTPUT,
            Flags.REPORT,
            Flags.SOLVER,
            Flags.PARAM,
            Flags.CONFIG,
            Flags.THREADS,
            Flags.SEED));
    flags.addAll(MethodFlags.all());
    return flags;
  }

  /** Reads the instance, after checking that the files which these flags name can be written. */
  public static Job<?> read(Arguments arguments, Terminal terminal, Option... written) {
    Deadline deadline = deadline(arguments, terminal);
    Path file = Arguments.path(arguments.operands(1, 1).get(0));
    List<Path> outputs = Stream.of(written).flatMap(flag -> arguments.path(flag).stream()).toList();
    Destination.requireDistinct(List.of(file), outputs);
    outputs.forEach(AtomicFile::checkWritable);
    SolverUse solvers = new SolverUse(Configuration.read(arguments, terminal.environment()));
    return of(arguments, terminal, ModelCatalog.read(file), file, deadline, solvers);
  }

  /** Returns the user's budget or time bound, from the flag that suits the model. */
  public static OptionalDouble limit(Arguments arguments, Problem<?> problem) {
    boolean timed = problem.second().equals(Objective.TIME);
    Option right = timed ? Flags.MAX_TIME : Flags.BUDGET;
    Option wrong = timed ? Flags.BUDGET : Flags.MAX_TIME;
    if (arguments.has(wrong)) {
      throw new InputException(
          ("--" + wrong.getLongOpt() + " does not apply to the " + problem.model() + " model. ")
              + ("Limit its " + problem.second().name() + " with --" + right.getLongOpt() + "."));
    }
    if (arguments.has(right) && !problem.hasSecond()) {
      throw new InputException(
          "This instance has one objective, so there is nothing to limit. Leave out --"
              + right.getLongOpt()
              + ".");
    }
    return arguments.number(right, problem.instance().isPresent() ? 0 : Double.NEGATIVE_INFINITY);
  }

  /** Tells the user something, unless asked to be quiet. */
  public void note(String message) {
    if (!arguments.has(Flags.QUIET)) {
      terminal.say(message);
    }
  }

  private static <D> Job<D> of(
      Arguments arguments,
      Terminal terminal,
      Problem<D> problem,
      Path file,
      Deadline deadline,
      SolverUse solvers) {
    OptionalDouble limit = limit(arguments, problem);
    Run<D> run = Run.<D>defaults().withDeadline(deadline);
    run =
        run.withThreads((int) arguments.whole(Flags.THREADS, 1, 1024).orElse(run.threads()))
            .withSeed(
                arguments.whole(Flags.SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(run.seed()))
            .withSettings(MethodFlags.values(arguments))
            .withSolverChoice(solvers::forModel)
            .withSolverParameters(parameters(arguments))
            .withSolverLog(arguments.has(Flags.VERBOSE));
    if (limit.isPresent()) {
      run = run.withLimit(problem.second().signed(limit.getAsDouble()));
    }
    return new Job<>(arguments, terminal, problem, Heading.of(problem, file, limit), run, solvers);
  }

  private static Deadline deadline(Arguments arguments, Terminal terminal) {
    OptionalDouble seconds = arguments.number(Flags.TIME_LIMIT, 0);
    if (seconds.isEmpty()) {
      return terminal.interrupt();
    }
    long spent = terminal.ownsProcess() ? ManagementFactory.getRuntimeMXBean().getUptime() : 0;
    return terminal
        .interrupt()
        .within(Duration.ofMillis((long) (seconds.getAsDouble() * 1000) - spent));
  }

  private static Map<String, String> parameters(Arguments arguments) {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (String text : arguments.texts(Flags.PARAM)) {
      String[] parts = text.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw new InputException("--param is \"" + text + "\". Write it as NAME=VALUE.");
      }
      parameters.put(parts[0].strip(), parts[1].strip());
    }
    return parameters;
  }
}
