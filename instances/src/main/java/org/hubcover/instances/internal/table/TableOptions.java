package org.hubcover.instances.internal.table;

import java.nio.charset.Charset;
import java.util.Optional;

/** The user's answers to what a table may leave open. Each is a flag of {@code create}. */
public record TableOptions(
    Optional<Charset> encoding,
    Optional<Decimal> decimal,
    Optional<Mirror> mirror,
    Optional<RowsAre> rows,
    boolean blanksAreZero,
    boolean sumDuplicates) {
  /** No answers: whatever is ambiguous is refused. */
  public static final TableOptions NONE =
      new TableOptions(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), false, false);

  /** The mark before the decimals. */
  public enum Decimal {
    POINT,
    COMMA
  }

  /** Whether a flow that is given one way also runs the other way. */
  public enum Mirror {
    YES,
    NO
  }

  /** What the rows of a matrix stand for. */
  public enum RowsAre {
    ORIGINS,
    DESTINATIONS
  }
}
