package org.hubcover.instances.spi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.SiteRules;

/**
 * The site rules in an instance file, for the {@link InstanceFormat} of a model that honours them.
 */
public final class SiteRulesJson {
  private SiteRulesJson() {}

  /** Returns a model's own fields, and then those of the site rules. */
  public static List<String> fieldsWith(String... own) {
    return Stream.concat(
            Stream.of(own), Stream.of("hubCandidates", "requiredHubs", "allowedHubs", "hubGroups"))
        .toList();
  }

  /** Returns the rules among an instance's fields. */
  public static SiteRules read(JsonValue fields) {
    Map<String, List<String>> allowed = new HashMap<>();
    fields
        .find("allowedHubs")
        .ifPresent(
            byNode ->
                byNode
                    .names()
                    .forEach(node -> allowed.put(node, byNode.get(node).list(JsonValue::text))));
    return new SiteRules(
        names(fields, "hubCandidates"),
        names(fields, "requiredHubs").orElse(List.of()),
        allowed,
        fields
            .find("hubGroups")
            .map(groups -> groups.list(SiteRulesJson::readGroup))
            .orElse(List.of()));
  }

  /** Returns an optional field that lists names. */
  public static Optional<List<String>> names(JsonValue fields, String field) {
    return fields.find(field).map(names -> names.list(JsonValue::text));
  }

  /** Adds the rules that there are. */
  public static void write(SiteRules rules, JsonObject out) {
    rules.hubCandidates().ifPresent(names -> out.put("hubCandidates", names));
    if (!rules.requiredHubs().isEmpty()) {
      out.put("requiredHubs", rules.requiredHubs());
    }
    if (!rules.allowedHubs().isEmpty()) {
      out.put("allowedHubs", rules.allowedHubs());
    }
    if (!rules.hubGroups().isEmpty()) {
      out.put("hubGroups", rules.hubGroups().stream().map(SiteRulesJson::toJson).toList());
    }
  }

  private static HubGroup readGroup(JsonValue value) {
    JsonValue group = value.object("name", "nodes", "min", "max");
    return new HubGroup(
        group.get("name").text(),
        group.get("nodes").list(JsonValue::text),
        group.find("min").stream().mapToInt(JsonValue::whole).findAny(),
        group.find("max").stream().mapToInt(JsonValue::whole).findAny());
  }

  private static JsonObject toJson(HubGroup group) {
    JsonObject out = new JsonObject().put("name", group.name()).put("nodes", group.nodes());
    group.min().ifPresent(min -> out.put("min", min));
    group.max().ifPresent(max -> out.put("max", max));
    return out;
  }
}
