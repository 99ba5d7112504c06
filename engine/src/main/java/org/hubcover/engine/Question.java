package org.hubcover.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import org.hubcover.engine.internal.results.Heading;
import org.hubcover.engine.internal.results.ResultWriter;
import org.hubcover.epsilon.Resolution;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Objective;

/** What a result answers: an instance, its objectives, and the user's limit and added rules. */
public final class Question {
  /** Beyond these, a percentage holds only the rounding of its bounds. */
  private static final int NOISELESS_DECIMALS = 6;

  private final Heading heading;

  Question(Heading heading) {
    this.heading = heading;
  }

  /** Returns the model's name. */
  public String model() {
    return heading.model();
  }

  /** Returns the instance's name. */
  public String instance() {
    return heading.instance();
  }

  /** Returns the objective that was optimised. */
  public Objective first() {
    return heading.first();
  }

  /** Returns the objective that was limited. */
  public Objective second() {
    return heading.second();
  }

  /** Returns false if the instance has one objective. */
  public boolean hasSecond() {
    return heading.hasSecond();
  }

  /** Returns the user's limit on the second objective. */
  public OptionalDouble limit() {
    return heading.limit();
  }

  /** Returns the hubs that the user required in every period, beyond the instance's rules. */
  public List<String> requiredHubs() {
    return heading.whatIf().required();
  }

  /** Returns the nodes that the user forbade as hubs in every period. */
  public List<String> forbiddenHubs() {
    return heading.whatIf().forbidden();
  }

  /**
   * Returns the hubs that were evaluated, with one list for each period, or none if the hubs were
   * free. With some, a proven row is best for these hubs only.
   */
  public List<List<String>> evaluatedHubs() {
    return heading.whatIf().hubs();
  }

  /** Returns a sentence for each hub count, budget or site rule that the evaluated hubs break. */
  public List<String> brokenRules() {
    return heading.whatIf().brokenRules();
  }

  /** Returns what the model calls a {@link ResultRow#summary}, such as {@code hubs}. */
  public String summaryTitle() {
    return heading.provider().summaryTitle();
  }

  /** Returns a resolution in words, such as {@code 0.01 in cost and 5 in risk}. */
  public String inWords(Resolution resolution) {
    StringJoiner words = new StringJoiner(" and ");
    if (resolution.first() > 0) {
      words.add(Words.exact(resolution.first()) + " in " + first().name());
    }
    if (resolution.second() > 0) {
      words.add(Words.exact(resolution.second()) + " in " + second().name());
    }
    return words.toString();
  }

  /**
   * Returns a gap as a sentence. Its percentage is rounded up, so that it never promises too much.
   */
  public String inWords(Gap gap) {
    BigDecimal percent =
        BigDecimal.valueOf(100 * gap.share())
            .setScale(NOISELESS_DECIMALS, RoundingMode.HALF_UP)
            .round(new MathContext(3, RoundingMode.UP))
            .stripTrailingZeros();
    String amount =
        (percent.signum() == 0 ? "" : " by more than " + percent.toPlainString() + "%")
            + " in "
            + first().name()
            + ".";
    if (!hasSecond()) {
      return "No design beats it" + amount;
    }
    return gap.wholeFront()
        ? "No design beats the front" + amount
        : "No design that is as good in " + second().name() + " beats a listed one" + amount;
  }

  /** Returns the fields that open every JSON output about this question. */
  public Map<String, Object> describe() {
    return ResultWriter.opening(heading).fields();
  }
}
