package org.hubcover.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hubcover.instances.congestion.CongestionInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is drawn must leave a design that keeps the site rules, as brute force finds them. */
class FittedLimitsTest {
  private static final int NODES = 7;

  @TempDir Path folder;

  @Test
  void drawnRadiiLeaveADesignWheneverTheRulesDo() {
    Desk desk = new Desk(folder);
    Random random = new Random(15);
    int possible = 0;
    for (int round = 0; round < 80; round++) {
      int hubs = random.nextInt(4);
      desk.write(
              "allowed",
              "node,hubs\n"
                  + some(random, 1)
                  + ","
                  + some(random, 2)
                  + "\n"
                  + some(random, 1)
                  + ","
                  + some(random, 2))
          .write(
              "groups",
              "name,nodes,min,max\na,"
                  + some(random, 3)
                  + ",1,1\nb,"
                  + some(random, 4)
                  + ","
                  + random.nextInt(3)
                  + ",2");
      Creation creation =
          desk.create(
              "congestion --random "
                  + NODES
                  + " --seed "
                  + round
                  + " --allowed-hubs @allowed --hub-groups @groups --hub-candidates "
                  + some(random, 5)
                  + " --required-hubs "
                  + (random.nextBoolean() ? "none" : some(random, 1))
                  + (hubs == 0 ? "" : " --hubs " + hubs));
      CongestionInstance instance = creation.instance(CongestionInstance.class);
      boolean rulesHold = hasDesign(instance, Vector.of(NODES, hub -> Double.MAX_VALUE));
      assertThat(
              creation.warnings().stream().noneMatch(note -> note.contains("there is no design")))
          .as("round %d", round)
          .isEqualTo(rulesHold);
      assertThat(hasDesign(instance, instance.radius().orElseThrow()))
          .as("round %d", round)
          .isEqualTo(rulesHold);
      possible += rulesHold ? 1 : 0;
    }
    assertThat(possible).isBetween(20, 70);
  }

  @Test
  void theAssumedNumberOfHubsSuitsTheRules() {
    Desk desk = new Desk(folder);
    assertThat(desk.multiPeriod("--random 9 --hub-candidates 1,2").periods().get(0).hubs())
        .isEqualTo(2);
    assertThat(desk.multiPeriod("--random 9 --required-hubs 1,2,3,4").periods().get(0).hubs())
        .isEqualTo(4);
    desk.lines("groups", "name,nodes,min/a,1;2;3,3/b,4;5;6,2");
    assertThat(desk.multiPeriod("--random 9 --hub-groups @groups").periods().get(0).hubs())
        .isEqualTo(5);
  }

  private static String some(Random random, int count) {
    return random
        .ints(1, NODES + 1)
        .distinct()
        .limit(count)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(";"));
  }

  private static boolean hasDesign(CongestionInstance instance, Vector radius) {
    SiteRules rules = instance.siteRules();
    for (int set = 1; set < 1 << NODES; set++) {
      int bits = set;
      List<String> hubs =
          IntStream.range(0, NODES)
              .filter(k -> (bits >> k & 1) == 1)
              .mapToObj(k -> Integer.toString(k + 1))
              .toList();
      if (hubs.size() == instance.hubs().orElse(hubs.size())
          && rules.hubCandidates().orElseThrow().containsAll(hubs)
          && hubs.containsAll(rules.requiredHubs())
          && rules.hubGroups().stream().allMatch(group -> keeps(group, hubs))
          && IntStream.range(0, NODES).allMatch(node -> isServed(node, hubs, instance, radius))) {
        return true;
      }
    }
    return false;
  }

  private static boolean keeps(HubGroup group, List<String> hubs) {
    long count = hubs.stream().filter(group.nodes()::contains).count();
    return count >= group.min().orElse(0) && count <= group.max().orElse(NODES);
  }

  private static boolean isServed(
      int node, List<String> hubs, CongestionInstance instance, Vector radius) {
    String name = Integer.toString(node + 1);
    return hubs.contains(name)
        || instance.siteRules().allowedHubs().getOrDefault(name, hubs).stream()
            .filter(hubs::contains)
            .mapToInt(hub -> Integer.parseInt(hub) - 1)
            .anyMatch(hub -> instance.distance().get(node, hub) <= radius.get(hub));
  }
}
