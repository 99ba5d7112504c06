package org.hubcover.heuristics.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hubcover.heuristics.internal.design.Encoder;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.HubMove;
import org.hubcover.heuristics.internal.design.HubQuota;
import org.hubcover.heuristics.internal.design.LayerSites;
import org.hubcover.heuristics.internal.design.RandomChoices;
import org.hubcover.heuristics.internal.design.State;
import org.hubcover.instances.Instance;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.Vector;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.models.Allocation;
import org.hubcover.models.HierarchicalDesign;
import org.hubcover.models.spi.Sites;

/** The hierarchical model: one layer. A hub's trait is its central hub. */
public final class HierarchicalEncoder implements Encoder {
  @Override
  public String model() {
    return HierarchicalInstance.MODEL;
  }

  @Override
  public Encoding<?> encode(Instance instance) {
    return new Tables((HierarchicalInstance) instance);
  }

  private static int[] indices(Instance instance, Optional<List<String>> names) {
    Set<String> listed = new HashSet<>(names.orElse(List.of()));
    return IntStream.range(0, instance.size())
        .filter(node -> names.isEmpty() || listed.contains(instance.nodes().get(node).name()))
        .toArray();
  }

  /** Candidates belong to the paper's model, and the plain moves and repair see to them. */
  private static boolean hasRulesBeyondCandidates(HierarchicalInstance instance) {
    SiteRules rules = instance.siteRules();
    return !(rules.requiredHubs().isEmpty()
        && rules.allowedHubs().isEmpty()
        && rules.hubGroups().isEmpty());
  }

  /** A quota for central hubs spares their repair an exchange that could break other rules. */
  private static LayerSites sitesOf(HierarchicalInstance instance) {
    HubQuota centrals =
        HubQuota.atLeast(instance.centralHubs(), indices(instance, instance.centralCandidates()));
    return new LayerSites(
        Sites.of(instance),
        instance.size(),
        instance.hubs(),
        instance.hubs(),
        hasRulesBeyondCandidates(instance) ? List.of(centrals) : List.of());
  }

  static final class Tables extends Encoding<HierarchicalDesign> {
    final HierarchicalInstance instance;
    final Flows flows;
    final double[][] distance;
    final double[][] time;
    final double[] centralCapacity;
    private final double[] hubCapacity;
    private final int[] centralCandidates;
    private final boolean planned;

    Tables(HierarchicalInstance instance) {
      super(instance.size(), List.of(sitesOf(instance)));
      planned = hasRulesBeyondCandidates(instance);
      this.instance = instance;
      flows = Flows.of(instance.flow());
      distance = instance.distance().toArray();
      time = instance.travelTime().toArray();
      Vector unlimited = Vector.of(nodes(), hub -> Double.POSITIVE_INFINITY);
      hubCapacity = instance.hubCapacity().orElse(unlimited).toArray();
      centralCapacity = instance.centralCapacity().orElse(unlimited).toArray();
      centralCandidates =
          Arrays.stream(indices(instance, instance.centralCandidates()))
              .filter(sites(0)::isCandidate)
              .toArray();
    }

    @Override
    public boolean hasDesigns() {
      long neverCentral = Arrays.stream(sites(0).required()).filter(k -> !mayBeCentral(k)).count();
      return super.hasDesigns()
          && centralCandidates.length >= instance.centralHubs()
          && neverCentral <= instance.hubs() - instance.centralHubs();
    }

    @Override
    public boolean isPlanned() {
      return planned;
    }

    @Override
    public State newState() {
      return new HierarchicalState(this);
    }

    @Override
    public HierarchicalDesign decode(Genome genome) {
      int[] centralOf = Arrays.stream(genome.hubOf[0]).map(hub -> genome.trait[hub]).toArray();
      return new HierarchicalDesign(Allocation.of(genome.hubOf[0]), Allocation.of(centralOf));
    }

    /** Returns the cost of carrying all of a node's flow to and from its hub. */
    @Override
    public double access(int layer, int node, int hub) {
      return flows.allSent(node) * distance[node][hub]
          + flows.allReceived(node) * distance[hub][node];
    }

    @Override
    public double demand(int layer, int node) {
      return flows.allSent(node);
    }

    @Override
    public double capacity(int layer, int hub) {
      return hubCapacity[hub];
    }

    @Override
    public void repairTraits(Genome genome, RandomGenerator random) {
      List<Integer> centrals = new ArrayList<>();
      int[] hubs = RandomChoices.shuffle(genome.hubs(0), random);
      // First the hubs that are central, then those that took a central's place, then any.
      for (int pass = 0; pass < 3; pass++) {
        for (int hub : hubs) {
          int above = genome.trait[hub];
          boolean due = pass == 0 ? above == hub : pass == 2 || !genome.isHub(0, above);
          if (due
              && centrals.size() < instance.centralHubs()
              && mayBeCentral(hub)
              && !centrals.contains(hub)) {
            centrals.add(hub);
          }
        }
      }
      for (int hub : hubs) {
        if (centrals.size() < instance.centralHubs()
            && !centrals.contains(hub)
            && !sites(0).isRequired(hub)) {
          int opened = closedCentralCandidate(genome, random);
          new HubMove(hub, opened, 0, 0).apply(this, genome, false);
          centrals.add(opened);
        }
      }
      for (int hub : genome.hubs(0)) {
        if (centrals.contains(hub)) {
          genome.trait[hub] = hub;
        } else if (!centrals.contains(genome.trait[hub])) {
          genome.trait[hub] = nearest(hub, centrals);
        }
      }
    }

    /** A hub changes its central hub, or takes the place of one. */
    @Override
    public List<int[]> traitMoves(Genome genome) {
      int[] hubs = genome.hubs(0);
      int[] trait = genome.trait;
      List<int[]> moves = new ArrayList<>();
      for (int hub : hubs) {
        for (int central : hubs) {
          if (trait[hub] == hub || trait[central] != central) {
            continue;
          }
          if (trait[hub] != central) {
            int[] reassigned = trait.clone();
            reassigned[hub] = central;
            moves.add(reassigned);
          }
          if (mayBeCentral(hub)) {
            int[] promoted = Arrays.stream(trait).map(c -> c == central ? hub : c).toArray();
            promoted[hub] = hub;
            promoted[central] = trait[hub] == central ? hub : trait[hub];
            moves.add(promoted);
          }
        }
      }
      return moves;
    }

    private boolean mayBeCentral(int hub) {
      return Arrays.binarySearch(centralCandidates, hub) >= 0;
    }

    private int closedCentralCandidate(Genome genome, RandomGenerator random) {
      int[] closed = Arrays.stream(centralCandidates).filter(k -> !genome.isHub(0, k)).toArray();
      return RandomChoices.oneOf(closed, random);
    }

    private int nearest(int hub, List<Integer> centrals) {
      int nearest = centrals.get(0);
      for (int central : centrals) {
        nearest = distance[hub][central] < distance[hub][nearest] ? central : nearest;
      }
      return nearest;
    }
  }
}
