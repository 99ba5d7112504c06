package org.hubcover.instances.hierarchical.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.spi.InstanceFormat;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.JsonValue;
import org.hubcover.instances.spi.SiteRulesJson;

/** The JSON fields of the hierarchical model. */
public final class HierarchicalFormat implements InstanceFormat {
  @Override
  public String model() {
    return HierarchicalInstance.MODEL;
  }

  @Override
  public List<String> fields() {
    return SiteRulesJson.fieldsWith(
        "hubs",
        "centralHubs",
        "alphaHub",
        "alphaCentral",
        "timeAlphaHub",
        "timeAlphaCentral",
        "timeBound",
        "centralCandidates",
        "hubCapacity",
        "centralCapacity",
        "distance",
        "time",
        "flow");
  }

  @Override
  public Instance read(String name, List<Node> nodes, JsonValue fields) {
    return new HierarchicalInstance(
        name,
        nodes,
        fields.get("distance").matrix(),
        fields.find("time").map(JsonValue::matrix),
        fields.get("flow").matrix(),
        fields.get("hubs").whole(),
        fields.get("centralHubs").whole(),
        fields.get("alphaHub").number(),
        fields.get("alphaCentral").number(),
        fields.get("timeAlphaHub").number(),
        fields.get("timeAlphaCentral").number(),
        fields.has("timeBound")
            ? OptionalDouble.of(fields.get("timeBound").number())
            : OptionalDouble.empty(),
        Optional.empty(),
        fields.find("centralCandidates").map(names -> names.list(JsonValue::text)),
        fields.find("hubCapacity").map(JsonValue::vector),
        fields.find("centralCapacity").map(JsonValue::vector),
        SiteRulesJson.read(fields));
  }

  @Override
  public void write(Instance any, JsonObject out) {
    HierarchicalInstance instance = (HierarchicalInstance) any;
    out.put("hubs", instance.hubs())
        .put("centralHubs", instance.centralHubs())
        .put("alphaHub", instance.alphaHub())
        .put("alphaCentral", instance.alphaCentral())
        .put("timeAlphaHub", instance.timeAlphaHub())
        .put("timeAlphaCentral", instance.timeAlphaCentral());
    instance.timeBound().ifPresent(bound -> out.put("timeBound", bound));
    SiteRulesJson.write(instance.siteRules(), out);
    instance.centralCandidates().ifPresent(names -> out.put("centralCandidates", names));
    instance.hubCapacity().ifPresent(capacity -> out.put("hubCapacity", capacity));
    instance.centralCapacity().ifPresent(capacity -> out.put("centralCapacity", capacity));
    out.put("distance", instance.distance());
    instance.time().ifPresent(time -> out.put("time", time));
    out.put("flow", instance.flow());
  }
}
