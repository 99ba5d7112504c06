package org.hubcover.models.internal.multiperiod.search.incumbent;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hubcover.instances.spi.Fingerprints;
import org.hubcover.models.Listener;
import org.hubcover.models.Run;

/**
 * The batches of branching that are done, as the text of a bookmark. A resumed search takes the
 * same steps again, but of a known batch it repeats only the sets that reached a visitor.
 *
 * <p>A batch is known by a digest of all that its outcome rests on: its families, their flows and
 * prices, and the cutoffs. A search that goes another way finds no entry, and does the work.
 */
public final class ScanJournal {
  /** A set that reached a visitor, as the visitor saw it. */
  public record Visit(int[] hubs, double price, double bound) {}

  /**
   * What a batch came to.
   *
   * @param visits by task, for those that had any; none are listed where there were too many
   * @param effort the search's effort after it, which with {@code crowded} steers later steps
   */
  public record Entry(SortedMap<Integer, List<Visit>> visits, long effort, boolean crowded) {}

  private static final String VERSION = "batches-1";
  private static final int DIGITS_OF_A_DIGEST = 24;
  private static final long NANOS_BETWEEN_BOOKMARKS = 1_000_000_000;

  private final Listener<?> listener;
  private final boolean isKept;
  private final Map<String, String> entries = new LinkedHashMap<>();
  private int stepsAtStart;
  private boolean changed;
  private long told = System.nanoTime();

  /** Goes on from a run's bookmark. It keeps nothing for a run that keeps none. */
  public ScanJournal(Run<?> run) {
    listener = run.listener();
    isKept = run.bookmark().isPresent();
    stepsAtStart = run.known().size();
    String[] words = run.bookmark().orElse("").split(" ", -1);
    if (words[0].equals(VERSION)) {
      stepsAtStart = Math.min(stepsAtStart, Integer.parseInt(words[1]));
      for (int at = 2; at < words.length; at++) {
        entries.put(
            words[at].substring(0, DIGITS_OF_A_DIGEST),
            words[at].substring(DIGITS_OF_A_DIGEST + 1));
      }
    } else if (!words[0].isEmpty()) {
      listener.onNotice(
          "The checkpoint's unfinished search is of another version, so only its points are used.");
    }
  }

  /**
   * Returns how many of the known steps the search first started with. More would change its way.
   */
  public int stepsAtStart() {
    return stepsAtStart;
  }

  /** Returns the name of a batch from its description, or "" if nothing is kept. */
  public String name(Supplier<String> description) {
    return isKept ? Fingerprints.ofText(description.get()).substring(0, DIGITS_OF_A_DIGEST) : "";
  }

  public Optional<Entry> find(String name) {
    return Optional.ofNullable(entries.get(name)).map(ScanJournal::parse);
  }

  public void add(String name, Entry entry) {
    if (isKept) {
      entries.put(name, format(entry));
      changed = true;
      if (System.nanoTime() - told > NANOS_BETWEEN_BOOKMARKS) {
        tell();
      }
    }
  }

  /** Gives the listener a bookmark, if there is news. */
  public void tell() {
    if (!changed) {
      return;
    }
    StringJoiner text = new StringJoiner(" ").add(VERSION).add(String.valueOf(stepsAtStart));
    entries.forEach((name, entry) -> text.add(name + ";" + entry));
    listener.onBookmark(text.toString());
    changed = false;
    told = System.nanoTime();
  }

  /** Writes {@code effort;crowded;task:price,bound,hub,hub:price,...;task...}. */
  private static String format(Entry entry) {
    StringBuilder text = new StringBuilder().append(entry.effort).append(';').append(entry.crowded);
    entry.visits.forEach(
        (task, visits) -> {
          text.append(';').append(task);
          for (Visit visit : visits) {
            text.append(':').append(visit.price).append(',').append(visit.bound);
            Arrays.stream(visit.hubs).forEach(hub -> text.append(',').append(hub));
          }
        });
    return text.toString();
  }

  private static Entry parse(String text) {
    String[] fields = text.split(";", -1);
    SortedMap<Integer, List<Visit>> visits = new TreeMap<>();
    for (int at = 2; at < fields.length; at++) {
      String[] task = fields[at].split(":", -1);
      visits.put(
          Integer.parseInt(task[0]), Arrays.stream(task).skip(1).map(ScanJournal::visit).toList());
    }
    return new Entry(visits, Long.parseLong(fields[0]), Boolean.parseBoolean(fields[1]));
  }

  private static Visit visit(String text) {
    String[] numbers = text.split(",", -1);
    return new Visit(
        Arrays.stream(numbers).skip(2).mapToInt(Integer::parseInt).toArray(),
        Double.parseDouble(numbers[0]),
        Double.parseDouble(numbers[1]));
  }
}
