package org.hubcover.reports.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hubcover.engine.Provenance;
import org.hubcover.engine.Question;
import org.hubcover.engine.Result;
import org.hubcover.engine.ResultRow;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.models.Network;

/** What the outputs say alike about a result and its nodes. */
final class Captions {
  private Captions() {}

  static String on(Network network, int node) {
    return network.closed().contains(node) ? "closed" : network.notes().getOrDefault(node, "");
  }

  static boolean addsRules(Question question) {
    return !question.requiredHubs().isEmpty() || !question.forbiddenHubs().isEmpty();
  }

  /** Returns what sets a question apart from its instance, or no text if nothing does. */
  static String whatIf(Question question) {
    List<String> parts = new ArrayList<>();
    if (!question.requiredHubs().isEmpty()) {
      parts.add("Required: " + String.join("; ", question.requiredHubs()));
    }
    if (!question.forbiddenHubs().isEmpty()) {
      parts.add("Forbidden: " + String.join("; ", question.forbiddenHubs()));
    }
    if (!question.evaluatedHubs().isEmpty()) {
      parts.add("Evaluated hubs: " + hubs(question.evaluatedHubs()));
    }
    return String.join(" · ", parts);
  }

  /** Writes hubs as users do: one list if it serves all periods. */
  static String hubs(List<List<String>> periods) {
    return periods.stream()
        .limit(periods.stream().distinct().count() == 1 ? 1 : periods.size())
        .map(names -> String.join("; ", names))
        .collect(Collectors.joining(" | "));
  }

  /** Returns where one of a result's rows stands. No two of them have the same values. */
  static int indexOf(Result<?> result, ResultRow<?> row) {
    return result.rows().stream()
        .map(each -> List.of(each.first(), each.second()))
        .toList()
        .indexOf(List.of(row.first(), row.second()));
  }

  static JsonObject about(Result<?> result) {
    Question question = result.question();
    Provenance ran = result.provenance();
    JsonObject about =
        new JsonObject().put("instance", question.instance()).put("model", question.model());
    question.limit().ifPresent(limit -> about.put("limit", limit));
    if (!question.requiredHubs().isEmpty()) {
      about.put("require", String.join("; ", question.requiredHubs()));
    }
    if (!question.forbiddenHubs().isEmpty()) {
      about.put("forbid", String.join("; ", question.forbiddenHubs()));
    }
    if (!question.evaluatedHubs().isEmpty()) {
      about.put("evaluatedHubs", hubs(question.evaluatedHubs()));
    }
    result.baseline().ifPresent(baseline -> about.put("baseline", hubs(baseline.hubs())));
    about.put("method", ran.method());
    ran.solver().ifPresent(solver -> about.put("solver", solver));
    if (!ran.assistedBy().isEmpty()) {
      about.put("assistedBy", String.join(", ", ran.assistedBy()));
    }
    result.shard().ifPresent(part -> about.put("shard", part.toString()));
    about.put("complete", result.complete());
    result.resolution().ifPresent(by -> about.put("resolution", question.inWords(by)));
    result.gap().ifPresent(gap -> about.put("gap", question.inWords(gap)));
    return about;
  }
}
