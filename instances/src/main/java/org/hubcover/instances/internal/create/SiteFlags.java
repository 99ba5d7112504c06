package org.hubcover.instances.internal.create;

import java.util.List;
import java.util.stream.Stream;
import org.hubcover.instances.spi.Parameter;

/** The flags of the site rules. */
public final class SiteFlags {
  static final Parameter HUB_STATUS =
      Parameter.of(
          "hubStatus",
          "COLUMN|none",
          "of --nodes, with existing, required, candidate or no; the default is hubStatus");
  public static final Parameter HUB_CANDIDATES =
      Parameter.of(
          "hubCandidates",
          "NAMES|top:N",
          "only these nodes, or the N with most flow, may be hubs; the default is all");
  public static final Parameter REQUIRED_HUBS =
      Parameter.of("requiredHubs", "NAMES", "these must be hubs");
  static final Parameter ALLOWED_HUBS =
      Parameter.of(
          "allowedHubs", "TABLE", "the only hubs that some nodes may use, as a list or a matrix");
  static final Parameter HUB_GROUPS =
      Parameter.of(
          "hubGroups",
          "LIMITS|TABLE",
          "how many hubs each region has, as in 1-2 or North:1-,South:0-2");
  static final Parameter REGION =
      Parameter.of("region", "COLUMN", "of --nodes, for --hub-groups; the default is region");

  /** Listed by a model with periods. */
  public static final Parameter EXISTING_HUBS =
      Parameter.of("existingHubs", "NAMES", "these are open before period 1");

  private SiteFlags() {}

  /** A model's own flags, and then those that every model has. */
  public static List<Parameter> after(List<Parameter> own) {
    return Stream.concat(
            own.stream(),
            Stream.of(HUB_STATUS, HUB_CANDIDATES, REQUIRED_HUBS, ALLOWED_HUBS, HUB_GROUPS, REGION))
        .toList();
  }
}
