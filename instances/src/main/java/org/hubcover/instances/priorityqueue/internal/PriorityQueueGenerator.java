package org.hubcover.instances.priorityqueue.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.Limits;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.Words;
import org.hubcover.instances.internal.create.DataFlags;
import org.hubcover.instances.internal.create.Distribution;
import org.hubcover.instances.internal.create.Draws;
import org.hubcover.instances.internal.create.Given;
import org.hubcover.instances.internal.create.ModelGenerator;
import org.hubcover.instances.internal.create.Network;
import org.hubcover.instances.internal.create.Parameter;
import org.hubcover.instances.internal.create.Recipe;
import org.hubcover.instances.internal.create.Sums;
import org.hubcover.instances.internal.create.Witness;
import org.hubcover.instances.internal.table.Names;
import org.hubcover.instances.priorityqueue.Level;
import org.hubcover.instances.priorityqueue.Mode;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.priorityqueue.Product;

/**
 * The generator of Table 1 of the priority-queue paper. It gives no radii, servers, service rates
 * or modes, so those are drawn in proportion to the network.
 */
public final class PriorityQueueGenerator implements ModelGenerator {
  private static final Parameter HUBS = Parameter.of("hubs", "P", "the default is 3");
  private static final Parameter PRODUCTS =
      Parameter.of(
          "products",
          "N|NAMES",
          "the highest priority first; the default is one for each flow table, or 2");
  private static final Parameter RADIUS =
      Parameter.of("radius", "VALUES", "the highest unit cost to a hub");
  private static final Parameter SERVERS = Parameter.of("servers", "VALUES", "at a hub");
  private static final Parameter SERVICE_RATE =
      Parameter.of("serviceRate", "VALUES", "of one server");
  private static final Parameter MODES =
      Parameter.of(
          "modes",
          "NAME:A:C:T,...",
          "alpha, and factors on cost and time; the default is rail:0.8:0.6:1.5,air:0.6:1.6:0.5");
  private static final Parameter ALPHA =
      Parameter.of("alpha", "A", "replaces the alpha of every mode");
  private static final Parameter CONNECT_COST =
      Parameter.of("connectCost", "VALUES", "of a mode at a hub");
  private static final Parameter LEVELS =
      Parameter.of("levels", "N|NAMES", "the smallest first; the default is small,large");
  private static final Parameter FIXED_COST =
      Parameter.of("fixedCost", "VALUES", "of a hub of any level");
  private static final Parameter CAPACITY =
      Parameter.of("capacity", "VALUES", "of a hub of any level");

  private static final Distribution COST = new Distribution.Whole(1, 10);
  private static final Distribution TIME = new Distribution.Whole(10, 20);
  private static final Distribution FLOW = new Distribution.Poisson(20);

