package org.hubcover.instances.spi;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hubcover.instances.HubGroup;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.InputLimits;

/** The checks that instances run on their fields. Each error names the field and the fix. */
public final class Checks {
  private final List<Node> nodes;
  private final Set<String> known = new LinkedHashSet<>();

  /** Checks the nodes, against which the other fields are then checked. */
  public Checks(List<Node> nodes) {
    this.nodes = nodes;
    nodes.forEach(node -> known.add(node.name()));
    length("nodes", nodes.size(), InputLimits.MAX_NODES);
    distinct("nodes", nodes.stream().map(Node::name).toList());
    if (nodes.stream()
            .flatMap(node -> node.position().stream())
            .map(Object::getClass)
            .distinct()
            .count()
        > 1) {
      throw new InputException("nodes mixes x, y with lat, lon. Use one kind of position.");
    }
  }

  public void hubs(String field, int hubs) {
    if (hubs < 1 || hubs > nodes.size()) {
      throw new InputException(
          field
              + " is "
              + hubs
              + ", but the network has "
              + Words.count(nodes.size(), "node")
              + ". Use from 1 to "
              + nodes.size()
              + " hubs.");
    }
  }

  public void matrix(String field, Matrix matrix) {
    onePerNode(field, matrix.size(), "row");
    for (int i = 0; i < matrix.size(); i++) {
      for (int j = 0; j < matrix.size(); j++) {
        if (!isAmount(matrix.get(i, j))) {
          amount(entry(field, i, j), matrix.get(i, j));
        }
      }
    }
  }

  /** Values that are added up or multiplied. */
  public void amounts(String field, Vector values) {
    onePerNode(field, values.size(), "value");
    for (int i = 0; i < values.size(); i++) {
      if (!isAmount(values.get(i))) {
        amount(entry(field, i), values.get(i));
      }
    }
  }

  /** Values that are only compared with, and so may be as large as a number can be. */
  public void limits(String field, Vector values) {
    onePerNode(field, values.size(), "value");
    for (int i = 0; i < values.size(); i++) {
      limit(entry(field, i), values.get(i));
    }
  }

  /** A limit for each pair. */
  public void limits(String field, Matrix values) {
    onePerNode(field, values.size(), "row");
    for (int i = 0; i < values.size(); i++) {
      for (int j = 0; j < values.size(); j++) {
        if (!isAmount(values.get(i, j))) {
          limit(entry(field, i, j), values.get(i, j));
        }
      }
    }
  }

  /** Rules that name only nodes. Whether they can all hold is for a method to find. */
  public void siteRules(SiteRules rules) {
    rules.hubCandidates().ifPresent(names -> nodeNames("hubCandidates", names));
    anyNodeNames("requiredHubs", rules.requiredHubs());
    anyNodeNames("allowedHubs", List.copyOf(rules.allowedHubs().keySet()));
    rules
        .allowedHubs()
        .forEach((node, hubs) -> anyNodeNames("allowedHubs of " + Words.quote(node), hubs));
    distinct("hubGroups", rules.hubGroups().stream().map(HubGroup::name).toList());
    for (HubGroup group : rules.hubGroups()) {
      nodeNames("the group " + Words.quote(group.name()) + " of hubGroups", group.nodes());
    }
  }

  /** At least one name, each of a different node. */
  public void nodeNames(String field, List<String> names) {
    length(field, names.size(), InputLimits.MAX_NODES);
    anyNodeNames(field, names);
  }

  /** Any number of names, each of a different node. */
  public void anyNodeNames(String field, List<String> names) {
    distinct(field, names);

    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException(
            field
                + " names "
                + Words.quote(name)
                + ", which is not a node. "
                + Spelling.suggestOr(name, known, "Use the names in nodes."));
      }
    }
  }

  /** How messages name one node's value of a field. */
  public String entry(String field, int node) {
    return field + "[" + node + "] (node " + quoted(node) + ")";
  }

  public static void amount(String field, double value) {
    limit(field, value);
    if (value > InputLimits.MAX_VALUE) {
      throw new InputException(
          field + " is " + Words.number(value) + ", above the limit of 1e50. Use a larger unit.");
    }
  }

  public static void limit(String field, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(field + " is not a finite number. Use a finite number, 0 or more.");
    }
    if (value < 0) {
      throw new InputException(
          field + " is " + Words.number(value) + ", which is negative. Use 0 or more.");
    }
  }

  public static void between(String field, double value, double least, double most) {
    if (Double.isNaN(value) || value < least || value > most) {
      throw new InputException(
          field
              + " is "
              + Words.number(value)
              + ". Use a number from "
              + Words.number(least)
              + " to "
              + Words.number(most)
              + ".");
    }
  }

  public static void length(String field, int length, int most) {
    if (length == 0) {
      throw new InputException(field + " is empty. Give at least one.");
    }
    if (length > most) {
      throw new InputException(
          field + " has " + length + " entries, and the limit is " + most + ". Use fewer.");
    }
  }

  public static void name(String field, String name) {
    if (name.isBlank()) {
      throw new InputException(field + " is blank. Give a name.");
    }
    if (name.length() > InputLimits.MAX_NAME_LENGTH) {
      throw new InputException(
          field
              + " is longer than the limit of "
              + Words.count(InputLimits.MAX_NAME_LENGTH, "character")
              + ". Shorten it.");
    }
    for (int i = 0; i < name.length(); i = name.offsetByCodePoints(i, 1)) {
      int c = name.codePointAt(i);
      if (c == 0 || c == 0xFFFF || Character.getType(c) == Character.SURROGATE) {
        throw new InputException(
            field + ", " + Words.quote(name) + ", holds a damaged character. Type it again.");
      }
    }
  }

  /** The names of a list of products, modes or levels. */
  public static void kinds(String field, List<String> names) {
    length(field, names.size(), InputLimits.MAX_KINDS);
    for (int i = 0; i < names.size(); i++) {
      name(field + "[" + i + "].name", names.get(i));
    }
    distinct(field, names);
  }

  private static void distinct(String field, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < names.size(); i++) {
      if (!seen.add(names.get(i))) {
        throw new InputException(
            field
                + "["
                + i
                + "] repeats the name "
                + Words.quote(names.get(i))
                + ". Give each name once.");
      }
    }
  }

  private String entry(String field, int from, int to) {
    return field + "[" + from + "][" + to + "] (from " + quoted(from) + " to " + quoted(to) + ")";
  }

  private static boolean isAmount(double value) {
    return value >= 0 && value <= InputLimits.MAX_VALUE;
  }

  private void onePerNode(String field, int count, String noun) {
    if (count != nodes.size()) {
      throw new InputException(
          field
              + " has "
              + Words.count(count, noun)
              + ", but the network has "
              + Words.count(nodes.size(), "node")
              + ". Give one "
              + noun
              + " for each node.");
    }
  }

  private String quoted(int node) {
    return Words.quote(nodes.get(node).name());
  }
}
