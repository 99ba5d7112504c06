package org.hubcover.reports.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.engine.Baseline;
import org.hubcover.engine.Comparison;
import org.hubcover.engine.FrontBound;
import org.hubcover.engine.Provenance;
import org.hubcover.engine.Question;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.engine.Trial;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.models.Problem;

/** The page of a result, and of a comparison. */
public final class Pages {
  private Pages() {}

  public static String of(Result<?> result, Optional<Outlines> background) {
    Question question = result.question();
    Provenance ran = result.provenance();
    TradeOff tradeOff = TradeOff.of(result);
    PageData data = new PageData(question, result.problem(), background);
    List<JsonObject> designs = new ArrayList<>();
    boolean segments = result.segments() > 0;
    List<DesignView> views = DesignView.all(result.rows(), result.problem());
    for (DesignView view : views) {
      ResultRow<?> row = view.row();
      JsonObject design = data.design(view);
      if (segments) {
        design.put("joined", row.joined()).put("open", row.open());
      }
      tradeOff
          .upgradeTo(designs.size())
          .ifPresent(upgrade -> design.put("upgrade", upgrade(upgrade)));
      designs.add(design);
    }
    Optional<JsonObject> baseline = result.baseline().map(own -> baseline(result, own, data));
    JsonObject page =
        data.page("front", ran.solver())
            .put("method", ran.method())
            .put("assistedBy", String.join(", ", ran.assistedBy()))
            .put("complete", result.complete())
            .put("gap", result.gap().map(question::inWords).orElse(""))
            .put("resolution", result.resolution().map(question::inWords).orElse(""))
            .put("stopped", result.stopped())
            .put(
                "shard",
                result.shard().map(part -> part.index() + " of " + part.count()).orElse(""))
            .put("priceIsFirst", tradeOff.priceIsFirst())
            .put("knee", tradeOff.knee().orElse(-1))
            .put("bounds", staircase(question, result.bounds()))
            .put("addsRules", Captions.addsRules(question))
            .put("evaluates", !question.evaluatedHubs().isEmpty())
            .put("brokenRules", question.brokenRules())
            .put("whyInfeasible", result.whyInfeasible().orElse(""))
            .put("designs", designs);
    baseline.ifPresent(fields -> page.put("baseline", fields));
    SiteTally.of(result, views).ifPresent(tally -> page.put("tally", tally.describe()));
    return Page.render(
        question.instance(), Captions.whatIf(question), plain(result), page.fields());
  }

  public static String of(Comparison<?> comparison, Optional<Outlines> background) {
    PageData data =
        new PageData(comparison.question(), Optional.of(comparison.problem()), background);
    List<JsonObject> trials =
        comparison.trials().stream()
            .map(trial -> trial(trial, comparison.problem(), data))
            .toList();
    JsonObject page = data.page("comparison", comparison.solver()).put("trials", trials);
    return Page.render(
        comparison.question().instance(),
        Captions.whatIf(comparison.question()),
        ComparisonTables.table(comparison).aligned(),
        page.fields());
  }

  private static String plain(Result<?> result) {
    List<String> lines = new ArrayList<>(List.of(ResultTable.of(result, false).aligned()));
    lines.addAll(result.question().brokenRules());
    result.baseline().ifPresent(baseline -> lines.addAll(baseline.sentences()));
    result.baseline().ifPresent(baseline -> lines.addAll(baseline.warnings()));
    return String.join("\n", lines);
  }

  private static JsonObject baseline(Result<?> result, Baseline<?> baseline, PageData data) {
    return new JsonObject()
        .put("hubs", Captions.hubs(baseline.hubs()))
        .put("designs", DesignView.ofBaseline(result).stream().map(data::design).toList())
        .put("sentences", baseline.sentences())
        .put("brokenRules", baseline.warnings())
        .put(
            "sameFirst",
            baseline.cheapestAsGood().map(row -> Captions.indexOf(result, row)).orElse(-1))
        .put(
            "sameSecond",
            baseline.bestWithin().map(row -> Captions.indexOf(result, row)).orElse(-1));
  }

  private static Map<String, Object> upgrade(TradeOff.Upgrade upgrade) {
    return new JsonObject()
        .put("from", upgrade.from())
        .put("extra", upgrade.extra())
        .put("gain", upgrade.gain())
        .put("rate", upgrade.rate())
        .fields();
  }

  /**
   * Returns [limit, bound] from the tightest limit on. A bound also holds within every tighter
   * limit, so one that says less than a looser limit's is left out.
   */
  private static List<List<Double>> staircase(Question question, List<FrontBound> bounds) {
    List<List<Double>> steps = new ArrayList<>();
    double tightest = Double.NEGATIVE_INFINITY;
    Comparator<FrontBound> byLimit =
        Comparator.comparingDouble(bound -> question.second().signed(bound.limit()));
    for (FrontBound bound : bounds.stream().sorted(byLimit.reversed()).toList()) {
      double floor = question.first().signed(bound.best());
      if (floor > tightest && Double.isFinite(floor)) {
        tightest = floor;
        steps.add(0, List.of(bound.limit(), bound.best()));
      }
    }
    return steps;
  }

  private static JsonObject trial(Trial<?> trial, Problem<?> problem, PageData data) {
    Provenance ran = trial.provenance();
    JsonObject fields =
        new JsonObject()
            .put("method", ran.method())
            .put("exact", trial.exact())
            .put("bound", trial.bound())
            .put("gap", trial.gap())
            .put("cuts", trial.cuts())
            .put("seconds", ran.seconds())
            .put(
                "iterations",
                ran.iterations().stream().map(at -> List.of(at.lower(), at.upper())).toList());
    trial
        .best()
        .ifPresent(
            row -> fields.put("design", data.design(DesignView.of(row, Optional.of(problem)))));
    return fields;
  }
}
