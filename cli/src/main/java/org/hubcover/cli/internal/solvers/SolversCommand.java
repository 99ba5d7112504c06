package org.hubcover.cli.internal.solvers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.cli.internal.config.Configuration;
import org.hubcover.cli.internal.config.Solvers;
import org.hubcover.cli.internal.results.Destination;
import org.hubcover.cli.internal.results.Json;
import org.hubcover.cli.internal.results.Table;
import org.hubcover.instances.internal.Words;
import org.hubcover.solver.Availability;
import org.hubcover.solver.Solver;

/** {@code solvers}: each solver, usable or not, with the step that would make it usable. */
public final class SolversCommand implements Command {
  private record Entry(
      String name, boolean chosen, Availability state, List<String> capabilities) {}

  @Override
  public String name() {
    return "solvers";
  }

  @Override
  public String operands() {
    return "";
  }

  @Override
  public String summary() {
    return "List the solvers: usable or not, the version, and what to do if not.";
  }

  @Override
  public List<Option> flags() {
    return List.of(Flags.FORMAT, Flags.OUTPUT, Flags.SOLVER, Flags.CONFIG);
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {
    arguments.operands(0, 0);
    Destination destination = Destination.of(arguments, Destination.TEXT_FORMATS);
    Solvers solvers = Solvers.wire(Configuration.read(arguments, terminal.environment()));
    String chosen = solvers.chosen().map(Solver::name).orElse("");
    List<Entry> entries = solvers.all().stream().map(solver -> entry(solver, chosen)).toList();
    destination.write(
        terminal,
        switch (destination.format()) {
          case Destination.JSON -> json(entries);
          case Destination.CSV -> csv(entries);
          default -> forPeople(entries);
        });
    return ExitCode.DONE;
  }

  private static Entry entry(Solver solver, String chosen) {
    Availability state;
    try {
      state = solver.availability();
    } catch (RuntimeException | LinkageError fault) {
      // One broken plug-in must not hide the other solvers.
      state = Availability.unavailable("", "Its plug-in failed: " + fault);
    }
    List<String> capabilities =
        solver.capabilities().stream()
            .sorted()
            .map(each -> Words.spelling(each).replace('_', '-'))
            .toList();
    return new Entry(solver.name(), solver.name().equals(chosen), state, capabilities);
  }

  private static String forPeople(List<Entry> entries) {
    Table table = new Table(List.of("solver", "usable", "version", "capabilities"));
    StringBuilder notes = new StringBuilder();
    for (Entry entry : entries) {
      String name = entry.name() + (entry.chosen() ? " (chosen)" : "");
      table.add(
          List.of(
              name,
              entry.state().usable(),
              entry.state().version(),
              String.join(" ", entry.capabilities())));
      if (!entry.state().detail().isEmpty()) {
        notes.append(Words.printable(entry.name() + ": " + entry.state().detail())).append('\n');
      }
    }
    return table.aligned() + "\n" + notes;
  }

  private static String csv(List<Entry> entries) {
    Table table = new Table(List.copyOf(fields(entries.get(0), "").keySet()));
    for (Entry entry : entries) {
      table.add(List.copyOf(fields(entry, String.join(" ", entry.capabilities())).values()));
    }
    return table.csv();
  }

  private static String json(List<Entry> entries) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", 1);
    document.put(
        "solvers", entries.stream().map(entry -> fields(entry, entry.capabilities())).toList());
    return Json.pretty(document);
  }

  private static Map<String, Object> fields(Entry entry, Object capabilities) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", entry.name());
    fields.put("usable", entry.state().usable());
    fields.put("version", entry.state().version());
    fields.put("capabilities", capabilities);
    fields.put("chosen", entry.chosen());
    fields.put("detail", entry.state().detail());
    return fields;
  }
}
