package org.hubcover.instances.priorityqueue.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.InputLimits;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.create.DataFlags;
import org.hubcover.instances.internal.create.Distribution;
import org.hubcover.instances.internal.create.Draws;
import org.hubcover.instances.internal.create.Given;
import org.hubcover.instances.internal.create.GivenNetwork;
import org.hubcover.instances.internal.create.ModelGenerator;
import org.hubcover.instances.internal.create.PlainHubs;
import org.hubcover.instances.internal.create.Recipe;
import org.hubcover.instances.internal.create.SiteFlags;
import org.hubcover.instances.internal.create.Siting;
import org.hubcover.instances.internal.create.Sums;
import org.hubcover.instances.internal.create.Witness;
import org.hubcover.instances.internal.table.Names;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.priorityqueue.Product;
import org.hubcover.instances.spi.Parameter;
import org.hubcover.instances.spi.Words;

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

  private static final Distribution COST = new Distribution.Whole(1, 10);
  private static final Distribution TIME = new Distribution.Whole(10, 20);
  private static final Distribution FLOW = new Distribution.Poisson(20);

  @Override
  public String model() {
    return PriorityQueueInstance.MODEL;
  }

  @Override
  public List<Parameter> parameters() {
    return SiteFlags.after(
        Stream.concat(
                Stream.of(HUBS, PRODUCTS, DataFlags.TIME, RADIUS, SERVERS, SERVICE_RATE),
                ModesAndLevels.FLAGS.stream())
            .toList());
  }

  @Override
  public GivenNetwork randomNetwork(Draws draws, Notes notes) {
    notes.add("Drew cost from " + COST + " and time from " + TIME + ".");
    GivenNetwork network = GivenNetwork.numbered(draws.symmetric("cost", COST));
    return new GivenNetwork(
        network.nodes(),
        network.distance(),
        Optional.of(draws.symmetric("time", TIME)),
        List.of(),
        List.of());
  }

  @Override
  public Instance generate(Recipe recipe) {
    List<Product> products = products(recipe);
    Matrix flow =
        Matrix.of(
            recipe.size(),
            (i, j) -> products.stream().mapToDouble(product -> product.flow().get(i, j)).sum());
    Siting siting = Siting.read(recipe, flow);
    return generate(recipe.with(siting), products, siting.rules()).withSiteRules(siting.rules());
  }

  private static Instance generate(Recipe recipe, List<Product> products, SiteRules rules) {
    PlainHubs plain = new PlainHubs(recipe, recipe.network().distance(), rules);
    int hubs = recipe.hubs(HUBS, plain.countNear(3));
    Witness witness = plain.witness(hubs, hubs);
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
        ModesAndLevels.modes(recipe, products.size()),
        ModesAndLevels.levels(recipe, share, load));
  }

  private static List<Product> products(Recipe recipe) {
    GivenNetwork network = recipe.network();
    List<GivenNetwork.Flow> flows = network.flows();
    List<String> titles = flows.stream().map(GivenNetwork.Flow::title).toList();
    boolean titled = !titles.isEmpty() && !titles.contains("");
    List<String> names =
        Kinds.names(
            recipe,
            PRODUCTS,
            "product",
            titled ? titles : Kinds.numbered("product", flows.isEmpty() ? 2 : flows.size()));
    if (!flows.isEmpty() && flows.size() != names.size()) {
      throw new InputException(
          "--products gives "
              + Words.count(names.size(), "product")
              + ", but there are flows for "
              + flows.size()
              + ". Give one flow table for each.");
    }
    InputLimits.checkFlows(recipe.size(), names.size());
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
}
