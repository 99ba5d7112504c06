package org.hubcover.models.internal.layouts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import org.hubcover.models.internal.layouts.Probe.Open;

/**
 * The open regions, the least bound first. Once there are very many, new ones are taken depth first
 * instead, which keeps their number from growing.
 *
 * @param <D> the model's type of design
 */
final class OpenRegions<D> {
  private static final int MOST_SORTED = 1_000_000;

  private record Stacked<D>(Open<D> open, double leastBound) {}

  private final PriorityQueue<Open<D>> sorted =
      new PriorityQueue<>((a, b) -> Double.compare(a.bound(), b.bound()));
  private final Deque<Stacked<D>> stack = new ArrayDeque<>();

  void add(Open<D> open) {
    if (sorted.size() < MOST_SORTED) {
      sorted.add(open);
    } else {
      stack.push(new Stacked<>(open, Math.min(open.bound(), leastStacked())));
    }
  }

  Open<D> take() {
    return stack.isEmpty() ? sorted.remove() : stack.pop().open;
  }

  boolean isEmpty() {
    return sorted.isEmpty() && stack.isEmpty();
  }

  /** Returns infinity if there is no region. */
  double leastBound() {
    return Math.min(
        leastStacked(), sorted.isEmpty() ? Double.POSITIVE_INFINITY : sorted.element().bound());
  }

  private double leastStacked() {
    return stack.isEmpty() ? Double.POSITIVE_INFINITY : stack.element().leastBound;
  }
}
