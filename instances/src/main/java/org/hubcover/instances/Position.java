package org.hubcover.instances;

import org.hubcover.instances.internal.Checks;
import org.hubcover.instances.internal.Limits;

/** Where a node lies. */
public sealed interface Position {
  /** A point on a plane, in any unit. */
  record Planar(double x, double y) implements Position {
    /** Refuses coordinates that are not finite. */
    public Planar {
      Checks.between("x", x, -Limits.MAX_VALUE, Limits.MAX_VALUE);
      Checks.between("y", y, -Limits.MAX_VALUE, Limits.MAX_VALUE);
    }
  }

  /** A point on the globe, in degrees north and east. */
  record Geographic(double lat, double lon) implements Position {
    /** Refuses a point that is not on the globe. */
    public Geographic {
      Checks.between("lat", lat, -90, 90);
      Checks.between("lon", lon, -180, 180);
    }
  }
}
