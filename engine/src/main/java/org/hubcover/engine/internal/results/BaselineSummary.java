package org.hubcover.engine.internal.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Tolerance;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Objective;

/**
 * Holds a result against its baseline. It says "no design" only of a complete front.
 *
 * @param <D> the model's type of design
 */
public final class BaselineSummary<D> {
  private static final Tolerance SAME = Tolerance.ROUNDING;

  private final Answer<D> result;
  private final Answer<D> baseline;
  private final Heading heading;
  private final boolean whole;

  public BaselineSummary(Answer<D> result, Answer<D> baseline) {
    this.result = result;
    this.baseline = baseline;
    // An empty result that was saved cannot tell whether the instance has a second objective.
    heading = result.heading().withSecond(baseline.heading().hasSecond());
    whole = result.complete() && result.front().resolution().isEmpty();
  }

  public Optional<Point<D>> cheapestAsGood() {
    return baseline.front().points().stream().findFirst().flatMap(this::cheapestAsGood);
  }

  public Optional<Point<D>> bestWithin() {
    return baseline.front().points().stream().findFirst().flatMap(this::bestWithin);
  }

  public List<String> sentences() {
    List<Point<D>> own = baseline.front().points();
    if (own.isEmpty()) {
      return List.of(
          baseline
              .whyInfeasible()
              .map(why -> "The baseline is infeasible, so nothing is compared: " + why + ".")
              .orElse("No allocation was found for the baseline in time, so nothing is compared."));
    }
    List<String> sentences = new ArrayList<>();
    if (own.size() == 1) {
      compare("The baseline has ", own.get(0), sentences);
    } else {
      compare(at(heading.first()), own.get(0), sentences);
      compare(at(heading.second()), own.get(own.size() - 1), sentences);
    }
    if (!own.stream().allMatch(Point::proven) || baseline.stopped()) {
      sentences.add("The baseline's evaluation was stopped, so it may do better than this.");
    }
    if (!baseline.heading().whatIf().brokenRules().isEmpty()) {
      sentences.add("The baseline breaks rules of the instance, which the other designs keep.");
    }
    if (!whole && !result.front().points().isEmpty()) {
      sentences.add("This compares only the designs listed. The whole front may offer more.");
    }
    return sentences;
  }

  private String at(Objective objective) {
    return "Allocated for the best " + objective.name() + ", the baseline has ";
  }

  private void compare(String opening, Point<D> own, List<String> sentences) {
    Objective first = heading.first();
    Objective second = heading.second();
    if (!heading.hasSecond()) {
      sentences.add(opening + value(first, own.first()) + ".");
      sentences.add(
          bestWithin(own)
              .map(best -> capitalised(change(first, own, best, "")))
              .orElse("There is " + noDesign("") + " to compare it with."));
      return;
    }
    sentences.add(
        opening + value(first, own.first()) + " and " + value(second, own.second()) + ".");
    sentences.add(
        cheapestAsGood(own)
            .map(row -> ("For " + asGood(first) + ", ") + change(second, own, row, ""))
            .orElse(capitalised(noDesign(withinLimit()) + " has " + asGood(first) + ".")));
    boolean limited =
        heading.limit().isPresent() && second.signed(heading.limit().getAsDouble()) < own.second();
    String scope = limited ? withinLimit() : "";
    sentences.add(
        bestWithin(own)
            .map(
                row ->
                    ("For " + asGood(second) + (limited ? ", and" + scope : "") + ", ")
                        + change(first, own, row, scope))
            .orElse(capitalised(noDesign(scope) + " has " + asGood(second) + ".")));
  }

  private String change(Objective objective, Point<D> base, Point<D> row, String scope) {
    boolean isFirst = objective.equals(heading.first());
    double own = isFirst ? base.first() : base.second();
    double other = isFirst ? row.first() : row.second();
    if (SAME.same(own, other)) {
      return noDesign(scope) + " has a better " + objective.name() + ".";
    }
    double from = objective.signed(own);
    double to = objective.signed(other);
    String share =
        from == 0
            ? ""
            : " (" + percent(Math.abs(to / from - 1)) + (to > from ? " more)" : " less)");
    String verb = (other < own ? " could " : " would ") + (to > from ? "rise" : "fall") + " to ";
    return (objective.name() + verb + Words.readable(to) + share)
        + (other < own ? "" : whole ? " at best" : " in the best design listed")
        + (", with "
            + Words.printable(hubs(row))
            + "."
            + (other < own ? "" : gain(objective, row, base)));
  }

  private String hubs(Point<D> row) {
    List<List<String>> periods = heading.provider().hubs(result.describe(row));
    return periods.size() > 1 && periods.stream().distinct().count() == 1
        ? String.join("; ", periods.get(0)) + " throughout"
        : heading.provider().summary(result.describe(row));
  }

  /** A design that is worse in one objective may be far better in the other. */
  private String gain(Objective worse, Point<D> row, Point<D> base) {
    boolean inFirst = worse.equals(heading.second());
    double own = inFirst ? base.first() : base.second();
    double other = inFirst ? row.first() : row.second();
    return !heading.hasSecond() || SAME.same(own, other)
        ? ""
        : " That design has " + value(inFirst ? heading.first() : heading.second(), other) + ".";
  }

  private String noDesign(String scope) {
    return whole
        ? "no design" + (heading.whatIf().addsRules() ? " under the added rules" : "") + scope
        : "no design listed";
  }

  private String withinLimit() {
    return heading.limit().isEmpty()
        ? ""
        : " within the limit of "
            + Words.readable(heading.limit().getAsDouble())
            + " on "
            + heading.second().name();
  }

  private Optional<Point<D>> cheapestAsGood(Point<D> own) {
    return result.front().points().stream()
        .filter(point -> point.first() <= SAME.above(own.first()))
        .min(Comparator.comparingDouble(Point::second));
  }

  private Optional<Point<D>> bestWithin(Point<D> own) {
    return result.front().points().stream()
        .filter(point -> point.second() <= SAME.above(own.second()))
        .min(Comparator.comparingDouble(Point::first));
  }

  private static String asGood(Objective objective) {
    return "the same " + objective.name() + (objective.maximised() ? " or more" : " or less");
  }

  private static String value(Objective objective, double minimised) {
    return objective.name() + " " + Words.readable(objective.signed(minimised));
  }

  private static String percent(double share) {
    return share < 0.001 ? "under 0.1%" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  private static String capitalised(String sentence) {
    return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
  }
}
