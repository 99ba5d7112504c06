package org.hubcover.cli.internal;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.Spelling;
import org.hubcover.instances.spi.Words;

/** A command's parsed flags and operands. Each reader refuses a bad value by its flag's name. */
public final class Arguments {
  private final Command command;
  private final CommandLine line;

  private Arguments(Command command, CommandLine line) {
    this.command = command;
    this.line = line;
  }

  public static Arguments parse(Command command, String... words) {
    Options options = new Options();
    flagsOf(command).forEach(options::addOption);
    String help = "See 'hubcover " + command.name() + " --help'.";
    try {
      DefaultParser parser =
          DefaultParser.builder()
              .setAllowPartialMatching(false)
              .setStripLeadingAndTrailingQuotes(false)
              .get();
      return new Arguments(command, parser.parse(options, words));
    } catch (UnrecognizedOptionException e) {
      List<String> known = options.getOptions().stream().map(Arguments::spelling).toList();
      String flag = e.getOption().split("=", 2)[0];
      throw new InputException(
          known.contains(flag)
              ? flag + " takes no value. Give it alone."
              : command.name()
                  + " has no flag "
                  + flag
                  + ". "
                  + Spelling.suggestOr(flag, known, help),
          e);
    } catch (MissingArgumentException e) {
      String flag = spelling(e.getOption());
      throw new InputException(
          flag + " needs a value. Write " + flag + " " + e.getOption().getArgName() + ".", e);
    } catch (ParseException e) {
      throw new InputException(e.getMessage() + ". " + help, e);
    }
  }

  /** Returns a command's own flags, and those that all take. */
  public static List<Option> flagsOf(Command command) {
    List<Option> flags = new ArrayList<>(command.flags());
    flags.addAll(Flags.EVERYWHERE);
    return flags;
  }

  /** Returns the operands, whose number must lie in a range. */
  public List<String> operands(int least, int most) {
    List<String> operands = line.getArgList();
    String usage = ("Write: hubcover " + command.name() + " " + command.operands()).strip();
    if (operands.size() < least) {
      throw new InputException(command.name() + " is missing an operand. " + usage);
    }
    if (operands.size() > most) {
      throw new InputException(
          command.name() + " did not expect " + Words.quote(operands.get(most)) + ". " + usage);
    }
    return List.copyOf(operands);
  }

  public boolean has(Option flag) {
    return line.hasOption(flag.getLongOpt());
  }

  /** Returns every value of a flag that may be repeated. */
  public List<String> texts(Option flag) {
    String[] values = line.getOptionValues(flag.getLongOpt());
    return values == null ? List.of() : List.of(values);
  }

  public Optional<String> text(Option flag) {
    List<String> values = texts(flag);
    if (values.stream().distinct().count() > 1) {
      throw new InputException(
          spelling(flag) + " is given twice, with different values. Give it once.");
    }
    return values.stream().findFirst();
  }

  public Optional<Path> path(Option flag) {
    return text(flag).map(Arguments::path);
  }

  public static Path path(String text) {
    if (text.isEmpty()) {
      throw new InputException("A file's name is empty. Give a path.");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new InputException(
          Words.quote(text)
              + " is not a path here: "
              + e.getReason()
              + ". Rename the file, or use a UTF-8 locale.",
          e);
    }
  }

  /** Returns a flag's value, which must be a finite number of at least {@code least}. */
  public OptionalDouble number(Option flag, double least) {
    String wanted =
        Double.isInfinite(least) ? "a number" : "a number of " + Words.number(least) + " or more";
    Optional<BigDecimal> value = decimal(flag, wanted);
    if (value.isEmpty()) {
      return OptionalDouble.empty();
    }
    double number = value.get().doubleValue();
    if (number < least || Double.isInfinite(number)) {
      throw refusal(flag, wanted);
    }
    return OptionalDouble.of(number);
  }

  /** Returns a flag's value as a share under 1. It is written as in {@code 1%} or {@code 0.01}. */
  public OptionalDouble share(Option flag) {
    Optional<String> text = text(flag);
    if (text.isEmpty()) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        Shares.parse(text.get()).orElseThrow(() -> refusal(flag, Shares.WANTED)));
  }

  /** Returns a flag's value, which must be a whole number in a closed range. */
  public OptionalLong whole(Option flag, long least, long most) {
    String wanted =
        "a whole number" + (least == Long.MIN_VALUE ? "" : " from " + least + " to " + most);
    Optional<BigDecimal> value = decimal(flag, wanted);
    if (value.isEmpty()) {
      return OptionalLong.empty();
    }
    BigDecimal number = value.get();
    if (number.stripTrailingZeros().scale() > 0
        || number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw refusal(flag, wanted);
    }
    return OptionalLong.of(number.longValue());
  }

  /** Returns the error for a flag whose value is not what was wanted. */
  public InputException refusal(Option flag, String wanted) {
    return new InputException(
        spelling(flag) + " is " + Words.quote(text(flag).orElse("")) + ". Give " + wanted + ".");
  }

  private Optional<BigDecimal> decimal(Option flag, String wanted) {
    try {
      return text(flag).map(String::strip).map(BigDecimal::new);
    } catch (NumberFormatException e) {
      throw refusal(flag, wanted + ", in digits, with no thousands separator or unit");
    }
  }

  private static String spelling(Option flag) {
    return "--" + flag.getLongOpt();
  }
}
