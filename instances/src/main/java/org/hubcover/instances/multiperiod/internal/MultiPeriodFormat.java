package org.hubcover.instances.multiperiod.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.multiperiod.Allocation;
import org.hubcover.instances.multiperiod.MultiPeriodInstance;
import org.hubcover.instances.multiperiod.Period;
import org.hubcover.instances.spi.InstanceFormat;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.JsonValue;
import org.hubcover.instances.spi.SiteRulesJson;

/** The JSON fields of the multi-period model. */
public final class MultiPeriodFormat implements InstanceFormat {
  @Override
  public String model() {
    return MultiPeriodInstance.MODEL;
  }

  @Override
  public List<String> fields() {
    return SiteRulesJson.fieldsWith(
        "alpha", "radius", "allocation", "existingHubs", "distance", "periods");
  }

  @Override
  public Instance read(String name, List<Node> nodes, JsonValue fields) {
    JsonValue radius = fields.get("radius");
    Optional<Matrix> pairRadius = radius.isList() ? Optional.of(radius.matrix()) : Optional.empty();
    return new MultiPeriodInstance(
        name,
        nodes,
        fields.get("distance").matrix(),
        fields.get("alpha").number(),
        pairRadius.map(Matrix::largest).orElseGet(radius::number),
        fields
            .find("allocation")
            .map(value -> value.choice(Allocation.class))
            .orElse(Allocation.SINGLE),
        fields.get("periods").list(period -> readPeriod(period, nodes.size())),
        pairRadius,
        SiteRulesJson.names(fields, "existingHubs").orElse(List.of()),
        SiteRulesJson.read(fields));
  }

  @Override
  public void write(Instance any, JsonObject out) {
    MultiPeriodInstance instance = (MultiPeriodInstance) any;
    SiteRulesJson.write(instance.siteRules(), out);
    if (!instance.existingHubs().isEmpty()) {
      out.put("existingHubs", instance.existingHubs());
    }
    out.put("alpha", instance.alpha())
        .put("radius", instance.pairRadius().map(Object.class::cast).orElse(instance.radius()))
        .put("allocation", instance.allocation())
        .put("distance", instance.distance())
        .put("periods", instance.periods().stream().map(MultiPeriodFormat::toJson).toList());
  }

  private static Period readPeriod(JsonValue value, int nodes) {
    JsonValue period =
        value.object(
            "hubs",
            "flow",
            "openCost",
            "closeCost",
            "operatingCost",
            "budget",
            "capacity",
            "hubCandidates",
            "requiredHubs");
    JsonValue hubs = period.get("hubs");
    boolean range = hubs.isObject();
    if (range) {
      hubs.object("min", "max");
    }
    return new Period(
        range ? hubs.find("max").map(JsonValue::whole).orElse(nodes) : hubs.whole(),
        period.get("flow").matrix(),
        period.get("openCost").vector(),
        period.get("closeCost").vector(),
        range ? hubs.find("min").map(JsonValue::whole).orElse(1) : hubs.whole(),
        period.find("operatingCost").map(JsonValue::vector),
        period.has("budget")
            ? OptionalDouble.of(period.get("budget").number())
            : OptionalDouble.empty(),
        period.find("capacity").map(JsonValue::vector),
        SiteRulesJson.names(period, "hubCandidates"),
        SiteRulesJson.names(period, "requiredHubs"));
  }

  private static JsonObject toJson(Period period) {
    JsonObject out =
        new JsonObject()
            .put(
                "hubs",
                period.minHubs() == period.hubs()
                    ? period.hubs()
                    : new JsonObject().put("min", period.minHubs()).put("max", period.hubs()));
    period.budget().ifPresent(budget -> out.put("budget", budget));
    period.hubCandidates().ifPresent(names -> out.put("hubCandidates", names));
    period.requiredHubs().ifPresent(names -> out.put("requiredHubs", names));
    out.put("openCost", period.openCost()).put("closeCost", period.closeCost());
    period.operatingCost().ifPresent(cost -> out.put("operatingCost", cost));
    period.capacity().ifPresent(capacity -> out.put("capacity", capacity));
    return out.put("flow", period.flow());
  }
}
