package org.hubcover.engine;

import java.util.List;
import java.util.Optional;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.BaselineSummary;

/**
 * A network that a result is compared with, such as today's. It is evaluated under the instance's
 * own rules, with neither the result's added rules nor its limit.
 *
 * @param <D> the model's type of design
 */
public final class Baseline<D> {
  private final Answer<D> compared;
  private final Result<D> own;
  private final BaselineSummary<D> summary;

  Baseline(Answer<D> compared, Answer<D> own) {
    this.compared = compared;
    this.own = new Result<>(own);
    summary = new BaselineSummary<>(compared, own);
  }

  /** Returns the names of its hubs: one list, or one for each period. */
  public List<List<String>> hubs() {
    return own.question().evaluatedHubs();
  }

  /**
   * Returns what these hubs can do at best: several rows where allocations trade one objective
   * against the other, and none if no allocation exists or was found in time. A proven row is best
   * for these hubs.
   */
  public List<ResultRow<D>> rows() {
    return own.rows();
  }

  /** Returns whether its evaluation ended early, so that it may do better than its rows. */
  public boolean stopped() {
    return own.stopped();
  }

  /** Returns a sentence for each hub count, budget or site rule that the network breaks. */
  public List<String> warnings() {
    return own.question().brokenRules();
  }

  /**
   * Returns the result's row with the best second objective, among those that are as good in the
   * first as the first of {@link #rows}: what the same flow could cost.
   */
  public Optional<ResultRow<D>> cheapestAsGood() {
    return summary.cheapestAsGood().map(point -> new ResultRow<>(compared, point));
  }

  /**
   * Returns the result's row with the best first objective, among those within the second of the
   * first of {@link #rows}: what the same money could cover.
   */
  public Optional<ResultRow<D>> bestWithin() {
    return summary.bestWithin().map(point -> new ResultRow<>(compared, point));
  }

  /** Returns the comparison in whole sentences, which claim no more than the result proves. */
  public List<String> sentences() {
    return summary.sentences();
  }
}
