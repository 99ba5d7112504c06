package org.hubcover.models.internal.multimodal;

import static org.hubcover.models.internal.allocation.milp.AllocationVariables.name;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.multimodal.MultimodalInstance;
import org.hubcover.models.Setting;
import org.hubcover.models.Settings;
import org.hubcover.models.internal.allocation.milp.AllocationVariables;
import org.hubcover.models.internal.allocation.milp.PathVariables;
import org.hubcover.models.internal.allocation.milp.PathVariables.Path;
import org.hubcover.solver.Deadline;
import org.hubcover.solver.Expression;
import org.hubcover.solver.Variable;

/** The paper's valid inequalities (9) to (14), each where the user asks for it and it holds. */
final class ValidInequalities {
  static final Setting SETTING =
      new Setting(
          "inequalities",
          "LIST",
          "multimodal MILPs: add these of the paper's (9)-(14), as 9,11 or all");

  private static final List<String> KNOWN = List.of("9", "10", "11", "12", "13", "14");

  private final AllocationVariables allocation;
  private final PathVariables paths;
  private final int[] hubs;
  private final int size;

  ValidInequalities(AllocationVariables allocation, PathVariables paths) {
    this.allocation = allocation;
    this.paths = paths;
    hubs = allocation.domains().candidates();
    size = allocation.task().size();
  }

  /** Returns the numbers that the settings ask for, less those that do not hold, with a notice. */
  static Set<Integer> chosen(
      Settings settings, MultimodalInstance instance, Consumer<String> notice) {
    Set<Integer> chosen = new TreeSet<>();
    for (String word :
        settings.text(SETTING).map(text -> List.of(text.split(",", -1))).orElse(List.of())) {
      if (!word.strip().equals("all") && !KNOWN.contains(word.strip())) {
        throw new InputException(
            "--inequalities has '"
                + word
                + "'. Give numbers from 9 to 14, separated by commas, or all.");
      }
      (word.strip().equals("all") ? KNOWN : List.of(word.strip()))
          .forEach(number -> chosen.add(Integer.valueOf(number)));
    }
    if (instance.hubs() < 2 && chosen.remove(12)) {
      notice.accept("Inequality (12) is left out: it needs two hubs or more.");
    }
    // With three hubs, or two nodes, two hubs may both be without spokes.
    if ((instance.hubs() > 2 || instance.size() < 3) && chosen.remove(13)) {
      notice.accept(
          "Inequality (13) is left out: it cuts off designs in which two hubs have no spokes.");
    }
    return chosen;
  }

  void add(Set<Integer> chosen, Deadline deadline) {
    for (int k : hubs) {
      for (int m : hubs) {
        if (k != m && !deadline.isReached()) {
          addIf(chosen.contains(9), () -> hubSendsOverLink(k, m));
          addIf(chosen.contains(10), () -> hubReceivesOverLink(k, m));
          addIf(chosen.contains(13), () -> linkCarriesASpoke(k, m));
        }
      }
      addIf(chosen.contains(11), () -> spokesReachTheirHub(k));
      addIf(chosen.contains(12), () -> hubIsLinked(k));
      addIf(chosen.contains(14), () -> leaveRoomForOtherHubs(k));
    }
  }

  /** Inequality (9). */
  private void hubSendsOverLink(int k, int m) {
    Expression used = overNodes(j -> new Path(k, k, m, j));
    allocation.model().atLeast(name("cut9", k, m), used.add(-1, open(k)).add(-1, open(m)), -1);
  }

  /** Inequality (10). */
  private void hubReceivesOverLink(int k, int m) {
    Expression used = overNodes(j -> new Path(j, m, k, k));
    allocation.model().atLeast(name("cut10", k, m), used.add(-1, open(k)).add(-1, open(m)), -1);
  }

  /** Equation (11). */
  private void spokesReachTheirHub(int k) {
    for (int i = 0; i < size; i++) {
      if (i != k && allocation.domains().allows(i, k)) {
        Expression used = paths.of(new Path(i, k, k, k));
        allocation.model().equalTo(name("cut11", i, k), used.add(-1, allocation.of(i, k)), 0);
      }
    }
  }

  /** Inequality (12). */
  private void hubIsLinked(int k) {
    allocation
        .model()
        .atLeast(name("cut12", k), overNodes(m -> new Path(k, k, m, m)).add(-1, open(k)), 0);
  }

  /** Inequality (13). */
  private void linkCarriesASpoke(int k, int m) {
    Expression used = new Expression().add(-2, paths.of(new Path(k, k, m, m)));
    IntStream.range(0, size).forEach(i -> used.add(1, overNodes(j -> new Path(i, k, m, j))));
    allocation.model().atLeast(name("cut13", k, m), used, 0);
  }

  /** Inequality (14). */
  private void leaveRoomForOtherHubs(int k) {
    Expression nodes = new Expression().add(allocation.task().mostHubs() - size - 1, open(k));
    for (int i = 0; i < size; i++) {
      if (allocation.domains().allows(i, k)) {
        nodes.add(allocation.of(i, k));
      }
    }
    allocation.model().atMost(name("cut14", k), nodes, 0);
  }

  /** A path from a node to itself has no variable, so it drops out of these sums. */
  private Expression overNodes(IntFunction<Path> path) {
    Expression sum = new Expression();
    for (int node = 0; node < size; node++) {
      sum.add(1, paths.of(path.apply(node)));
    }
    return sum;
  }

  private Variable open(int hub) {
    return allocation.of(hub, hub);
  }

  private static void addIf(boolean wanted, Runnable family) {
    if (wanted) {
      family.run();
    }
  }
}
