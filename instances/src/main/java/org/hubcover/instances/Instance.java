package org.hubcover.instances;

import java.util.List;

/** The data of one problem. Every instance is immutable and was validated when it was made. */
public interface Instance {
  /** The model's name, as in the JSON field {@code model}. */
  String model();

  /** A title for reports. */
  String name();

  /** The nodes, in the order of every matrix and vector. Their names differ. */
  List<Node> nodes();

  /** How far apart the nodes are. Maps lay out nodes that have no position from it. */
  Matrix distance();

  /** The number of nodes. */
  default int size() {
    return nodes().size();
  }
}
