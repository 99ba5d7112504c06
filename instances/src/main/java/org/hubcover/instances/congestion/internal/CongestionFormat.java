package org.hubcover.instances.congestion.internal;

import java.util.List;
import java.util.OptionalInt;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.congestion.CapacityOn;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.congestion.TimeMeasure;
import org.hubcover.instances.spi.InstanceFormat;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.JsonValue;
import org.hubcover.instances.spi.SiteRulesJson;

/** The JSON fields of the congestion model. */
public final class CongestionFormat implements InstanceFormat {
  @Override
  public String model() {
    return CongestionInstance.MODEL;
  }

  @Override
  public List<String> fields() {
    return SiteRulesJson.fieldsWith(
        "collection",
        "transfer",
        "distribution",
        "hubs",
        "fixedCost",
        "radius",
        "capacity",
        "capacityOn",
        "serviceTime",
        "time",
        "distance",
        "flow");
  }

  @Override
  public Instance read(String name, List<Node> nodes, JsonValue fields) {
    return new CongestionInstance(
        name,
        nodes,
        fields.get("distance").matrix(),
        fields.get("flow").matrix(),
        fields.get("collection").number(),
        fields.get("transfer").number(),
        fields.get("distribution").number(),
        fields.get("fixedCost").vector(),
        fields.has("hubs") ? OptionalInt.of(fields.get("hubs").whole()) : OptionalInt.empty(),
        fields.find("radius").map(JsonValue::vector),
        fields.find("capacity").map(JsonValue::vector),
        fields.find("capacityOn").map(value -> value.choice(CapacityOn.class)),
        fields.find("serviceTime").map(JsonValue::vector),
        fields.find("time").map(value -> value.choice(TimeMeasure.class)),
        SiteRulesJson.read(fields));
  }

  @Override
  public void write(Instance any, JsonObject out) {
    CongestionInstance instance = (CongestionInstance) any;
    SiteRulesJson.write(instance.siteRules(), out);
    out.put("collection", instance.collection())
        .put("transfer", instance.transfer())
        .put("distribution", instance.distribution());
    instance.hubs().ifPresent(hubs -> out.put("hubs", hubs));
    out.put("fixedCost", instance.fixedCost());
    instance.radius().ifPresent(radius -> out.put("radius", radius));
    instance.capacity().ifPresent(capacity -> out.put("capacity", capacity));
    instance.capacityOn().ifPresent(capacityOn -> out.put("capacityOn", capacityOn));
    instance.serviceTime().ifPresent(serviceTime -> out.put("serviceTime", serviceTime));
    instance.time().ifPresent(time -> out.put("time", time));
    out.put("distance", instance.distance()).put("flow", instance.flow());
  }
}
