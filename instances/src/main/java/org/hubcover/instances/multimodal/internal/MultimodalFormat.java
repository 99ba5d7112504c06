package org.hubcover.instances.multimodal.internal;

import java.util.List;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.multimodal.Mode;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.instances.spi.InstanceFormat;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.JsonValue;
import org.hubcover.instances.spi.SiteRulesJson;

/** The JSON fields of the multimodal model. */
public final class MultimodalFormat implements InstanceFormat {
  @Override
  public String model() {
    return MultimodalInstance.MODEL;
  }

  @Override
  public List<String> fields() {
    return SiteRulesJson.fieldsWith(
        "alpha", "timeBound", "hubs", "modes", "fixedCost", "capacity", "distance", "time", "flow");
  }

  @Override
  public Instance read(String name, List<Node> nodes, JsonValue fields) {
    return new MultimodalInstance(
        name,
        nodes,
        fields.get("distance").matrix(),
        fields.find("time").map(JsonValue::matrix),
        fields.get("flow").matrix(),
        fields.get("alpha").number(),
        fields.get("timeBound").number(),
        fields.get("hubs").whole(),
        fields.get("fixedCost").vector(),
        fields.get("capacity").vector(),
        fields.get("modes").list(MultimodalFormat::readMode),
        SiteRulesJson.read(fields));
  }

  @Override
  public void write(Instance any, JsonObject out) {
    MultimodalInstance instance = (MultimodalInstance) any;
    SiteRulesJson.write(instance.siteRules(), out);
    out.put("alpha", instance.alpha())
        .put("timeBound", instance.timeBound())
        .put("hubs", instance.hubs())
        .put("modes", instance.modes().stream().map(MultimodalFormat::toJson).toList())
        .put("fixedCost", instance.fixedCost())
        .put("capacity", instance.capacity())
        .put("distance", instance.distance());
    instance.time().ifPresent(time -> out.put("time", time));
    out.put("flow", instance.flow());
  }

  private static Mode readMode(JsonValue value) {
    JsonValue mode = value.object("name", "time", "cost");
    return new Mode(mode.get("name").text(), mode.get("time").vector(), mode.get("cost").vector());
  }

  private static JsonObject toJson(Mode mode) {
    return new JsonObject()
        .put("name", mode.name())
        .put("time", mode.time())
        .put("cost", mode.cost());
  }
}
