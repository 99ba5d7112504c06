package org.hubcover.instances;

import java.util.List;
import java.util.OptionalInt;
import org.hubcover.instances.spi.Checks;
import org.hubcover.instances.spi.Words;

/**
 * Nodes of which a limited number are hubs, such as a region. Groups may overlap.
 *
 * @param name how messages and reports call it
 * @param nodes the names of its nodes
 * @param min the fewest hubs among them, if there is such a limit
 * @param max the most hubs among them, if there is such a limit
 */
public record HubGroup(String name, List<String> nodes, OptionalInt min, OptionalInt max) {
  /** Throws {@link InputException} if a limit is negative, or the two are the wrong way round. */
  public HubGroup {
    nodes = List.copyOf(nodes);
    Checks.name("the name of a group in hubGroups", name);
    String place = "the group " + Words.quote(name) + " of hubGroups has ";
    if (min.orElse(0) < 0 || max.orElse(0) < 0) {
      throw new InputException(place + "a negative limit. Use 0 or more.");
    }
    if (min.orElse(0) > max.orElse(Integer.MAX_VALUE)) {
      throw new InputException(
          place
              + "min "
              + min.getAsInt()
              + ", above its max "
              + max.getAsInt()
              + ". Lower min, or raise max.");
    }
  }
}
