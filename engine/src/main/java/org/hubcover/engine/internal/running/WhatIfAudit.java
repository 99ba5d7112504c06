package org.hubcover.engine.internal.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hubcover.engine.internal.results.Answer;
import org.hubcover.engine.internal.results.Audit;
import org.hubcover.engine.internal.results.WhatIf;
import org.hubcover.epsilon.Point;
import org.hubcover.instances.InputException;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.Problem;

/** Holds a result, and its baseline, against the questions that they record. */
public final class WhatIfAudit {
  private WhatIfAudit() {}

  /** Returns what is wrong with a result of a problem as it was opened. */
  public static List<String> faults(Problem<?> own, Answer<?> answer) {
    if (!answer.heading().model().equals(own.model())) {
      return Audit.faults(own, answer);
    }
    WhatIf saved = answer.heading().whatIf();
    PosedProblem<?> posed;
    try {
      posed = PosedProblem.of(own, saved);
    } catch (InputException e) {
      return List.of(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""));
    }
    List<String> faults = new ArrayList<>(Audit.faults(posed.problem(), answer));
    if (posed.conflict().isPresent() && !answer.front().points().isEmpty()) {
      faults.add("it has designs, but " + saved.qualify(posed.conflict().get()));
    }
    // By their number, as another release may word them otherwise.
    int broken = posed.whatIf().brokenRules().size();
    if (broken != saved.brokenRules().size()) {
      faults.add(
          "its hubs break %s, but brokenRules lists %d"
              .formatted(Words.count(broken, "rule"), saved.brokenRules().size()));
    }
    if (answer.baseline().isPresent()) {
      faults(own, answer.baseline().get()).forEach(fault -> faults.add("baseline: " + fault));
      if (faults.isEmpty() && posed.conflict().isEmpty() && isRefuted(posed.problem(), answer)) {
        faults.add("its baseline meets every rule, and beats what it calls proven");
      }
    }
    return faults;
  }

  /** Returns a result with a problem's own designs, if it passes its check. */
  public static <D> Answer<D> restore(Problem<D> own, Answer<?> saved) {
    List<String> faults = faults(own, saved);
    if (!faults.isEmpty()) {
      throw new InputException(
          "%s fails its check: %s. Open the instance that it was made from."
              .formatted(saved.account().source(), faults.get(0)));
    }
    return saved
        .restored(PosedProblem.of(own, saved.heading().whatIf()).shown())
        .withBaseline(saved.baseline().map(baseline -> baseline.restored(own)));
  }

  /** A shard is complete only in its own stretch, and a resolution leaves room for better. */
  private static boolean isRefuted(Problem<?> problem, Answer<?> answer) {
    if (answer.stretch().isPresent() || answer.front().resolution().isPresent()) {
      return false;
    }
    for (Point<Map<String, Object>> point :
        answer.baseline().orElseThrow().described().front().points()) {
      if (point.second() <= answer.heading().ceiling(problem)
          && Audit.faultsOfSaved(problem, point).isEmpty()
          && Audit.rulesOut(answer.front(), point)) {
        return true;
      }
    }
    return false;
  }
}
