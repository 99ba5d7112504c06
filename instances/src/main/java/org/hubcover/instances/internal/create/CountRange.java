package org.hubcover.instances.internal.create;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hubcover.instances.spi.Parameter;

/** A number of hubs as a flag gives it: {@code 3}, {@code 2-4} or, with no most, {@code 2-}. */
public record CountRange(int min, OptionalInt max) {
  private static final Pattern RANGE =
      Pattern.compile("(\\d{1,9})(\\s*(?:-|–|\\.\\.)\\s*(\\d{1,9})?)?");

  /** The range, if the text is one. */
  public static Optional<CountRange> parse(Parameter flag, String text) {
    Matcher range = RANGE.matcher(text.strip());
    if (!range.matches()) {
      return Optional.empty();
    }
    int min = Integer.parseInt(range.group(1));
    String most = range.group(range.group(2) == null ? 1 : 3);
    OptionalInt max = most == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(most));
    if (min > max.orElse(min)) {
      throw Given.refusal(flag, text, "the smaller number first");
    }
    return Optional.of(new CountRange(min, max));
  }
}
