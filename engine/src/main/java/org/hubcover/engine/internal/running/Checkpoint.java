package org.hubcover.engine.internal.running;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.hubcover.engine.internal.results.Audit;
import org.hubcover.engine.internal.results.Heading;
import org.hubcover.engine.internal.results.ResultReader;
import org.hubcover.engine.internal.results.ResultWriter;
import org.hubcover.engine.internal.results.WhatIf;
import org.hubcover.epsilon.Point;
import org.hubcover.epsilon.Step;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.AtomicFile;
import org.hubcover.instances.spi.Fingerprints;
import org.hubcover.instances.spi.Heap;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.JsonValue;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Problem;

/**
 * The proven steps of an instance's front, in a file that is replaced whole after each step. Steps
 * hold for any method, solver, budget or shard. It also keeps the bookmarks of unfinished runs.
 *
 * @param <D> the model's type of design
 */
final class Checkpoint<D> {
  private static final int FORMAT = 1;

  /** A reader of the first format would take a sloped step for a gap with no point in it. */
  private static final int FORMAT_WITH_SEGMENTS = 2;

  private static final String KIND = "checkpoint";
  private static final String CHECKSUM = "checksum";

  private final Path file;
  private final Problem<D> problem;
  private final Heading heading;
  private final List<Step<D>> steps = new ArrayList<>();
  private final List<Object> savedSteps = new ArrayList<>();
  private final Map<String, String> bookmarks = new TreeMap<>();
  private double emptyUpTo = Double.NEGATIVE_INFINITY;

  /** Opens a checkpoint, or starts one. A file that is refused is left as it is. */
  Checkpoint(Path file, Problem<D> problem, Heading heading) {
    this.file = file;
    this.problem = problem;
    this.heading = heading;
    if (heading.fingerprint().isEmpty()) {
      throw new InputException("--checkpoint needs the instance in a file, not a pipe.");
    }
    if (Files.exists(file)) {
      load();
    } else {
      save();
    }
  }

  List<Step<D>> steps() {
    return List.copyOf(steps);
  }

  /**
   * Returns whether the sweep must go through the steps again, which takes no solve. Only the sweep
   * knows how far an own model's next limit lies under a point, and what that leaves open.
   */
  boolean isReplayed() {
    return heading.provider().hasExactValues();
  }

  /** Returns the highest limit within which no design is proven to exist. */
  double emptyUpTo() {
    return emptyUpTo;
  }

  /** Keeps some steps and, if present, the limit under which the front has ended. */
  synchronized void add(List<Step<D>> more, OptionalDouble end) {
    int before = steps.size();
    for (Step<D> step : more) {
      if (steps.stream().noneMatch(known -> holds(known, step))) {
        keep(step);
      }
    }
    if (steps.size() > before || end.orElse(emptyUpTo) > emptyUpTo) {
      emptyUpTo = Math.max(emptyUpTo, end.orElse(emptyUpTo));
      save();
    }
  }

  /** Returns how far a run for some question got, or "". */
  synchronized String bookmark(String question) {
    return bookmarks.getOrDefault(question, "");
  }

  /** Keeps a bookmark, or forgets it if it is "". */
  synchronized void keepBookmark(String question, String text) {
    if (!text.equals(bookmark(question))) {
      bookmarks.put(question, text);
      bookmarks.remove(question, "");
      save();
    }
  }

  private static boolean holds(Step<?> known, Step<?> step) {
    return step.sloped()
        ? known.sloped()
            && known.point().second() <= step.point().second()
            && step.limit() <= known.limit()
        : known.answers(step.limit());
  }

  private void keep(Step<D> step) {
    Point<D> point = Audit.recomputed(problem, step.point());
    steps.add(step);
    JsonObject saved = new JsonObject().put("limit", step.limit());
    if (step.sloped()) {
      saved.put("sloped", true);
    }
    savedSteps.add(
        saved.put("point", ResultWriter.point(heading, point, problem.describe(point.design()))));
  }

