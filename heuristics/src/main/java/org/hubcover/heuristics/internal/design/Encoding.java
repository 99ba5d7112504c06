package org.hubcover.heuristics.internal.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.hubcover.instances.Instance;
import org.hubcover.models.spi.Sites;

/**
 * All that the heuristics know of one instance. It is immutable, and shared by all threads.
 *
 * @param <D> the model's type of design
 */
public abstract class Encoding<D> {
  private final int nodes;
  private final LayerSites[] sites;
  private final Sites rules;
  private final boolean restrictsAllocation;

  /** Encodes a model whose layers share their hubs, and that has no quota of its own. */
  protected Encoding(Instance instance, int layers, int fewestHubs, int mostHubs) {
    this(
        instance.size(),
        Collections.nCopies(
            layers,
            new LayerSites(Sites.of(instance), instance.size(), fewestHubs, mostHubs, List.of())));
  }

  /** Takes the sites of each layer. The hubs that a node may use must be the same in all. */
  protected Encoding(int nodes, List<LayerSites> sites) {
    this.nodes = nodes;
    this.sites = sites.toArray(LayerSites[]::new);
    rules = sites.get(0).rules();
    restrictsAllocation = rules.restrictsAllocation();
  }

  public abstract State newState();

  /** Returns the design of a feasible genome. */
  public abstract D decode(Genome genome);

  /** Returns how far a node is from a hub. It only guides the operators. */
  public abstract double access(int layer, int node, int hub);

  public final int layers() {
    return sites.length;
  }

  public final int nodes() {
    return nodes;
  }

  public final LayerSites sites(int layer) {
    return sites[layer];
  }

  /** Returns false if the rules plainly leave no design. Nothing may be repaired then. */
  public boolean hasDesigns() {
    return Arrays.stream(sites).allMatch(LayerSites::isPossible);
  }

  /** Returns whether rules shape the choice of hubs, so that moves and repair must heed them. */
  public boolean isPlanned() {
    return !rules.isFree();
  }

  /** Returns whether all layers have the same hubs. */
  public boolean sharesHubs() {
    return true;
  }

  /** Returns whether the allocation matters, or only the hubs. */
  public boolean allocates() {
    return true;
  }

  /** Returns whether the hubs alone decide the second objective. */
  public boolean hubsDecideSecond() {
    return false;
  }

  /** Returns whether a lower {@link Genome#limit} makes the same network faster and dearer. */
  public boolean limitChoosesModes() {
    return false;
  }

  /** Returns whether a node may use a hub, by the site rules. */
  public final boolean allows(int node, int hub) {
    return !restrictsAllocation || rules.allows(node, hub);
  }

  /** Returns whether {@link #withinRadius} can be false. */
  public boolean hasRadii() {
    return false;
  }

  public boolean withinRadius(int layer, int node, int hub) {
    return true;
  }

  /** Returns whether a hub may serve a node, capacity aside. */
  public final boolean reaches(int layer, int node, int hub) {
    return allows(node, hub) && withinRadius(layer, node, hub);
  }

  /** Returns how much of its hub's capacity a node takes. */
  public double demand(int layer, int node) {
    return 0;
  }

  /** Returns about what a hub costs. It only guides the operators. */
  public double price(int layer, int hub) {
    return 0;
  }

  /** Where layers share their hubs, they also share each hub's capacity. */
  public double capacity(int layer, int hub) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns whether a node is a hub just before a layer, if layers follow each other in time. */
  public boolean wasHub(Genome genome, int layer, int node) {
    return false;
  }

  public boolean hasBudget(int layer) {
    return false;
  }

  /** Returns what a layer's hubs take from its budget. */
  public double spending(Genome genome, int layer) {
    return 0;
  }

  /** Returns how much more a layer spends with a hub than without it. This may be negative. */
  public double outlay(Genome genome, int layer, int hub) {
    return 0;
  }

  /** Returns zero within a layer's budget, and beyond it a share that grows with the spending. */
  public double overspending(int layer, double spending) {
    return 0;
  }

  /** Makes the traits valid for the hubs. It may exchange hubs, and leave nodes loose. */
  public void repairTraits(Genome genome, RandomGenerator random) {}

  /** Returns the valid traits one step away from those of a repaired genome. */
  public List<int[]> traitMoves(Genome genome) {
    return List.of();
  }
}
