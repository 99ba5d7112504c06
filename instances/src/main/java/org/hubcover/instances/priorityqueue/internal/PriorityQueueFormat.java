package org.hubcover.instances.priorityqueue.internal;

import java.util.List;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;
import org.hubcover.instances.priorityqueue.Level;
import org.hubcover.instances.priorityqueue.Mode;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.priorityqueue.Product;
import org.hubcover.instances.spi.InstanceFormat;
import org.hubcover.instances.spi.JsonObject;
import org.hubcover.instances.spi.JsonValue;
import org.hubcover.instances.spi.SiteRulesJson;

/** The JSON fields of the priority-queue model. */
public final class PriorityQueueFormat implements InstanceFormat {
  @Override
  public String model() {
    return PriorityQueueInstance.MODEL;
  }

  @Override
  public List<String> fields() {
    return SiteRulesJson.fieldsWith(
        "hubs", "radius", "servers", "serviceRate", "levels", "modes", "products");
  }

  @Override
  public Instance read(String name, List<Node> nodes, JsonValue fields) {
    return new PriorityQueueInstance(
        name,
        nodes,
        fields.get("hubs").whole(),
        fields.get("radius").vector(),
        fields.get("servers").vector(),
        fields.get("serviceRate").vector(),
        fields.get("products").list(PriorityQueueFormat::readProduct),
        fields.get("modes").list(PriorityQueueFormat::readMode),
        fields.get("levels").list(PriorityQueueFormat::readLevel),
        SiteRulesJson.read(fields));
  }

  @Override
  public void write(Instance any, JsonObject out) {
    PriorityQueueInstance instance = (PriorityQueueInstance) any;
    SiteRulesJson.write(instance.siteRules(), out);
    out.put("hubs", instance.hubs())
        .put("radius", instance.radius())
        .put("servers", instance.servers())
        .put("serviceRate", instance.serviceRate())
        .put("levels", instance.levels().stream().map(PriorityQueueFormat::levelJson).toList())
        .put("modes", instance.modes().stream().map(PriorityQueueFormat::modeJson).toList())
        .put(
            "products",
            instance.products().stream().map(PriorityQueueFormat::productJson).toList());
  }

  private static Product readProduct(JsonValue value) {
    JsonValue product = value.object("name", "flow", "cost", "time");
    return new Product(
        product.get("name").text(),
        product.get("flow").matrix(),
        product.get("cost").matrix(),
        product.get("time").matrix());
  }

  private static Mode readMode(JsonValue value) {
    JsonValue mode = value.object("name", "alpha", "connectCost", "linkCost", "linkTime");
    return new Mode(
        mode.get("name").text(),
        mode.get("alpha").number(),
        mode.get("connectCost").vector(),
        mode.get("linkCost").list(JsonValue::matrix),
        mode.get("linkTime").list(JsonValue::matrix));
  }

  private static Level readLevel(JsonValue value) {
    JsonValue level = value.object("name", "fixedCost", "capacity");
    return new Level(
        level.get("name").text(), level.get("fixedCost").vector(), level.get("capacity").vector());
  }

  private static JsonObject productJson(Product product) {
    return new JsonObject()
        .put("name", product.name())
        .put("flow", product.flow())
        .put("cost", product.cost())
        .put("time", product.time());
  }

  private static JsonObject modeJson(Mode mode) {
    return new JsonObject()
        .put("name", mode.name())
        .put("alpha", mode.alpha())
        .put("connectCost", mode.connectCost())
        .put("linkCost", mode.linkCost())
        .put("linkTime", mode.linkTime());
  }

  private static JsonObject levelJson(Level level) {
    return new JsonObject()
        .put("name", level.name())
        .put("fixedCost", level.fixedCost())
        .put("capacity", level.capacity());
  }
}
