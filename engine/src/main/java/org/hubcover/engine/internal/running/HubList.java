package org.hubcover.engine.internal.running;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Problem;

/**
 * Reads names as the {@code hubs} column writes them: {@code A; B | A; C}. A name may itself hold a
 * semicolon or a bar, so the text is cut at each, and the pieces are joined into the nodes' names.
 */
public final class HubList {
  private static final int MOST_READINGS = 1000;

  /** A node that some pieces spell, and the piece that follows them. */
  private record Match(String name, int next) {}

  private final String flag;
  private final String text;
  private final List<String> nodes;
  private final int periods;
  private final Map<String, List<String>> spellings = new HashMap<>();

  /** Where each piece starts, and last, where one more would. */
  private final List<Integer> starts = new ArrayList<>(List.of(0));

  private final List<List<Match>> matches = new ArrayList<>();

  private HubList(String flag, String text, Instance instance) {
    this.flag = flag;
    this.text = text;
    nodes = instance.nodes().stream().map(Node::name).toList();
    periods = instance.siteRulesByPeriod().size();
    for (String name : nodes) {
      // As it is, as a table shows it, as CSV guards it from a spreadsheet, and in quotes.
      for (String form : List.of(name, Words.printable(name), "'" + name, '"' + name + '"')) {
        spellings.computeIfAbsent(form.strip(), first -> new ArrayList<>()).add(name);
      }
    }
    for (int at = 0; at < text.length(); at++) {
      if (isSeparator(text.charAt(at))) {
        starts.add(at + 1);
      }
    }
    starts.add(text.length() + 1);
    int longest = 1 + nodes.stream().mapToInt(HubList::separators).max().orElse(0);
    for (int from = 0; from < pieces(); from++) {
      List<Match> found = new ArrayList<>();
      for (int next = from + 1; next <= Math.min(pieces(), from + longest); next++) {
        for (String name : spelt(from, next)) {
          found.add(new Match(name, next));
        }
      }
      matches.add(found);
    }
  }

  /** Returns a network's hubs in node order, with one list for each period. */
  public static List<List<String>> network(String flag, String text, Problem<?> problem) {
    HubList list = new HubList(flag, text, instanceOf(flag, problem));
    List<List<String>> read = list.read(list.periods);
    return read.size() == 1 ? Collections.nCopies(list.periods, read.get(0)) : read;
  }

  /** Returns one list of names together with some earlier ones, in node order. */
  public static List<String> added(
      String flag, String text, Problem<?> problem, List<String> earlier) {
    HubList list = new HubList(flag, text, instanceOf(flag, problem));
    Set<String> names = new HashSet<>(earlier);
    names.addAll(list.read(1).get(0));
    return list.nodes.stream().filter(names::contains).toList();
  }

  private static Instance instanceOf(String flag, Problem<?> problem) {
    return problem
        .instance()
        .orElseThrow(
            () ->
                new InputException(
                    flag
                        + " names hubs, and a model of your own has none. Fix its variables by their bounds in the file."));
  }

  private List<List<String>> read(int mostLists) {
    dropDeadEnds();
    List<List<Match>> readings = new ArrayList<>();
    collect(readings);
    Set<List<List<String>>> sound = new LinkedHashSet<>();
    for (List<Match> reading : readings) {
      List<List<String>> lists = lists(reading);
      if (fault(lists, mostLists).isEmpty()) {
        sound.add(
            lists.stream().map(names -> nodes.stream().filter(names::contains).toList()).toList());
      }
    }
    if (sound.size() > 1 || readings.size() >= MOST_READINGS) {
      throw new InputException(
          flag
              + " can be read in more than one way, as the name of a node is also a list of others. Put each name in double quotes.");
    }
    return sound.stream()
        .findFirst()
        .orElseThrow(
            () -> new InputException(fault(lists(readings.get(0)), mostLists).orElseThrow()));
  }

  /** Keeps the matches after which the rest can be read, and refuses a text that has no reading. */
  private void dropDeadEnds() {
    int reached = 0;
    boolean[] starting = new boolean[pieces() + 1];
    starting[0] = true;
    for (int from = 0; from < pieces(); from++) {
      if (starting[from]) {
        reached = from;
        matches.get(from).forEach(match -> starting[match.next()] = true);
      }
    }
    if (!starting[pieces()]) {
      throw unknown(between(reached, reached + 1).strip());
    }
    for (int from = pieces() - 1; from >= 0; from--) {
      matches
          .get(from)
          .removeIf(match -> match.next() < pieces() && matches.get(match.next()).isEmpty());
    }
  }

