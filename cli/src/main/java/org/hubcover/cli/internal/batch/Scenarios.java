package org.hubcover.cli.internal.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.Flags;

/** The part of a grid that varies a run's what-if flags, and not the fields of its instance. */
final class Scenarios {
  private static final List<Option> VARIED =
      List.of(Flags.REQUIRE, Flags.FORBID, Flags.BASELINE, Flags.HUBS);

  private final Study.Subject subject;
  private final List<String> flags;

  Scenarios(Study.Subject subject, Command command) {
    this.subject = subject;
    flags = command.flags().stream().filter(VARIED::contains).map(Option::getLongOpt).toList();
  }

  /** Returns the subject with the rest of its grid. */
  Study.Subject fields() {
    Map<String, List<Object>> grid = new LinkedHashMap<>(subject.grid());
    grid.keySet().removeAll(flags);
    return new Study.Subject(subject.label(), subject.file(), grid);
  }

  /** Returns each combination of the flags' values. */
  List<Map<String, Object>> all() {
    Map<String, List<Object>> grid = new LinkedHashMap<>(subject.grid());
    grid.keySet().retainAll(flags);
    return Variants.combinations(grid);
  }

  /** Returns a combination as words of a command line. An empty text leaves its flag out. */
  static List<String> words(Map<String, Object> scenario) {
    return scenario.entrySet().stream()
        .filter(flag -> !flag.getValue().equals(""))
        .map(flag -> "--" + flag.getKey() + "=" + Variants.text(flag.getValue()))
        .toList();
  }
}
