package org.hubcover.engine.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubcover.epsilon.Bound;
import org.hubcover.epsilon.Front;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.models.Objective;

/** A result as JSON, which {@link ResultReader} reads back. */
public final class ResultWriter {
  static final int FORMAT = 1;

  /** A reader of the first format would take the ends of segments for the whole front. */
  static final int FORMAT_WITH_SEGMENTS = 2;

  /** An earlier reader would take the answer to a what-if for the instance's own. */
  static final int FORMAT_WITH_WHAT_IF = 3;

  /** An earlier reader would take a shard of the work for a stretch of the front. */
  static final int FORMAT_WITH_WORK_SHARD = 4;

  private ResultWriter() {}

  public static <D> String json(Answer<D> answer) {
    JsonObject json = opening(answer.heading());
    if (answer.stretch().flatMap(Stretch::work).isPresent()) {
      json.put("format", FORMAT_WITH_WORK_SHARD);
    } else if (answer.front().hasSegments()) {
      json.put("format", FORMAT_WITH_SEGMENTS);
    } else if (!answer.heading().whatIf().isNone()) {
      json.put("format", FORMAT_WITH_WHAT_IF);
    }
    findings(answer, json);
    answer.baseline().ifPresent(baseline -> json.put("baseline", baseline(baseline)));
    return json.indented();
  }

  private static <D> JsonObject baseline(Answer<D> baseline) {
    JsonObject json = baseline.heading().whatIf().writeTo(new JsonObject());
    baseline.account().effort().whyInfeasible().ifPresent(why -> json.put("whyInfeasible", why));
    findings(baseline, json);
    return json;
  }

  private static <D> void findings(Answer<D> answer, JsonObject json) {
    Heading heading = answer.heading();
    Account account = answer.account();
    Front<D> front = answer.front();
    boolean segments = front.hasSegments();
    json.put("method", account.method());
    json.put("solver", account.solver().isPresent() ? account.solver().get() : JsonObject.NULL);
    if (!account.assistedBy().isEmpty()) {
      json.put("assistedBy", account.assistedBy());
    }
    json.put("complete", answer.complete());
    front
        .resolution()
        .ifPresent(
            by ->
                json.put(
                    "resolution",
                    new JsonObject()
                        .put(heading.first().name(), by.first())
                        .put(heading.second().name(), by.second())));
    json.put("stopped", front.ending() == Front.Ending.STOPPED);
    answer
        .missingShare()
        .ifPresent(
            share ->
                json.put(
                    "missingShare",
                    new JsonObject().put("range", share.range()).put("area", share.area())));
    gap(answer).ifPresent(gap -> json.put("gap", gap));
    answer
        .stretch()
        .ifPresent(part -> json.put("shard", shard(part).put("complete", front.complete())));
    if (!answer.mergedShards().isEmpty()) {
      json.put("mergedShards", answer.mergedShards().stream().map(ResultWriter::shard).toList());
    }
    json.put(
        "points",
        front.points().stream()
            .map(each -> point(heading, each, answer.describe(each), segments))
            .toList());
    bounds(heading, front.bounds(), json);
  }

  /** JSON has no infinity, and earlier readers want a number in every bound. */
  private static void bounds(Heading heading, List<Bound> bounds, JsonObject json) {
    List<JsonObject> finite =
        bounds.stream()
            .filter(bound -> Double.isFinite(bound.first()))
            .map(bound -> bound(heading, bound))
            .toList();
    if (!finite.isEmpty()) {
      json.put("bounds", finite);
    }
    bounds.stream()
        .filter(bound -> bound.first() == Double.POSITIVE_INFINITY)
        .mapToDouble(Bound::limit)
        .max()
        .ifPresent(limit -> json.put("noDesignWithin", heading.second().signed(limit)));
  }

  /** Returns the fields that open every JSON output about one instance. */
  public static JsonObject opening(Heading heading) {
    JsonObject json =
        new JsonObject()
            .put("format", FORMAT)
            .put("model", heading.model())
            .put("instance", heading.instance())
            .put("fingerprint", heading.fingerprint())
            .put("objectives", List.of(objective(heading.first()), objective(heading.second())));
    heading.limit().ifPresent(limit -> json.put("limit", limit));
    return heading.whatIf().writeTo(json);
  }

  public static JsonObject point(Heading heading, Point<?> point, Map<String, Object> design) {
    return point(heading, point, design, false);
  }

  private static JsonObject point(
      Heading heading, Point<?> point, Map<String, Object> design, boolean marked) {
    JsonObject json =
        new JsonObject()
            .put(heading.first().name(), heading.first().signed(point.first()))
            .put(
                heading.second().name(),
                heading.hasSecond() ? heading.second().signed(point.second()) : JsonObject.NULL)
            .put("proven", point.proven());
    if (marked) {
      json.put("joined", point.joined()).put("open", point.open());
    }
    return json.put("design", design);
  }

  private static Map<String, Object> objective(Objective objective) {
    return new JsonObject()
        .put("name", objective.name())
        .put("sense", objective.maximised() ? "max" : "min")
        .fields();
  }

  private static JsonObject bound(Heading heading, Bound bound) {
    return new JsonObject()
        .put(heading.second().name(), heading.second().signed(bound.limit()))
        .put(heading.first().name(), heading.first().signed(bound.first()));
  }

  private static Optional<JsonObject> gap(Answer<?> answer) {
    RunAim aim = answer.aim();
    JsonObject json = new JsonObject();
    if (aim.gap() > 0) {
      json.put("asked", aim.gap()).put("askedOfWholeFront", aim.wholeFront());
    }
    answer
        .gap()
        .ifPresent(gap -> json.put("shown", gap.share()).put("wholeFront", gap.wholeFront()));
    return json.fields().isEmpty() ? Optional.empty() : Optional.of(json);
  }

  private static JsonObject shard(Stretch part) {
    JsonObject json =
        new JsonObject().put("index", part.shard().index()).put("count", part.shard().count());
    return part.work().isPresent()
        ? json.put("split", part.work().get())
        : json.put("floor", part.window().floor()).put("ceiling", part.window().ceiling());
  }
}