  private void save() {
    JsonObject fields =
        new JsonObject()
            .put("format", steps.stream().anyMatch(Step::sloped) ? FORMAT_WITH_SEGMENTS : FORMAT)
            .put("kind", KIND)
            .put("model", heading.model())
            .put("instance", heading.instance())
            .put("fingerprint", heading.fingerprint())
            .putAll(heading.whatIf().writeTo(new JsonObject()).fields())
            .put("emptyUpTo", emptyUpTo)
            .put("steps", savedSteps);
    if (!bookmarks.isEmpty()) {
      fields.put(
          "bookmarks",
          bookmarks.entrySet().stream()
              .map(
                  entry ->
                      new JsonObject()
                          .put("question", entry.getKey())
                          .put("text", entry.getValue()))
              .toList());
    }
    fields.put(CHECKSUM, checksum(fields.fields()));
    AtomicFile.write(file, fields.indented().getBytes(StandardCharsets.UTF_8));
  }

  private void load() {
    JsonValue root = unlessDamaged(() -> JsonValue.read(file));
    Map<String, Object> fields = root.isObject() ? root.fields() : new HashMap<>();
    if (!KIND.equals(fields.get("kind"))) {
      throw refusal("is not a checkpoint");
    }
    if (!(fields.get("format") instanceof Number format)
        || (format.doubleValue() != FORMAT && format.doubleValue() != FORMAT_WITH_SEGMENTS)) {
      throw refusal(
          "has format "
              + fields.get("format")
              + ", and this hubcover reads format "
              + FORMAT
              + " or "
              + FORMAT_WITH_SEGMENTS);
    }
    Object saved = fields.remove(CHECKSUM);
    if (!checksum(fields).equals(saved)) {
      throw refusal("is damaged: its checksum does not match");
    }
    WhatIf asked = unlessDamaged(() -> WhatIf.read(root));
    if (!asked.asksTheSame(heading.whatIf())) {
      throw refusal(
          "was made with " + asked.inWords() + ", and this run has " + heading.whatIf().inWords());
    }
    if (!heading.fingerprint().equals(fields.get("fingerprint"))) {
      throw refusal(
          "is of another instance, "
              + Words.quote(String.valueOf(fields.get("instance")))
              + ", or of this one before its file or its --objectives changed");
    }
    Set<List<Double>> seen = new HashSet<>();
    for (Step<D> step : unlessDamaged(() -> root.get("steps").list(this::step))) {
      // Version 0.1.0 repeated a point to close the gap that its step had left, without a proof.
      if (step.sloped()
          || seen.add(List.of(step.point().first(), step.point().second()))
          || !isReplayed()) {
        keep(step);
      }
    }
    unlessDamaged(() -> root.find("bookmarks").map(all -> all.list(Checkpoint::savedBookmark)))
        .ifPresent(all -> all.forEach(entry -> bookmarks.put(entry.getKey(), entry.getValue())));
    emptyUpTo =
        unlessDamaged(() -> root.find("emptyUpTo").map(JsonValue::number))
            .orElse(Double.NEGATIVE_INFINITY);
  }

  private static Map.Entry<String, String> savedBookmark(JsonValue saved) {
    return Map.entry(saved.get("question").text(), saved.get("text").text());
  }

  private Step<D> step(JsonValue step) {
    Point<Map<String, Object>> point = ResultReader.point(heading, step.get("point"));
    List<String> faults = Audit.faultsOfSaved(problem, point);
    if (!faults.isEmpty()) {
      throw new InputException("at " + step.get("point").place() + ", " + faults.get(0));
    }
    return new Step<>(
        step.find("limit").map(JsonValue::number).orElse(Double.POSITIVE_INFINITY),
        Audit.restore(problem, point),
        step.find("sloped").map(JsonValue::isTrue).orElse(false));
  }

  private <T> T unlessDamaged(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (InputException e) {
      throw Heap.ranOut(e) ? e : refusal("is damaged (" + e.getMessage() + ")");
    }
  }

  private static String checksum(Map<String, Object> fields) {
    return Fingerprints.ofText(JsonObject.compact(fields));
  }

  private InputException refusal(String why) {
    return new InputException(
        "The checkpoint "
            + file
            + " "
            + why
            + ". It is left as it is. Name another file, or delete it to start again.");
  }
}
