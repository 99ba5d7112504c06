package org.hubcover.instances.internal.json;

import java.util.List;
import org.hubcover.instances.Instance;
import org.hubcover.instances.Node;

/** One model's JSON fields. Implementations are found by {@link ServiceLoader}. */
public interface ModelFormat {
  /** The value of the field {@code model}. */
  String model();

  /** The top-level fields besides {@code format}, {@code model}, {@code name} and {@code nodes}. */
  List<String> fields();

  Instance read(String name, List<Node> nodes, Fields fields);

  /** Adds the fields of an instance of this model. */
  void write(Instance instance, JsonObject out);
}