  /** Goes through the readings depth first. Only a choice of matches is kept for later. */
  private void collect(List<List<Match>> readings) {
    List<List<Match>> begun = new ArrayList<>();
    begun.add(new ArrayList<>());
    while (!begun.isEmpty() && readings.size() < MOST_READINGS) {
      List<Match> reading = begun.remove(begun.size() - 1);
      int from = reading.isEmpty() ? 0 : reading.get(reading.size() - 1).next();
      while (from < pieces()) {
        List<Match> choices = matches.get(from);
        for (Match other : choices.subList(1, choices.size())) {
          begun.add(new ArrayList<>(reading));
          begun.get(begun.size() - 1).add(other);
        }
        reading.add(choices.get(0));
        from = choices.get(0).next();
      }
      readings.add(reading);
    }
  }

  private List<List<String>> lists(List<Match> reading) {
    List<List<String>> lists = new ArrayList<>();
    lists.add(new ArrayList<>());
    for (Match match : reading) {
      lists.get(lists.size() - 1).add(match.name());
      if (match.next() < pieces() && text.charAt(starts.get(match.next()) - 1) == '|') {
        lists.add(new ArrayList<>());
      }
    }
    return lists;
  }

  private Optional<String> fault(List<List<String>> lists, int mostLists) {
    if (lists.size() != 1 && lists.size() != mostLists) {
      String has = flag + " has " + lists.size() + " lists, but ";
      String fix = ". Give one list, with semicolons between its names";
      return Optional.of(
          mostLists > 1
              ? has + "the instance has " + periods + " periods" + fix + ", or one for each period."
              : has
                  + (periods > 1 ? "it holds in every period" : "there is one period")
                  + fix
                  + ".");
    }
    for (int t = 0; t < lists.size(); t++) {
      Set<String> seen = new HashSet<>();
      for (String name : lists.get(t)) {
        if (!seen.add(name)) {
          return Optional.of(
              (flag + " names " + Words.quote(name) + " twice")
                  + (lists.size() > 1 ? " in period " + (t + 1) : "")
                  + ". Give each name once.");
        }
      }
    }
    return Optional.empty();
  }

  private InputException unknown(String piece) {
    if (piece.isEmpty()) {
      return new InputException(
          "%s is %s, which leaves a name blank. Write at least one node, like %s."
              .formatted(flag, Words.quote(text), Words.quote(nodes.get(0))));
    }
    String advice =
        piece.contains(",")
            ? "Put semicolons between the names."
            : Spelling.suggestOr(piece, nodes, "The nodes are " + Words.quoteAll(nodes) + ".");
    return new InputException(
        "%s names %s, which is not a node. %s"
            .formatted(
                flag, Words.quote(piece), Spelling.suggestOr(piece, nearEnough(piece), advice)));
  }

  /** A list with commas is near none of the names, unless they have commas too. */
  private List<String> nearEnough(String piece) {
    return nodes.stream().filter(name -> name.contains(",") == piece.contains(",")).toList();
  }

  /** Names may differ only in blanks or quotes. Then the one that is spelt exactly is meant. */
  private List<String> spelt(int from, int next) {
    String typed = between(from, next);
    List<String> names = spellings.getOrDefault(typed.strip(), List.of());
    String bare = from > 0 && typed.startsWith(" ") ? typed.substring(1) : typed;
    if (next < pieces() && text.charAt(starts.get(next) - 1) == '|' && bare.endsWith(" ")) {
      bare = bare.substring(0, bare.length() - 1);
    }
    for (String exact : List.of(bare, typed.strip())) {
      if (names.contains(exact)) {
        return List.of(exact);
      }
    }
    return names.stream().distinct().toList();
  }

  private String between(int from, int next) {
    return text.substring(starts.get(from), starts.get(next) - 1);
  }

  private int pieces() {
    return starts.size() - 1;
  }

  private static int separators(String name) {
    return (int) name.chars().filter(HubList::isSeparator).count();
  }

  private static boolean isSeparator(int character) {
    return character == ';' || character == '|';
  }
}
