package org.hubcover.instances.priorityqueue;

import java.util.List;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Node;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.spi.Checks;
import org.hubcover.instances.spi.Words;

/**
 * Products, modes and priority queues at hubs, after Sedehzadeh, Tavakkoli-Moghaddam and Jolai.
 *
 * @param name a title for reports
 * @param nodes the nodes, in the order of all tables
 * @param hubs how many hubs open
 * @param radius the highest unit cost from a node to each hub
 * @param servers at each hub: whole numbers, 1 or more
 * @param serviceRate of one server at each hub, above 0
 * @param products the highest priority first
 * @param modes the ways to travel between hubs
 * @param levels the sizes of a hub
 * @param siteRules which nodes may be hubs, and which hubs each node may use
 */
public record PriorityQueueInstance(
    String name,
    List<Node> nodes,
    int hubs,
    Vector radius,
    Vector servers,
    Vector serviceRate,
    List<Product> products,
    List<Mode> modes,
    List<Level> levels,
    SiteRules siteRules)
    implements Instance {
  /** The model's name in files and on the command line. */
  public static final String MODEL = "priority-queue";

  private static final int MAX_SERVERS = 100_000;

  /** Throws {@link InputException} at the first field that is not valid. */
  public PriorityQueueInstance {
    nodes = List.copyOf(nodes);
    products = List.copyOf(products);
    modes = List.copyOf(modes);
    levels = List.copyOf(levels);
    Checks checks = new Checks(nodes);
    checks.siteRules(siteRules);
    checks.hubs("hubs", hubs);
    checks.limits("radius", radius);
    checkQueues(checks, servers, serviceRate);
    checkProducts(checks, products);
    checkModes(checks, modes, products.size());
    Checks.kinds("levels", levels.stream().map(Level::name).toList());
    for (int q = 0; q < levels.size(); q++) {
      checks.amounts("levels[" + q + "].fixedCost", levels.get(q).fixedCost());
      checks.limits("levels[" + q + "].capacity", levels.get(q).capacity());
    }
  }

  /** An instance with no site rules. */
  public PriorityQueueInstance(
      String name,
      List<Node> nodes,
      int hubs,
      Vector radius,
      Vector servers,
      Vector serviceRate,
      List<Product> products,
      List<Mode> modes,
      List<Level> levels) {
    this(name, nodes, hubs, radius, servers, serviceRate, products, modes, levels, SiteRules.NONE);
  }

  @Override
  public PriorityQueueInstance withSiteRules(SiteRules rules) {
    return new PriorityQueueInstance(
        name, nodes, hubs, radius, servers, serviceRate, products, modes, levels, rules);
  }

  @Override
  public String model() {
    return MODEL;
  }

  /** The first product's costs, as this model has no distances of its own. */
  @Override
  public Matrix distance() {
    return products.get(0).cost();
  }

  private static void checkQueues(Checks checks, Vector servers, Vector serviceRate) {
    checks.amounts("servers", servers);
    checks.amounts("serviceRate", serviceRate);
    for (int k = 0; k < servers.size(); k++) {
      double count = servers.get(k);
      if (count < 1 || count > MAX_SERVERS || count != Math.rint(count)) {
        throw new InputException(
            checks.entry("servers", k)
                + " is "
                + Words.number(count)
                + ". Use a whole number from 1 to "
                + MAX_SERVERS
                + ".");
      }
      if (serviceRate.get(k) == 0) {
        throw new InputException(checks.entry("serviceRate", k) + " is 0. Use a rate above 0.");
      }
    }
  }

  private static void checkProducts(Checks checks, List<Product> products) {
    Checks.kinds("products", products.stream().map(Product::name).toList());
    for (int c = 0; c < products.size(); c++) {
      checks.matrix("products[" + c + "].flow", products.get(c).flow());
      checks.matrix("products[" + c + "].cost", products.get(c).cost());
      checks.matrix("products[" + c + "].time", products.get(c).time());
    }
  }

  private static void checkModes(Checks checks, List<Mode> modes, int products) {
    Checks.kinds("modes", modes.stream().map(Mode::name).toList());
    for (int m = 0; m < modes.size(); m++) {
      String place = "modes[" + m + "].";
      Checks.amount(place + "alpha", modes.get(m).alpha());
      checks.amounts(place + "connectCost", modes.get(m).connectCost());
      checkPerProduct(checks, place + "linkCost", modes.get(m).linkCost(), products);
      checkPerProduct(checks, place + "linkTime", modes.get(m).linkTime(), products);
    }
  }

  private static void checkPerProduct(
      Checks checks, String field, List<Matrix> tables, int products) {
    if (tables.size() != products) {
      throw new InputException(
          field
              + " has "
              + Words.count(tables.size(), "table")
              + " for "
              + Words.count(products, "product")
              + ". Give one for each product.");
    }
    for (int c = 0; c < products; c++) {
      checks.matrix(field + "[" + c + "]", tables.get(c));
    }
  }
}
