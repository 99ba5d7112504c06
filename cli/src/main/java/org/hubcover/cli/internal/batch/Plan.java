package org.hubcover.cli.internal.batch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.batch.Variants.Variant;
import org.hubcover.cli.internal.solving.EvaluateCommand;
import org.hubcover.cli.internal.solving.ParetoCommand;
import org.hubcover.cli.internal.solving.Request;
import org.hubcover.cli.internal.solving.SolveCommand;
import org.hubcover.engine.Hubcover;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.Fingerprints;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/** Lists a study's runs. What can be found wrong without running them is refused here. */
final class Plan {
  private static final int MOST_RUNS = 100_000;
  private static final String AUTO = "auto";
  private static final List<Option> RESERVED =
      List.of(
          Flags.METHOD,
          Flags.SOLVER,
          Flags.SEED,
          Flags.THREADS,
          Flags.TIME_LIMIT,
          Flags.CONFIG,
          Flags.FORMAT,
          Flags.OUTPUT,
          Flags.REPORT,
          Flags.CHECKPOINT,
          Flags.HELP,
          Flags.VERSION);

  /**
   * One row of the final table.
   *
   * @param instance the instance, as the study names it
   * @param values the grid's values
   * @param choices the method, solver, seed and shard, by the names of their flags
   * @param task the run
   */
  record Entry(
      String instance, Map<String, Object> values, Map<String, Object> choices, Task task) {}

  private final Study study;
  private final Arguments arguments;
  private final List<String> methods;
  private final List<String> solvers;
  private final List<Long> seeds;

