package org.hubcover.cli.internal.solving;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Destination;
import org.hubcover.cli.internal.FlagGroup;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.cli.internal.config.Configuration;
import org.hubcover.engine.Hubcover;
import org.hubcover.engine.Solvers;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.AtomicFile;
import org.hubcover.models.Problem;
import org.hubcover.solver.Deadline;

/** Turns the flags that the solving commands share into a call. */
public final class Request {
  static final List<Option> WHAT_IF = List.of(Flags.REQUIRE, Flags.FORBID, Flags.BASELINE);

  private Request() {}

  /** Returns the flags of every run, with a command's own common, what-if and rarer ones. */
  static List<FlagGroup> groups(List<Option> common, List<Option> whatIf, Option... rarer) {
    List<Option> first = new ArrayList<>(common);
    first.addAll(
        List.of(
            Flags.BUDGET,
            Flags.MAX_TIME,
            Flags.OBJECTIVES,
            Flags.TIME_LIMIT,
            Flags.OUTPUT,
            Flags.FORMAT,
            Flags.REPORT,
            Flags.BACKGROUND));
    List<Option> running = new ArrayList<>(List.of(rarer));
    running.addAll(List.of(Flags.THREADS, Flags.SEED));
    List<FlagGroup> groups = new ArrayList<>();
    groups.add(new FlagGroup("Common flags", first));
    groups.add(new FlagGroup("What if", whatIf));
    groups.add(new FlagGroup("How it runs", running));
    groups.add(new FlagGroup("The solver", List.of(Flags.SOLVER, Flags.PARAM, Flags.CONFIG)));
    groups.addAll(MethodFlags.groups());
    return groups;
  }

  /** Opens the instance, after checking that the files which these flags name can be written. */
  static Hubcover<?> open(Arguments arguments, Terminal terminal, Option... written) {
    Deadline deadline = deadline(arguments, terminal);
    Path file = checkFiles(arguments, written);
    Configuration configuration = Configuration.read(arguments, terminal.environment());

    Supplier<Solvers> solvers = wired(configuration, file);
    Hubcover<?> call = withLimitAndSettings(withObjectives(file, arguments), arguments);
    call = withWhatIf(call, arguments);
    call = given(call, arguments.text(Flags.METHOD), Hubcover::method);
    call = given(call, arguments.path(Flags.CHECKPOINT), Hubcover::checkpoint);
    call = given(call, configuration.chosenOf(solvers), Hubcover::solver);
    OptionalLong threads = arguments.whole(Flags.THREADS, 1, 1024);
    call = threads.isPresent() ? call.threads((int) threads.getAsLong()) : call;
    for (String text : arguments.texts(Flags.PARAM)) {
      String[] parts = text.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank()) {
        throw new InputException("--param is \"" + text + "\". Write it as NAME=VALUE.");
      }
      call = call.solverParameter(parts[0].strip(), parts[1].strip());
    }
    return shown(call, arguments, terminal)
        .gap(arguments.share(Flags.GAP).orElse(0))
        .solvers(solvers)
        .solverLog(arguments.has(Flags.VERBOSE))
        .seed(arguments.whole(Flags.SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(1))
        .until(deadline);
  }

  /** Returns the instance's file, if the files of these flags can be written beside the inputs. */
  private static Path checkFiles(Arguments arguments, Option... written) {
    Path file = Arguments.path(arguments.operands(1, 1).get(0));
    List<Path> outputs = Stream.of(written).flatMap(flag -> arguments.path(flag).stream()).toList();
    Destination.requireDistinct(
        Stream.concat(Stream.of(file), arguments.path(Flags.BACKGROUND).stream()).toList(),
        outputs);
    outputs.forEach(AtomicFile::checkWritable);
    return file;
  }

  /** Adds the rules, the hubs and the baseline that the flags give. Rules may be repeated. */
  public static Hubcover<?> withWhatIf(Hubcover<?> opened, Arguments arguments) {
    Hubcover<?> call = opened;
    for (String hubs : arguments.texts(Flags.REQUIRE)) {
      call = call.require(hubs);
    }
    for (String hubs : arguments.texts(Flags.FORBID)) {
      call = call.forbid(hubs);
    }
    call = given(call, arguments.text(Flags.HUBS), Hubcover::hubs);
    return given(call, arguments.text(Flags.BASELINE), Hubcover::baseline);
  }

  /** Opens a file with the objectives that the flag names, or else with its own. */
  public static Hubcover<?> withObjectives(Path file, Arguments arguments) {
    Optional<String> objectives = arguments.text(Flags.OBJECTIVES);
    return objectives.isPresent() ? Hubcover.open(file, objectives.get()) : Hubcover.open(file);
  }

  /** Returns the call with a listener that shows its notices, warnings and progress. */
  public static Hubcover<?> shown(Hubcover<?> call, Arguments arguments, Terminal terminal) {
    return call.listener(new Progress(arguments, terminal, call.problem()));
  }

  /**
   * Adds the methods' settings, and the budget or time bound from the flag that suits the model.
   */
  public static Hubcover<?> withLimitAndSettings(Hubcover<?> opened, Arguments arguments) {
    Problem<?> problem = opened.problem();
    boolean timed = problem.limitName().equals(Flags.MAX_TIME.getLongOpt());
    Option right = timed ? Flags.MAX_TIME : Flags.BUDGET;
    Option wrong = timed ? Flags.BUDGET : Flags.MAX_TIME;
    if (arguments.has(wrong)) {
      throw new InputException(
          ("--" + wrong.getLongOpt() + " does not apply to the " + problem.model() + " model. ")
              + ("Limit its " + problem.second().name() + " with --" + right.getLongOpt() + "."));
    }
    OptionalDouble limit =
        arguments.number(right, problem.instance().isPresent() ? 0 : Double.NEGATIVE_INFINITY);
    Hubcover<?> call = limit.isPresent() ? opened.limit(limit.getAsDouble()) : opened;
    for (Map.Entry<String, String> setting : MethodFlags.values(arguments).entrySet()) {
      call = call.set(setting.getKey(), setting.getValue());
    }
    return call;
  }

  private static <T> Hubcover<?> given(
      Hubcover<?> call, Optional<T> value, BiFunction<Hubcover<?>, T, Hubcover<?>> option) {
    return value.isPresent() ? option.apply(call, value.get()) : call;
  }

  /** A file that is no instance is a MILP, so its solvers are wired while it is read. */
  private static Supplier<Solvers> wired(Configuration configuration, Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return configuration::solvers;
    }
    CompletableFuture<Optional<Solvers>> early =
        CompletableFuture.supplyAsync(() -> Optional.of(configuration.solvers()))
            .exceptionally(failure -> Optional.empty());
    // After a failure the wiring is repeated, so that it is thrown as itself.
    return () -> early.join().orElseGet(configuration::solvers);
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
}
