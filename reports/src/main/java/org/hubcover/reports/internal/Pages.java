package org.hubcover.reports.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.engine.Comparison;
import org.hubcover.engine.FrontBound;
import org.hubcover.engine.Provenance;
import org.hubcover.engine.Question;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.engine.Trial;
import org.hubcover.instances.spi.JsonObject;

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
    for (ResultRow<?> row : result.rows()) {
      JsonObject design = data.design(row);
      if (segments) {
        design.put("joined", row.joined()).put("open", row.open());
      }
      tradeOff
          .upgradeTo(designs.size())
          .ifPresent(upgrade -> design.put("upgrade", upgrade(upgrade)));
      designs.add(design);
    }
    JsonObject page =
        data.page("front", ran.solver())
            .put("method", ran.method())
            .put("assistedBy", String.join(", ", ran.assistedBy()))
            .put("complete", result.complete())
            .put("resolution", result.resolution().map(question::inWords).orElse(""))
            .put("stopped", result.stopped())
            .put(
                "shard",
                result.shard().map(part -> part.index() + " of " + part.count()).orElse(""))
            .put("priceIsFirst", tradeOff.priceIsFirst())
            .put("knee", tradeOff.knee().orElse(-1))
            .put("bounds", staircase(question, result.bounds()))
            .put("designs", designs);
    return Page.render(question.instance(), ResultTable.of(result, false).aligned(), page.fields());
  }

  public static String of(Comparison<?> comparison, Optional<Outlines> background) {
    PageData data =
        new PageData(comparison.question(), Optional.of(comparison.problem()), background);
    List<JsonObject> trials =
        comparison.trials().stream().map(trial -> trial(trial, data)).toList();
    JsonObject page = data.page("comparison", comparison.solver()).put("trials", trials);
    return Page.render(
        comparison.question().instance(),
        ComparisonTables.table(comparison).aligned(),
        page.fields());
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

  private static JsonObject trial(Trial<?> trial, PageData data) {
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
    trial.best().ifPresent(row -> fields.put("design", data.design(row)));
    return fields;
  }
}
