package org.hubcover.cli.internal.solving;

import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.cli.Option;
import org.hubcover.cli.internal.Arguments;
import org.hubcover.cli.internal.Command;
import org.hubcover.cli.internal.ExitCode;
import org.hubcover.cli.internal.FlagGroup;
import org.hubcover.cli.internal.Flags;
import org.hubcover.cli.internal.Terminal;
import org.hubcover.instances.InputException;

/** {@code pareto}: the whole front, a sample of it, or a shard. */
public final class ParetoCommand implements Command {
  private static final int MOST_POINTS = 1_000_000;
  static final Option POINTS =
      Flags.valued("points", "N", "at most N points, spread over the front, with both ends");
  private static final Option SHARD =
      Flags.valued("shard", "K/N", "part K of N of the work; join the JSON results with merge");

  @Override
  public String name() {
    return "pareto";
  }

  @Override
  public String operands() {
    return "INSTANCE";
  }

  @Override
  public String summary() {
    return "Find every non-dominated design, and prove that none is missing.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "plan.json --report front.html",
        "plan.json --points 10 --time-limit 60 -o front.xlsx",
        "plan.json --forbid Cedar --baseline \"Ash; Cedar\"");
  }

  @Override
  public List<Option> flags() {
    return FlagGroup.flatten(groups(List.of()));
  }

  @Override
  public List<FlagGroup> groups(List<String> operands) {
    return Request.groups(
        List.of(POINTS, Flags.GAP, Flags.METHOD), Request.WHAT_IF, Flags.CHECKPOINT, SHARD);
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) {

    if (!arguments.has(SHARD)) {
      return front(arguments, terminal);
    }
    if (arguments.has(POINTS)) {
      throw new InputException(
          "--shard splits the whole front, and --points samples it. Give one of them.");
    }
    Matcher part =
        Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})")
            .matcher(arguments.text(SHARD).orElseThrow());
    if (!part.matches() || Integer.parseInt(part.group(1)) > Integer.parseInt(part.group(2))) {
      throw arguments.refusal(SHARD, "K/N with K from 1 to N, such as 2/4");
    }
    return Delivery.of(
        arguments,
        terminal,
        call -> call.shard(Integer.parseInt(part.group(1)), Integer.parseInt(part.group(2))));
  }

  /** Delivers the whole front, or the sample of {@code --points}. */
  static ExitCode front(Arguments arguments, Terminal terminal) {
    OptionalLong points = arguments.whole(POINTS, 1, MOST_POINTS);
    return Delivery.of(
        arguments,
        terminal,
        call -> points.isPresent() ? call.sample((int) points.getAsLong()) : call.pareto());
  }
}