  @Override
  public String model() {
    return PriorityQueueInstance.MODEL;
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        HUBS,
        PRODUCTS,
        DataFlags.TIME,
        RADIUS,
        SERVERS,
        SERVICE_RATE,
        MODES,
        ALPHA,
        CONNECT_COST,
        LEVELS,
        FIXED_COST,
        CAPACITY);
  }

  @Override
  public Network randomNetwork(Draws draws, Notes notes) {
    notes.add("Drew cost from " + COST + " and time from " + TIME + ".");
    Network network = Network.numbered(draws.symmetric("cost", COST));
    return new Network(
        network.nodes(),
        network.distance(),
        Optional.of(draws.symmetric("time", TIME)),
        List.of(),
        List.of());
  }

  @Override
  public Instance generate(Recipe recipe) {
    int hubs = recipe.hubs(HUBS, 3);
    List<Product> products = products(recipe);
    Witness witness = new Witness(recipe.network().distance(), hubs);
    Vector sent =
        Vector.of(
            recipe.size(),
            node ->
                products.stream()
                    .mapToDouble(
                        product -> Sums.sent(product.flow(), node) - product.flow().get(node, node))
                    .sum());
    Vector load = witness.load(sent::get);
    double share = Arrays.stream(sent.toArray()).sum() / hubs;
    double farthest = Arrays.stream(witness.reach().toArray()).max().orElse(0);
    Vector radius =
        recipe
            .perNode(RADIUS)
            .orElseGet(
                () -> recipe.drawAround("radius", farthest, new Distribution.Uniform(1, 1.5)));
    Vector servers =
        recipe
            .perNode(SERVERS)
            .orElseGet(() -> recipe.draw("servers", new Distribution.Whole(3, 5)));
    Vector serviceRate =
        recipe
            .perNode(SERVICE_RATE)
            .orElseGet(
                () ->
                    recipe.atLeast(
                        "serviceRate",
                        recipe.drawAround(
                            "serviceRate",
                            Math.max(share, 1e-9) / 4,
                            new Distribution.Uniform(1.3, 1.9)),
                        Vector.of(
                            recipe.size(),
                            node -> 1.1 * load.get(node) / Math.max(1, servers.get(node)))));
    return new PriorityQueueInstance(
        recipe.name(),
        recipe.network().nodes(),
        hubs,
        radius,
        servers,
        serviceRate,
        products,
        modes(recipe, products.size()),
        levels(recipe, share, load));
  }

  private static List<Product> products(Recipe recipe) {
    Network network = recipe.network();
    List<Network.Flow> flows = network.flows();
    List<String> titles = flows.stream().map(Network.Flow::title).toList();
    boolean titled = !titles.isEmpty() && !titles.contains("");
    List<String> names =
        names(
            recipe,
            PRODUCTS,
            "product",
            titled ? titles : numbered("product", flows.isEmpty() ? 2 : flows.size()));
    if (!flows.isEmpty() && flows.size() != names.size()) {
      throw new InputException(
          "--products gives "
              + Words.count(names.size(), "product")
              + ", but there are flows for "
              + flows.size()
              + ". Give one flow table for each.");
    }
    Limits.checkFlows(recipe.size(), names.size());
    List<String> keys = titles.stream().map(Names::key).toList();
    List<Product> products = new ArrayList<>();
    for (String name : names) {
      int table = titled ? keys.indexOf(Names.key(name)) : products.size();
      if (table < 0) {
        throw Given.refusal(
            PRODUCTS,
            name,
            "the products of the list, in order of priority: " + Words.quoteAll(titles));
      }
      Matrix flow =
          flows.isEmpty() ? recipe.draws().matrix("flow", FLOW) : flows.get(table).values();
      products.add(
          new Product(name, flow, network.distance(), network.time().orElse(network.distance())));
    }
    recipe
        .notes()
        .add(
            flows.isEmpty()
                ? "Drew each product's flow from " + FLOW + "."
                : "Every product's cost is the distance, and its time the "
                    + (network.time().isPresent() ? "--time table." : "distance too (--time)."));
    return products;
  }

  private static List<Mode> modes(Recipe recipe, int products) {
    Matrix cost = recipe.network().distance();
    Matrix time = recipe.network().time().orElse(cost);
    List<String> texts =
        orAssume(
            recipe,
            MODES,
            recipe.given().items(MODES),
            List.of("rail:0.8:0.6:1.5", "air:0.6:1.6:0.5"));
    List<Mode> modes = new ArrayList<>();
    for (String text : texts) {
      String[] parts = text.split(":", -1);
      if (parts.length != 4) {
        throw Given.refusal(
            MODES, text, "a name, alpha, a cost factor and a time factor, as in air:0.6:1.6:0.5");
      }
      String name = parts[0].strip();
      int tier = modes.size() + 1;
      Vector connectCost =
          ofKind(recipe, CONNECT_COST, name)
              .orElseGet(
                  () ->
                      recipe.draw(
                          "connectCost of " + name, new Distribution.Whole(80 * tier, 120 * tier)));
      modes.add(
          new Mode(
              name,
              recipe.given().number(ALPHA).orElse(Given.number(MODES, parts[1])),
              connectCost,
              Collections.nCopies(products, scaled(cost, Given.number(MODES, parts[2]))),
              Collections.nCopies(products, scaled(time, Given.number(MODES, parts[3])))));
    }
    return modes;
  }

  /**
   * The paper's fixed costs, U[1000, 2000], split into a band for each level. Its capacities,
   * U[100, 1000], cannot carry its own flows beyond a few nodes, so these follow the flow.
   */
  private static List<Level> levels(Recipe recipe, double share, Vector load) {
    boolean oneSize =
        recipe.perNode(FIXED_COST).isPresent() || recipe.perNode(CAPACITY).isPresent();
    List<String> names =
        names(recipe, LEVELS, "level", oneSize ? List.of("standard") : List.of("small", "large"));
    int count = names.size();
    List<Level> levels = new ArrayList<>();
    for (String name : names) {
      int q = levels.size();
      Vector fixedCost =
          ofKind(recipe, FIXED_COST, name)
              .orElseGet(
                  () ->
                      recipe.draw(
                          "fixedCost of " + name,
                          new Distribution.Whole(
                              1000 + 1000 * q / count, 1000 + 1000 * (q + 1) / count)));
      Vector capacity =
          ofKind(recipe, CAPACITY, name)
              .orElseGet(
                  () -> {
                    Vector drawn =
                        recipe.drawAround(
                            "capacity of " + name,
                            share * (q + 1) / count,
                            new Distribution.Uniform(1.4, 2));
                    return q == count - 1
                        ? recipe.atLeast("capacity of " + name, drawn, load)
                        : drawn;
                  });
      levels.add(new Level(name, fixedCost, capacity));
    }
    return levels;
  }

  /** A column such as "capacity large", or else the values for all levels or modes. */
  private static Optional<Vector> ofKind(Recipe recipe, Parameter flag, String kind) {
    return recipe.column(flag.field() + " " + kind).or(() -> recipe.perNode(flag));
  }

  private static List<String> names(
      Recipe recipe, Parameter flag, String noun, List<String> usual) {
    List<String> items = recipe.given().items(flag);
    boolean isCount = items.size() == 1 && Given.isNumber(items.get(0));
    return isCount
        ? numbered(noun, Given.count(flag, items.get(0), Limits.MAX_KINDS))
        : orAssume(recipe, flag, items, usual);
  }

  private static List<String> orAssume(
      Recipe recipe, Parameter flag, List<String> items, List<String> usual) {
    if (items.isEmpty()) {
      recipe.notes().add("Assumed " + flag + " " + Words.printable(String.join(",", usual)) + ".");
    }
    return items.isEmpty() ? usual : items;
  }

  private static List<String> numbered(String noun, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> noun + i).toList();
  }

  /** Multiplies as decimals, so that 0.6 x 3 is written as 1.8. */
  private static Matrix scaled(Matrix values, double factor) {
    BigDecimal exact = new BigDecimal(Words.number(factor));
    return Matrix.of(
        values.size(),
        (i, j) -> new BigDecimal(Words.number(values.get(i, j))).multiply(exact).doubleValue());
  }
}
