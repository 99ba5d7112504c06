package org.hubcover.models.internal.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hubcover.models.internal.allocation.Domains;

/**
 * An unfinished tree as text. All that is not open was closed by the cutoffs of its designs, so a
 * search that takes both goes on where it stopped.
 *
 * @param allocations those of the designs found
 * @param open with their bounds, but no splits of costs
 */
record TreeBookmark(List<int[]> allocations, List<Subtree> open) {
  private static final String VERSION = "tree-1";

  /** Reads a text about designs within some domains, or nothing if it is of another kind. */
  static Optional<TreeBookmark> parse(String text, Domains all) {
    String[] parts = text.split(";", -1);
    if (!parts[0].equals(VERSION)) {
      return Optional.empty();
    }
    return Optional.of(
        new TreeBookmark(
            entries(parts[1])
                .map(hubs -> Arrays.stream(hubs).mapToInt(Integer::parseInt).toArray())
                .toList(),
            entries(parts[2]).map(fields -> subtree(fields, all)).toList()));
  }

  String text() {
    return String.join(
        ";",
        VERSION,
        allocations.stream()
            .map(
                hubOf ->
                    Arrays.stream(hubOf).mapToObj(String::valueOf).collect(Collectors.joining(",")))
            .collect(Collectors.joining(" ")),
        open.stream().map(TreeBookmark::text).collect(Collectors.joining(" ")));
  }

  /** Returns what is open within some ranges. */
  List<Subtree> openWithin(List<TimeRange> ranges) {
    List<Subtree> within = new ArrayList<>();
    for (Subtree subtree : open) {
      for (TimeRange range : ranges) {
        double low = Math.max(range.low(), subtree.range().low());
        double high = Math.min(range.high(), subtree.range().high());
        if (low < high) {
          within.add(
              new Subtree(
                  subtree.domains(),
                  new TimeRange(low, high),
                  subtree.known(),
                  subtree.bound(),
                  null));
        }
      }
    }
    return within;
  }

  private static Stream<String[]> entries(String text) {
    return Arrays.stream(text.split(" ", -1))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> entry.split(",", -1));
  }

  private static String text(Subtree subtree) {
    Domains domains = subtree.domains();
    BitSet allowed = new BitSet();
    for (int node = 0; node < domains.size(); node++) {
      for (int hub : domains.of(node)) {
        allowed.set(node * domains.size() + hub);
      }
    }
    TimeRange range = subtree.range();
    return range.low()
        + ","
        + range.high()
        + ","
        + subtree.known()
        + ","
        + Base64.getEncoder().encodeToString(allowed.toByteArray());
  }

  private static Subtree subtree(String[] fields, Domains all) {
    BitSet allowed = BitSet.valueOf(Base64.getDecoder().decode(fields[3]));
    Domains domains = all.copy();
    for (int node = 0; node < all.size(); node++) {
      int row = node * all.size();
      domains.retain(node, hub -> allowed.get(row + hub));
    }
    TimeRange range = new TimeRange(Double.parseDouble(fields[0]), Double.parseDouble(fields[1]));
    return new Subtree(domains, range, Double.parseDouble(fields[2]), limit -> 0, null);
  }
}
