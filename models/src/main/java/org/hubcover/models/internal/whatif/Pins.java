package org.hubcover.models.internal.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.hubcover.instances.Instance;
import org.hubcover.instances.SiteRules;
import org.hubcover.instances.congestion.CongestionInstance;
import org.hubcover.instances.hierarchical.HierarchicalInstance;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.instances.priorityqueue.PriorityQueueInstance;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.spi.Pinned;
import org.hubcover.models.spi.SiteJudge;

/** Pins the instances that have no periods to some hubs. */
public final class Pins {
  private Pins() {}

  public static Pinned of(CongestionInstance own, List<String> hubs) {
    return new Pinned(
        new CongestionInstance(
            own.name(),
            own.nodes(),
            own.distance(),
            own.flow(),
            own.collection(),
            own.transfer(),
            own.distribution(),
            own.fixedCost(),
            OptionalInt.of(hubs.size()),
            own.radius(),
            own.capacity(),
            own.capacityOn(),
            own.serviceTime(),
            own.time(),
            only(own, hubs)),
        broken(own, own.hubs().orElse(hubs.size()), hubs));
  }

  public static Pinned of(MultimodalInstance own, List<String> hubs) {
    return new Pinned(
        new MultimodalInstance(
            own.name(),
            own.nodes(),
            own.distance(),
            own.time(),
            own.flow(),
            own.alpha(),
            own.timeBound(),
            hubs.size(),
            own.fixedCost(),
            own.capacity(),
            own.modes(),
            only(own, hubs)),
        broken(own, own.hubs(), hubs));
  }

  public static Pinned of(PriorityQueueInstance own, List<String> hubs) {
    return new Pinned(
        new PriorityQueueInstance(
            own.name(),
            own.nodes(),
            hubs.size(),
            own.radius(),
            own.servers(),
            own.serviceRate(),
            own.products(),
            own.modes(),
            own.levels(),
            only(own, hubs)),
        broken(own, own.hubs(), hubs));
  }

  /** Which hubs are central stays a choice, under the instance's rules wherever they can hold. */
  public static Pinned of(HierarchicalInstance own, List<String> hubs) {
    List<String> broken = broken(own, own.hubs(), hubs);
    int central = Math.min(own.centralHubs(), hubs.size());
    if (central < own.centralHubs()) {
      broken.add(
          "centralHubs is %d, but the network has only %s, so every hub is central"
              .formatted(own.centralHubs(), Words.count(central, "hub")));
    }
    long eligible = hubs.stream().filter(own.centralCandidates().orElse(hubs)::contains).count();
    if (eligible < central) {
      broken.add(
          "the network needs %s, but centralCandidates has %d of its hubs, so any may be central"
              .formatted(Words.count(central, "central hub"), eligible));
    }
    return new Pinned(
        new HierarchicalInstance(
            own.name(),
            own.nodes(),
            own.distance(),
            own.time(),
            own.flow(),
            hubs.size(),
            central,
            own.alphaHub(),
            own.alphaCentral(),
            own.timeAlphaHub(),
            own.timeAlphaCentral(),
            own.timeBound(),
            Optional.of(hubs),
            eligible < central ? Optional.empty() : own.centralCandidates(),
            own.hubCapacity(),
            own.centralCapacity(),
            only(own, hubs)),
        broken);
  }

  /** Returns the rules that admit just these hubs. */
  static SiteRules only(Instance instance, List<String> hubs) {
    return new SiteRules(Optional.of(hubs), hubs, instance.siteRules().allowedHubs(), List.of());
  }

  /** Returns what some hubs break of a range for their number, and of the site rules. */
  static List<String> broken(
      Instance instance, SiteRules rules, int least, int most, List<String> hubs) {
    List<String> broken = new ArrayList<>();
    if (hubs.size() < least || hubs.size() > most) {
      broken.add(
          ("the network has " + Words.count(hubs.size(), "hub"))
              + (", but hubs is " + (least == most ? "" : least + " to ") + most));
    }
    broken.addAll(new SiteJudge(instance.nodes(), rules).violations(hubs));
    return broken;
  }

  private static List<String> broken(Instance instance, int count, List<String> hubs) {
    return broken(instance, instance.siteRules(), count, count, hubs);
  }
}
