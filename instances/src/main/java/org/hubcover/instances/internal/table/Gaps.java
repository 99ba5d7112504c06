package org.hubcover.instances.internal.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.hubcover.instances.InputException;
import org.hubcover.instances.internal.Notes;
import org.hubcover.instances.internal.table.TableOptions.Mirror;

/** Decides what the pairs are worth that a table leaves out, which come here as NaN. */
public final class Gaps {
  private final PairTable table;
  private final Quantity quantity;
  private final TableOptions options;
  private final Notes notes;

  public Gaps(PairTable table, Quantity quantity, TableOptions options, Notes notes) {
    this.table = table;
    this.quantity = quantity;
    this.options = options;
    this.notes = notes;
  }

  /** The values of a layer. Only a length that cannot be known is still NaN. */
  public double[][] fill(PairTable.Layer layer) {
    double[][] values = layer.values().get();
    boolean mirror = quantity == Quantity.FLOW ? mirrorsFlows(values) : mirrorsLengths(values);
    boolean mirrored = false;
    for (int i = 0; mirror && i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        if (Double.isNaN(values[i][j]) && !Double.isNaN(values[j][i])) {
          values[i][j] = values[j][i];
          mirrored = true;
        }
      }
    }
    if (mirrored) {
      notes.add(
          table.source()
              + ": a "
              + quantity
              + " given one way holds both ways"
              + (quantity == Quantity.FLOW ? " (--mirror)." : "."));
    }
    for (int i = 0; i < values.length; i++) {
      for (int j = 0; j < values.length; j++) {
        if (Double.isNaN(values[i][j]) && (i == j || quantity == Quantity.FLOW)) {
          values[i][j] = 0;
          if (i != j && !isList()) {
            notes.addOnce(table.source(), table.source() + ": blank cells mean no flow.");
          }
        }
      }
    }
    return values;
  }

  /** Whether one side of the diagonal is wholly blank, and the other is not. */
  static boolean isTriangle(double[][] values) {
    return side(values, true, Double::isNaN) != side(values, false, Double::isNaN);
  }

  private boolean mirrorsFlows(double[][] values) {
    if (options.mirror().isPresent()) {
      if (options.mirror().get() == Mirror.YES) {
        blankZeroTriangle(values);
      }
      return options.mirror().get() == Mirror.YES;
    }
    if (isList() || !isTriangle(values)) {
      if (values.length > 2 && isOneWay(values)) {
        notes.add(table.source() + ": no pair has flow both ways. If it should, add --mirror yes.");
      }
      return false;
    }
    if (!side(values, true, value -> !Double.isNaN(value))
        && !side(values, false, value -> !Double.isNaN(value))) {
      throw new InputException(
          table.source()
              + ": one side of the diagonal is blank, and the other partly so. Add --mirror yes if each flow runs both ways, or --mirror no if not.");
    }
    return true;
  }

  private boolean mirrorsLengths(double[][] values) {
    if (!isList()) {
      blankZeroTriangle(values);
    }
    if (table.shape() == PairTable.Shape.UNLABELLED_MATRIX
        && isTriangle(values)
        && IntStream.range(0, values.length).allMatch(i -> values[i][i] > 0)) {
      throw new InputException(
          table.source()
              + ": this triangle seems to lack its diagonal. Add the zeros there, or label the rows and columns.");
    }
    return isList()
        || quantity == Quantity.RADIUS
        || isTriangle(values)
        || options.mirror().equals(Optional.of(Mirror.YES));
  }

  /** Programs that save one triangle often fill the other with zeros. */
  private static void blankZeroTriangle(double[][] values) {
    boolean upper = side(values, true, value -> value == 0);
    if (upper != side(values, false, value -> value == 0) && !isTriangle(values)) {
      for (int i = 0; i < values.length; i++) {
        Arrays.fill(values[i], upper ? i + 1 : 0, upper ? values.length : i, Double.NaN);
      }
    }
  }

  private static boolean isOneWay(double[][] values) {
    return IntStream.range(0, values.length)
        .allMatch(i -> IntStream.range(0, i).noneMatch(j -> values[i][j] > 0 && values[j][i] > 0));
  }

  private static boolean side(double[][] values, boolean upper, DoublePredicate holds) {
    return IntStream.range(0, values.length)
        .allMatch(
            i ->
                IntStream.range(0, i)
                    .allMatch(j -> holds.test(upper ? values[j][i] : values[i][j])));
  }

  private boolean isList() {
    return table.shape() == PairTable.Shape.LIST;
  }
}
