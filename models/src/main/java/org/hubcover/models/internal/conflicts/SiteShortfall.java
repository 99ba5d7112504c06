package org.hubcover.models.internal.conflicts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.hubcover.instances.spi.Words;
import org.hubcover.models.spi.Sites;

/** Finds site rules that need more hubs than may open, or leave fewer than must. */
final class SiteShortfall {
  /** A rule that sets a number of hubs among some candidates. */
  private record Quota(BitSet among, int hubs, String words) {
    int spare() {
      return among.cardinality() - hubs;
    }
  }

  private final HubLimits limits;
  private final Sites sites;
  private final List<Quota> floors = new ArrayList<>();
  private final List<Quota> ceilings = new ArrayList<>();

  SiteShortfall(HubLimits limits) {
    this.limits = limits;
    sites = limits.sites();
  }

  Optional<String> find() {
    for (int hub : sites.required()) {
      String words = Phrases.requiredHubs(List.of(limits.name(hub)));
      if (!sites.isCandidate(hub)) {
        return Optional.of(words + " is not among the hub candidates");
      }
      floors.add(new Quota(candidates(k -> k == hub), 1, words));
    }
    for (int node = 0; sites.restrictsAllocation() && node < limits.nodes().size(); node++) {
      int user = node;
      BitSet usable = candidates(k -> sites.allows(user, k));
      String name = limits.name(node);
      if (usable.isEmpty()) {
        return Optional.of(
            name + " has no hub to use: neither it nor any of its allowed hubs is a candidate");
      }
      if (limits.rules().allowedHubs().containsKey(name)) {
        floors.add(new Quota(usable, 1, Phrases.allowedHubs(name)));
      }
    }
    for (int place = 0; place < sites.groups().size(); place++) {
      Sites.Group group = sites.groups().get(place);
      String where = Phrases.inGroup(limits.rules().hubGroups().get(place).name());
      BitSet inside = candidates(group::contains);
      if (group.min() > 0) {
        floors.add(new Quota(inside, group.min(), Phrases.minimum(group.min()) + where));
      }
      ceilings.add(new Quota(inside, group.max(), Phrases.maximum(group.max()) + where));
    }
    BitSet all = candidates(k -> true);
    floors.add(new Quota(all, limits.fewest(), Phrases.minimum(limits.fewest())));
    ceilings.add(new Quota(all, limits.most(), Phrases.maximum(limits.most())));
    return floors.stream()
        .flatMap(floor -> tooFewCandidates(floor).stream())
        .findFirst()
        .or(() -> ceilings.stream().flatMap(ceiling -> overrun(ceiling).stream()).findFirst())
        .or(() -> floors.stream().flatMap(floor -> outOfReach(floor).stream()).findFirst());
  }

  private Optional<String> tooFewCandidates(Quota floor) {
    return floor.spare() >= 0
        ? Optional.empty()
        : Optional.of(
            floor.words()
                + " cannot be met with "
                + Words.count(floor.among().cardinality(), "candidate"));
  }

  /** Rules that share no candidate each need hubs of their own. Two orders of picking are tried. */
  private Optional<String> overrun(Quota ceiling) {
    if (ceiling.spare() <= 0) {
      return Optional.empty();
    }
    Comparator<Quota> narrow = Comparator.comparingInt(floor -> floor.among().cardinality());
    for (Comparator<Quota> order :
        List.of(
            narrow, Comparator.<Quota>comparingInt(floor -> -floor.hubs()).thenComparing(narrow))) {
      BitSet free = (BitSet) ceiling.among().clone();
      List<String> rules = new ArrayList<>();
      int needed = 0;
      for (Quota floor : floors.stream().sorted(order).toList()) {
        if (take(floor.among(), free)) {
          rules.add(floor.words());
          needed += floor.hubs();
        }
        if (needed > ceiling.hubs()) {
          return Optional.of(
              "it takes "
                  + Words.count(needed, "hub")
                  + " to keep "
                  + Phrases.listed(rules)
                  + givenCandidates()
                  + ", which is over "
                  + ceiling.words());
        }
      }
    }
    return Optional.empty();
  }

  /** Groups that share no candidate each keep some of theirs from opening. */
  private Optional<String> outOfReach(Quota floor) {
    BitSet free = (BitSet) floor.among().clone();
    List<String> rules = new ArrayList<>();
    int possible = free.cardinality();
    for (Quota ceiling : ceilings) {
      BitSet shared = (BitSet) ceiling.among().clone();
      shared.and(free);
      if (shared.cardinality() > ceiling.hubs()) {
        free.andNot(shared);
        rules.add(ceiling.words());
        possible -= shared.cardinality() - ceiling.hubs();
      }
      if (possible < floor.hubs()) {
        return Optional.of(
            floor.words() + " cannot be met within " + Phrases.listed(rules) + givenCandidates());
      }
    }
    return Optional.empty();
  }

  private String givenCandidates() {
    return limits.rules().hubCandidates().isPresent() ? " with these hub candidates" : "";
  }

  private static boolean take(BitSet wanted, BitSet free) {
    boolean available = wanted.stream().allMatch(free::get);
    if (available) {
      free.andNot(wanted);
    }
    return available;
  }

  private BitSet candidates(IntPredicate wanted) {
    BitSet among = new BitSet();
    Arrays.stream(sites.candidates()).filter(wanted).forEach(among::set);
    return among;
  }
}
