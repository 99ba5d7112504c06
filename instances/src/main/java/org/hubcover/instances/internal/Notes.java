package org.hubcover.instances.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What was assumed, ignored or drawn while an instance was made, for the user to check. */
public final class Notes {
  /** Marks a note that is shown even to a user who asked for quiet. */
  public static final String WARNING = "WARNING: ";

  private final Set<String> lines = new LinkedHashSet<>();
  private final Set<String> topics = new LinkedHashSet<>();

  public void add(String line) {
    lines.add(line);
  }

  public void warn(String line) {
    add(WARNING + line);
  }

  /** Adds only the first line on a topic, where a table may give cause for thousands. */
  public void addOnce(String topic, String line) {
    if (topics.add(topic)) {
      add(line);
    }
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }
}
