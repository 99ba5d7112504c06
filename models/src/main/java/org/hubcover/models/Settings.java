package org.hubcover.models;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.hubcover.instances.InputException;

/**
 * The values given to methods' settings.
 *
 * @param values by setting's name. A switch is on when it is present and not {@code false}
 */
public record Settings(Map<String, String> values) {
  /** Every setting at its default. */
  public static final Settings NONE = new Settings(Map.of());

  /** Copies the map. */
  public Settings {
    values = Map.copyOf(values);
  }

  /** Returns whether a switch is on. */
  public boolean isOn(Setting setting) {
    return text(setting).filter(value -> !value.equals("false")).isPresent();
  }

  /** Returns a setting's value as given. */
  public Optional<String> text(Setting setting) {
    return Optional.ofNullable(values.get(setting.name()));
  }

  /** Returns a setting's value, which must be a number in a closed range. */
  public OptionalDouble number(Setting setting, double least, double most) {
    String text = values.get(setting.name());
    if (text == null) {
      return OptionalDouble.empty();
    }
    String problem =
        "--"
            + setting.name()
            + " is '"
            + text
            + "'. Give a number from "
            + least
            + " to "
            + most
            + ".";
    try {
      double value = new BigDecimal(text.strip()).doubleValue();
      if (value < least || value > most) {
        throw new InputException(problem);
      }
      return OptionalDouble.of(value);
    } catch (NumberFormatException e) {
      throw new InputException(problem, e);
    }
  }

  /** Returns a setting's value, which must be a whole number of at least {@code least}. */
  public OptionalLong count(Setting setting, long least) {
    String text = values.get(setting.name());
    if (text == null) {
      return OptionalLong.empty();
    }
    String problem =
        "--" + setting.name() + " is '" + text + "'. Give a whole number of " + least + " or more.";
    try {
      long value = new BigDecimal(text.strip()).longValueExact();
      if (value < least) {
        throw new InputException(problem);
      }
      return OptionalLong.of(value);
    } catch (NumberFormatException | ArithmeticException e) {
      throw new InputException(problem, e);
    }
  }
}
