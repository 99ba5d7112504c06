package org.hubcover.engine.internal.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hubcover.instances.spi.Fingerprints;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.JsonValue;
import org.hubcover.instances.spi.Words;

/**
 * What a question adds to its instance. Names are in node order, so equal questions are equal.
 *
 * @param required hubs that every period must have
 * @param forbidden nodes that are a hub in no period
 * @param hubs the network that is evaluated, with one list for each period, or none
 * @param brokenRules the instance's rules that this network breaks
 */
public record WhatIf(
    List<String> required,
    List<String> forbidden,
    List<List<String>> hubs,
    List<String> brokenRules) {
  public static final WhatIf NONE = new WhatIf(List.of(), List.of(), List.of(), List.of());
  private static final String MARK = " what-if:";

  public WhatIf {
    required = List.copyOf(required);
    forbidden = List.copyOf(forbidden);
    hubs = hubs.stream().map(List::copyOf).toList();
    brokenRules = List.copyOf(brokenRules);
  }

  public static WhatIf read(JsonValue object) {
    return new WhatIf(
        texts(object, "require"),
        texts(object, "forbid"),
        object
            .find("evaluatedHubs")
            .map(periods -> periods.list(period -> period.list(JsonValue::text)))
            .orElse(List.of()),
        texts(object, "brokenRules"));
  }

  public WhatIf withRequired(List<String> names) {
    return new WhatIf(names, forbidden, hubs, brokenRules);
  }

  public WhatIf withForbidden(List<String> names) {
    return new WhatIf(required, names, hubs, brokenRules);
  }

  public WhatIf withHubs(List<List<String>> network) {
    return new WhatIf(required, forbidden, network, List.of());
  }

  /** Returns whether the question is the instance as it stands. */
  public boolean isNone() {
    return !addsRules() && !evaluates();
  }

  public boolean addsRules() {
    return !required.isEmpty() || !forbidden.isEmpty();
  }

  public boolean evaluates() {
    return !hubs.isEmpty();
  }

  /** Adds the fields that are not empty, and returns the object. */
  public JsonObject writeTo(JsonObject json) {
    putUnlessEmpty(json, "require", required);
    putUnlessEmpty(json, "forbid", forbidden);
    putUnlessEmpty(json, "evaluatedHubs", hubs);
    putUnlessEmpty(json, "brokenRules", brokenRules);
    return json;
  }

  /** Follows an instance's digest, so that whatever compares fingerprints keeps questions apart. */
  public String fingerprint(String digest) {
    return isNone() || digest.isEmpty() ? digest : digest + mark();
  }

  /** Returns whether a fingerprint is unknown, or was made for this question. */
  boolean fits(String fingerprint) {
    return isNone()
        ? !fingerprint.contains(MARK)
        : fingerprint.isEmpty() || fingerprint.endsWith(mark());
  }

  /** Returns whether both ask the same of an instance. */
  public boolean asksTheSame(WhatIf other) {
    return asked().equals(other.asked());
  }

  /** Returns the question for a message, such as {@code --require "A; B"}. */
  public String inWords() {
    List<String> flags = new ArrayList<>();
    if (!required.isEmpty()) {
      flags.add("--require " + quoted(List.of(required)));
    }
    if (!forbidden.isEmpty()) {
      flags.add("--forbid " + quoted(List.of(forbidden)));
    }
    if (evaluates()) {
      flags.add("the hubs " + quoted(hubs));
    }
    return flags.isEmpty() ? "no added rules" : String.join(" and ", flags);
  }

  /** Returns a reason for having no design, after what the user added to the instance. */
  public String qualify(String reason) {
    // Evaluated hubs are solved as required ones, which the user never asked for.
    String plain = evaluates() ? reason.replace("the required hub", "the hub") : reason;
    return isNone() ? reason : "with " + inWords() + ", " + plain.replaceFirst("\\.$", "");
  }

  private static String quoted(List<List<String>> periods) {
    List<List<String>> shown =
        periods.stream().distinct().count() == 1 ? periods.subList(0, 1) : periods;
    return Words.printable(
        shown.stream()
            .map(names -> String.join("; ", names))
            .collect(Collectors.joining(" | ", "\"", "\"")));
  }

  private List<Object> asked() {
    return List.of(required, forbidden, hubs);
  }

  private String mark() {
    return MARK + Fingerprints.ofText(JsonObject.compact(asked()));
  }

  private static void putUnlessEmpty(JsonObject json, String name, List<?> items) {
    if (!items.isEmpty()) {
      json.put(name, items);
    }
  }

  private static List<String> texts(JsonValue object, String name) {
    return object.find(name).map(items -> items.list(JsonValue::text)).orElse(List.of());
  }
}
