package org.hubcover.instances.internal.table;

import java.util.stream.Stream;
import org.hubcover.instances.spi.Words;

/** What a table of node pairs holds, with the words that title such a column or sheet. */
public enum Quantity {
  FLOW(
      "flow flows demand demands volume volumes traffic quantity qty amount weight trips passengers parcels tonnes tons shipments"),
  DISTANCE("distance distances dist km kilometres kilometers miles length"),
  TIME("time times duration minutes hours"),
  RADIUS("radius radii promise promises promised");

  private final String words;

  Quantity(String words) {
    this.words = words;
  }

  public boolean isNamedBy(String title) {
    return Vocabulary.mentions(title, words);
  }

  /** Whether a title names a part of the network itself. */
  public static boolean isOfNetwork(String title) {
    return Stream.of(FLOW, DISTANCE, TIME).anyMatch(quantity -> quantity.isNamedBy(title));
  }

  public String plural() {
    return this == RADIUS ? "radii" : this + "s";
  }

  @Override
  public String toString() {
    return Words.spelling(this);
  }
}
