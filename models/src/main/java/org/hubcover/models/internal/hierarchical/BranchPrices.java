package org.hubcover.models.internal.hierarchical;

import static org.hubcover.solver.spi.Tolerances.TOTAL_ROUNDING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hubcover.models.internal.hierarchical.BranchCosts.Piece;
import org.hubcover.models.internal.layouts.Capacities;

/**
 * The costs of the pieces within one box, with Lagrangian prices on both capacities of each central
 * hub. Those hubs are in every layout, so the prices hold for all layouts at once.
 */
final class BranchPrices {
  private static final int STEPS = 12;

  final Branches branches;
  final List<Piece> pieces;
  private final Gravity gravity;
  private final MassBox box;
  private final Hierarchy data;

  /** By central hub: on its load as a hub, and on that as a central hub. */
  private final double[] onHub;

  private final double[] onCentral;

  BranchPrices(Branches branches, List<Piece> pieces, Gravity gravity, MassBox box) {
    this.branches = branches;
    this.pieces = pieces;
    this.gravity = gravity;
    this.box = box;
    data = branches.data;
    onHub = new double[branches.centrals.length];
    onCentral = new double[onHub.length];
  }

  /** Returns what every layout pays besides its pieces, less a margin for rounding. */
  double constant() {
    double constant = box.constant;
    for (int c = 0; c < onHub.length; c++) {
      int hub = branches.centrals[c];
      constant -= onHub[c] * data.hubCapacity[hub] + onCentral[c] * data.centralCapacity[hub];
    }
    return constant * (1 + 10 * TOTAL_ROUNDING);
  }

  /** Writes each node's cost on a piece. */
  void price(int piece, double[] costs) {
    int s = pieces.get(piece).branch();
    int c = branches.central[s];
    double[] base = pieces.get(piece).costs();
    double[] toHub = data.inflow[branches.hub[s]];
    double onSent = onCentral[c] + (s == c ? onHub[c] : 0);
    double rate = box.rate[c];
    double refund = onCentral[c];
    double[] mass = gravity.mass;
    double[] sent = data.sent;
    for (int i = 0; i < costs.length; i++) {
      costs[i] = base[i] + rate * mass[i] + onSent * sent[i] - refund * toHub[i];
    }
  }

  /**
   * Takes a subgradient step that would raise a layout's bound by so much, if its nodes stayed on
   * their pieces. Returns false if no price would move.
   */
  boolean step(int[] pieceOf, double rise) {
    int size = onHub.length;
    double[] excess = new double[2 * size];
    for (int c = 0; c < size; c++) {
      excess[c] = -data.hubCapacity[branches.centrals[c]];
      excess[size + c] = -data.centralCapacity[branches.centrals[c]];
    }
    for (int i = 0; i < pieceOf.length; i++) {
      int s = pieces.get(pieceOf[i]).branch();
      excess[branches.central[s]] += s < size ? data.sent[i] : 0;
      excess[size + branches.central[s]] += data.centralLoad(i, branches.hub[s]);
    }
    double[] prices = prices();
    double norm = 0;
    for (int at = 0; at < excess.length; at++) {
      norm += excess[at] > 0 || prices[at] > 0 ? excess[at] * excess[at] : 0;
    }
    // A limit that is barely exceeded asks for a price whose rounding would swamp the bound.
    double length = rise / Math.max(norm, 1e-4 * data.totalFlow * data.totalFlow);
    if (norm == 0 || !Double.isFinite(length)) {
      return false;
    }
    Arrays.setAll(prices, at -> Math.max(0, prices[at] + length * excess[at]));
    setPrices(prices);
    return true;
  }

  double[] prices() {
    double[] prices = Arrays.copyOf(onHub, 2 * onHub.length);
    System.arraycopy(onCentral, 0, prices, onHub.length, onHub.length);
    return prices;
  }

  void setPrices(double[] prices) {
    System.arraycopy(prices, 0, onHub, 0, onHub.length);
    System.arraycopy(prices, onHub.length, onCentral, 0, onHub.length);
  }

  /** Returns a bound for one layout's pieces, with prices of its own on all its capacities. */
  double bound(int[] open, long[] choices, double target) {
    int size = open.length;
    double[] table = new double[data.nodes * size];
    double[] hubLoads = new double[table.length];
    double[] centralLoads = new double[table.length];
    double[] hubLimits = new double[size];
    double[] centralLimits = new double[size];
    int[] itself = new int[size];
    int[] centralOf = new int[size];
    double constant = box.constant * (1 + 10 * TOTAL_ROUNDING);
    for (int k = 0; k < size; k++) {
      Piece piece = pieces.get(open[k]);
      int hub = branches.hub[piece.branch()];
      itself[k] = k;
      centralOf[k] = branches.central[piece.branch()];
      hubLimits[k] = data.hubCapacity[hub];
      centralLimits[k] = k < onHub.length ? data.centralCapacity[hub] : 0;
      constant += piece.opening();
      for (int i = 0; i < data.nodes; i++) {
        table[i * size + k] = piece.costs()[i] + box.rate[centralOf[k]] * gravity.mass[i];
        hubLoads[i * size + k] = data.sent[i];
        centralLoads[i * size + k] = data.sent[i] - data.inflow[hub][i];
      }
    }
    List<Capacities.Kind> kinds = new ArrayList<>();
    if (data.hasCapacities()) {
      kinds.add(new Capacities.Kind(itself, hubLoads, hubLimits));
      kinds.add(new Capacities.Kind(centralOf, centralLoads, centralLimits));
    }
    Capacities capacities = new Capacities(size, kinds);
    double[] start = Arrays.copyOf(onHub, 2 * size);
    System.arraycopy(onCentral, 0, start, size, onCentral.length);
    capacities.setPrices(start);
    double raised = capacities.raise(table, choices, target - constant, STEPS);
    return constant + raised - 10 * TOTAL_ROUNDING * Math.abs(raised);
  }
}
