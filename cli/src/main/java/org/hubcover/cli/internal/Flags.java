package org.hubcover.cli.internal;

import java.util.List;
import org.apache.commons.cli.Option;

/** The flags that several commands share. */
public final class Flags {
  public static final Option METHOD =
      valued("method", "NAME", "how to solve; the default, auto, is the fastest exact method");
  public static final Option SOLVER =
      valued(
          "solver",
          "NAME",
          "scip, highs, cp-sat, cplex, gurobi or a plug-in; see 'hubcover solvers'");
  public static final Option PARAM =
      valued("param", "NAME=VALUE", "a native parameter of the solver; may be repeated");
  public static final Option CONFIG =
      valued("config", "FILE", "settings to read in place of ./hubcover.properties");
  public static final Option OBJECTIVES =
      valued(
          "objectives",
          "min:NAME,max:NAME",
          "for an MPS or LP file: one or two of its variables or rows, as the objectives");
  public static final Option BUDGET =
      valued("budget", "B", "the most that a design may cost, where cost is the second objective");
  public static final Option MAX_TIME =
      valued(
          "max-time",
          "T",
          "the most time that a design may take, where time is the second objective");
  public static final Option TIME_LIMIT =
      valued("time-limit", "SECONDS", "stop then, and write what was found");
  public static final Option GAP =
      valued(
          "gap", "PERCENT", "end once no design can beat the result by more than this, as in 1%");
  public static final Option THREADS = valued("threads", "N", "the default is every core");
  public static final Option SEED = valued("seed", "N", "of all random choices; the default is 1");
  public static final Option FORMAT =
      valued(
          "format",
          "FORMAT",
          "table, csv or json, and for pareto, solve and evaluate xlsx, geojson or html; the default follows the"
              + " output's extension");
  public static final Option OUTPUT =
      Option.builder("o").longOpt("output").hasArg().argName("FILE").desc("write to a file").get();
  public static final Option REPORT =
      valued("report", "FILE.html", "also write a page with plots and maps");
  public static final Option BACKGROUND =
      valued("background", "FILE.geojson", "borders or a coast, to draw under the page's maps");
  public static final Option HUBS =
      valued("hubs", "HUBS", "as in the hubs column: \"A; B\", or by period \"A; B | A; C\"");
  public static final Option REQUIRE =
      valued("require", "NODES", "these must be hubs in every period, as in \"A; B\"");
  public static final Option FORBID = valued("forbid", "NODES", "these may be hubs in no period");
  public static final Option BASELINE =
      valued("baseline", "HUBS", "compare with this network, as in \"A; B\" or \"A; B | A; C\"");
  public static final Option CHECKPOINT =
      valued("checkpoint", "FILE", "keep proven points there, and resume from them");
  public static final Option QUIET = toggle("quiet", "say nothing but errors and warnings");
  public static final Option VERBOSE = toggle("verbose", "log each step, and the solver's own log");
  public static final Option HELP =
      Option.builder("h").longOpt("help").desc("show this help").get();
  public static final Option VERSION = toggle("version", "show the version");

  /** The flags that every command takes. */
  public static final List<Option> EVERYWHERE = List.of(QUIET, VERBOSE, HELP, VERSION);

  private Flags() {}

  public static Option valued(String name, String argument, String description) {
    return Option.builder().longOpt(name).hasArg().argName(argument).desc(description).get();
  }

  public static Option toggle(String name, String description) {
    return Option.builder().longOpt(name).desc(description).get();
  }
}
