package org.hubcover.engine.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hubcover.engine.Gap;
import org.hubcover.engine.Shard;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Resolution;
import org.hubcover.epsilon.Window;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.Checks;
import org.hubcover.instances.spi.JsonValue;
import org.hubcover.models.Objective;

/** Reads a saved result as it stands: its points are neither sorted nor trusted. */
public final class ResultReader {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private ResultReader() {}

  public static Answer<Map<String, Object>> read(Path file) {
    if (file.toString().matches("(?i).*\\.(csv|txt|xlsx|geojson|html)")) {
      throw new InputException(
          file
              + " is not a JSON result, the only kind that holds designs. Write one with -o FILE.json.");
    }
    JsonValue root = JsonValue.read(file);
    try {
      double format = root.get("format").number();
      boolean work =
          format == ResultWriter.FORMAT_WITH_WORK_SHARD
              && root.find("shard").filter(shard -> shard.has("split")).isPresent();
      boolean segments =
          (format == ResultWriter.FORMAT_WITH_SEGMENTS || work)
              && root.get("points").list(point -> point.has("joined")).contains(true);
      boolean whatIf = format == ResultWriter.FORMAT_WITH_WHAT_IF && !WhatIf.read(root).isNone();
      if (format == ResultWriter.FORMAT || segments || whatIf || work) {
        Heading heading = heading(root);
        return answer(file.toString(), heading, root, segments)
            .withBaseline(root.find("baseline").map(saved -> baseline(file, heading, saved)));
      }
    } catch (InputException e) {
      throw new InputException(
          file + ": " + e.getMessage() + " Or give a result that pareto or solve wrote as JSON.",
          e);
    }
    throw new InputException(
        file
            + " has format "
            + root.get("format").plain()
            + ", and this hubcover reads format "
            + ResultWriter.FORMAT
            + ", "
            + ResultWriter.FORMAT_WITH_SEGMENTS
            + " for a front with segments, "
            + ResultWriter.FORMAT_WITH_WHAT_IF
            + " with require, forbid or evaluatedHubs, or "
            + ResultWriter.FORMAT_WITH_WORK_SHARD
            + " for a shard with a split. Use the release that wrote it, or a later one.");
  }

  /** Reads one point of a file that holds points as results do. */
  public static Point<Map<String, Object>> point(Heading heading, JsonValue point) {
    return new Point<>(
        value(point, heading.first()),
        heading.hasSecond() ? value(point, heading.second()) : 0,
        point.get("proven").isTrue(),
        point.get("design").fields());
  }

  private static Point<Map<String, Object>> end(Heading heading, JsonValue point) {
    return point(heading, point).withMarks(flag(point, "joined"), flag(point, "open"));
  }

  private static Answer<Map<String, Object>> baseline(Path file, Heading outer, JsonValue saved) {
    WhatIf network = WhatIf.read(saved);
    if (!network.evaluates() || network.addsRules()) {
      throw saved.refusal("a network with evaluatedHubs, and with no added rule");
    }
    Heading heading =
        outer.ofBaseline(network).withSecond(outer.hasSecond() && hasSecond(saved, outer.second()));
    return answer("The baseline of " + file, heading, saved, false);
  }

  private static boolean hasSecond(JsonValue root, Objective second) {
    return root.get("points").list(point -> point).stream()
        .limit(1)
        .allMatch(point -> point.has(second.name()));
  }

  private static Answer<Map<String, Object>> answer(
      String source, Heading heading, JsonValue root, boolean segments) {
    List<JsonValue> saved = root.get("points").list(point -> point);
    Optional<JsonValue> shard = root.find("shard");
    Front.Ending unfinished = flag(root, "stopped") ? Front.Ending.STOPPED : Front.Ending.PARTIAL;
    Front<Map<String, Object>> front =
        new Front<>(
            saved.stream()
                .map(point -> segments ? end(heading, point) : point(heading, point))
                .toList(),
            flag(shard.orElse(root), "complete") ? Front.Ending.COMPLETE : unfinished,
            bounds(heading, root),
            root.find("resolution")
                .map(
                    by ->
                        new Resolution(amount(by, heading.first()), amount(by, heading.second()))));
    Account account =
        new Account(
            source,
            text(root, "method"),
            root.find("solver").map(JsonValue::text),
            list(root, "assistedBy", JsonValue::text),
            Account.Effort.saved(root.find("whyInfeasible").map(JsonValue::text)),
            List.of());
    return Answer.saved(heading, account, front, shard.map(ResultReader::stretch))
        .withAim(root.find("gap").map(ResultReader::aim).orElse(RunAim.PROOF))
        .withMergedShards(list(root, "mergedShards", ResultReader::workShard));
  }