  /** Takes the command line's method, solver and seed where the study lists none. */
  Plan(Study study, Arguments arguments, Optional<String> solver) {
    this.study = study;
    this.arguments = arguments;
    methods = either(study.methods(), Flags.METHOD, arguments.text(Flags.METHOD).orElse(AUTO));
    solvers = either(study.solvers(), Flags.SOLVER, solver.orElse(""));
    seeds =
        either(
            study.seeds(),
            Flags.SEED,
            arguments.whole(Flags.SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElse(1));
  }

  List<Entry> entries(Folder folder) {
    checkSize();
    Arguments flags = checkedFlags();
    List<Map<String, Boolean>> offered = new ArrayList<>();
    for (Study.Subject subject : study.subjects()) {
      Hubcover<?> opened = Request.withObjectives(subject.file(), flags);
      checkScenarios(subject, opened);
      offered.add(usesSolver(opened));
    }
    checkMethods(offered);
    Map<String, Entry> entries = new LinkedHashMap<>();
    for (int at = 0; at < offered.size(); at++) {
      Study.Subject subject = study.subjects().get(at);
      Scenarios scenarios = new Scenarios(subject, command());
      for (Variant variant : new Variants(scenarios.fields(), folder).all()) {
        for (Map<String, Object> scenario : scenarios.all()) {
          Map<String, Object> values = new LinkedHashMap<>(variant.values());
          values.putAll(scenario);
          for (Map<String, Object> choices : choices(offered.get(at))) {
            Task task = task(variant, Scenarios.words(scenario), choices);
            entries.putIfAbsent(task.name(), new Entry(subject.label(), values, choices, task));
          }
        }
      }
    }
    return List.copyOf(entries.values());
  }

  /** A method that uses no solver runs once, and not once for each solver. */
  private List<Map<String, Object>> choices(Map<String, Boolean> usesSolver) {
    List<Map<String, Object>> all = new ArrayList<>();
    for (String method : methods) {
      for (String solver : usesSolver.getOrDefault(method, false) ? solvers : List.of("")) {
        for (long seed : seeds) {
          for (String shard : shards()) {
            Map<String, Object> choices = new LinkedHashMap<>();
            choices.put("method", method);
            choices.put("solver", solver);
            choices.put("seed", Long.toString(seed));
            choices.put("shard", shard);
            choices.values().removeIf(""::equals);
            all.add(choices);
          }
        }
      }
    }
    return all;
  }

  private List<String> shards() {
    int count = study.shards();
    return count == 1
        ? List.of("")
        : IntStream.rangeClosed(1, count).mapToObj(part -> part + "/" + count).toList();
  }

  private Task task(Variant variant, List<String> scenario, Map<String, Object> choices) {
    Study.Resources resources = study.resources();
    List<String> words = new ArrayList<>(List.of(study.command()));
    StringBuilder title = new StringBuilder(variant.title());
    scenario.forEach(word -> title.append('_').append(word.substring(2)));
    choices.forEach(
        (flag, value) -> {
          words.add("--" + flag + "=" + value);
          title
              .append('_')
              .append(flag.equals("seed") || flag.equals("shard") ? flag + "-" : "")
              .append(value);
        });
    if (Double.isFinite(resources.seconds())) {
      words.add("--time-limit=" + Words.exact(resources.seconds()));
    }
    words.addAll(study.flags());
    words.addAll(scenario);
    // What follows does not change a result, so it does not change the run's name.
    String digest =
        Fingerprints.ofText(
            JsonObject.compact(List.of(variant.fingerprint(), variant.title(), words)));
    words.addAll(
        List.of("--threads=" + resources.threads(), "--format=json", variant.file().toString()));
    arguments.path(Flags.CONFIG).ifPresent(file -> words.add("--config=" + file.toAbsolutePath()));
    return new Task(
        Folder.name(title.toString(), digest), words, resources.seconds(), resources.megabytes());
  }

  private void checkSize() {
    double variants = 0;
    for (Study.Subject subject : study.subjects()) {
      variants +=
          subject.grid().values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    }
    double runs = variants * methods.size() * solvers.size() * seeds.size() * study.shards();
    if (runs > MOST_RUNS) {
      throw refusal(
          "it has " + Words.number(runs) + " runs, and the limit is " + MOST_RUNS + ". Split it.");
    }
  }

  private Arguments checkedFlags() {
    if (!study.command().equals("pareto") && study.shards() > 1) {
      String why =
          study.command().equals("solve") ? "solve finds one design" : "evaluate takes none";
      throw refusal("shards split a front, and " + why + ". Leave shards out.");
    }
    try {
      Arguments flags = Arguments.parse(command(), study.flags().toArray(String[]::new));
      flags.operands(0, 0);
      for (Option flag : RESERVED) {
        if (flags.has(flag)) {
          throw new InputException(
              "batch sets --"
                  + flag.getLongOpt()
                  + " itself. Leave it out, or use the study's field for it.");
        }
      }
      if (flags.share(Flags.GAP).orElse(0) > 0 && study.shards() > 1) {
        throw new InputException("a shard cannot end within a gap. Leave out the gap, or shards.");
      }
      if (flags.has(Flags.BACKGROUND)) {
        throw new InputException(
            "--background is for a page, and batch writes none. Leave it out.");
      }
      return flags;
    } catch (InputException e) {
      throw new InputException(study.file() + ", in flags: " + e.getMessage(), e);
    }
  }

  private Command command() {
    return switch (study.command()) {
      case "pareto" -> new ParetoCommand();
      case "solve" -> new SolveCommand();
      default -> new EvaluateCommand();
    };
  }

  /** Finds a misspelt node before any run. No grid changes the nodes or the number of periods. */
  private void checkScenarios(Study.Subject subject, Hubcover<?> opened) {
    for (Map<String, Object> scenario : new Scenarios(subject, command()).all()) {
      List<String> words = new ArrayList<>(study.flags());
      words.addAll(Scenarios.words(scenario));
      try {
        Arguments all = Arguments.parse(command(), words.toArray(String[]::new));
        if (command().flags().contains(Flags.HUBS) && !all.has(Flags.HUBS)) {
          throw new InputException("evaluate needs a network. Give hubs in the grid.");
        }
        Request.withWhatIf(opened, all);
      } catch (InputException e) {
        throw new InputException(
            study.file() + ", on " + subject.label() + ": " + e.getMessage(), e);
      }
    }
  }

  private void checkMethods(List<Map<String, Boolean>> offered) {
    TreeSet<String> known = new TreeSet<>();
    offered.forEach(names -> known.addAll(names.keySet()));
    for (String method : methods) {
      if (!known.contains(method)) {
        throw refusal(
            ("none of its instances has a method " + Words.quote(method) + ". ")
                + Spelling.suggestOr(method, known, "Use: " + String.join(", ", known) + "."));
      }
    }
  }

  /** Returns, for each method of a problem, whether it runs on a chosen solver. */
  private static Map<String, Boolean> usesSolver(Hubcover<?> hubcover) {
    Map<String, Boolean> methods = new HashMap<>(Map.of(AUTO, true));
    hubcover.methods().forEach(method -> methods.put(method.name(), method.usesSolver()));
    return methods;
  }

  private <T> List<T> either(List<T> listed, Option flag, T otherwise) {
    if (!listed.isEmpty() && arguments.has(flag)) {
      throw refusal(
          "it lists " + flag.getLongOpt() + "s of its own. Leave out --" + flag.getLongOpt() + ".");
    }
    return listed.isEmpty() ? List.of(otherwise) : listed;
  }

  private InputException refusal(String reason) {
    return new InputException(study.file() + ": " + reason);
  }
}