  private static RunAim aim(JsonValue gap) {
    Optional<Gap> claimed =
        gap.find("shown").map(shown -> new Gap(amount(shown), flag(gap, "wholeFront")));
    return gap.find("asked")
        .map(asked -> new RunAim(amount(asked), flag(gap, "askedOfWholeFront"), claimed))
        .orElseGet(() -> new RunAim(0, flag(gap, "wholeFront"), claimed));
  }

  private static double amount(JsonValue amount) {
    Checks.amount(amount.place(), amount.number());
    return amount.number();
  }

  private static Heading heading(JsonValue root) {
    List<JsonValue> points = root.get("points").list(point -> point);
    WhatIf whatIf = WhatIf.read(root);
    if (!whatIf.fits(text(root, "fingerprint"))) {
      throw new InputException(
          "its fingerprint was made for other values of require, forbid or evaluatedHubs. Put them back.");
    }
    List<Objective> objectives =
        list(
            root,
            "objectives",
            each -> new Objective(each.get("name").text(), text(each, "sense").equals("max")));
    if (objectives.size() < 2) {
      // A result from another program may leave out the objectives, which its points then show.
      boolean hasFlow = !points.isEmpty() && points.get(0).has(Objective.FLOW.name());
      Objective first =
          objectives.stream().findFirst().orElse(hasFlow ? Objective.FLOW : Objective.COST);
      objectives = List.of(first, hasFlow ? Objective.COST : Objective.TIME);
    }
    return new Heading(
        root.get("model").text(),
        text(root, "instance"),
        text(root, "fingerprint"),
        objectives.get(0),
        objectives.get(1),
        hasSecond(root, objectives.get(1)),
        root.find("limit").stream().mapToDouble(JsonValue::number).findFirst(),
        whatIf);
  }

  private static List<Bound> bounds(Heading heading, JsonValue root) {
    List<Bound> bounds = new ArrayList<>(list(root, "bounds", bound -> bound(heading, bound)));
    root.find("noDesignWithin")
        .ifPresent(
            limit -> bounds.add(new Bound(heading.second().signed(limit.number()), INFINITY)));
    return bounds;
  }

  private static Bound bound(Heading heading, JsonValue bound) {

    return new Bound(
        bound.has(heading.second().name()) ? value(bound, heading.second()) : INFINITY,
        bound.has(heading.first().name()) ? value(bound, heading.first()) : -INFINITY);
  }

  private static Stretch workShard(JsonValue shard) {
    return Stretch.ofWork(place(shard), shard.get("split").text());
  }

  private static Shard place(JsonValue shard) {
    Shard place = new Shard(shard.get("index").whole(), shard.get("count").whole());
    if (place.index() < 1 || place.index() > place.count()) {
      throw shard.get("index").refusal("a number from 1 to the shard's count");
    }
    return place;
  }

  private static Stretch stretch(JsonValue shard) {
    return shard.has("split")
        ? workShard(shard)
        : new Stretch(
            place(shard),
            new Window(
                shard.find("floor").map(JsonValue::number).orElse(-INFINITY),
                shard.find("ceiling").map(JsonValue::number).orElse(INFINITY)),
            Optional.empty());
  }

  private static double amount(JsonValue resolution, Objective objective) {
    return amount(resolution.get(objective.name()));
  }

  private static double value(JsonValue object, Objective objective) {
    return objective.signed(object.get(objective.name()).number());
  }

  private static boolean flag(JsonValue object, String name) {
    return object.find(name).map(JsonValue::isTrue).orElse(false);
  }

  private static String text(JsonValue object, String name) {
    return object.find(name).map(JsonValue::text).orElse("");
  }

  private static <T> List<T> list(JsonValue object, String name, Function<JsonValue, T> reader) {
    return object.find(name).map(items -> items.list(reader)).orElse(List.of());
  }
}
