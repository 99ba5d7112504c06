package org.hubcover.heuristics.internal.design;

import org.hubcover.instances.Instance;

/** Makes a model known to the heuristics. Implementations are found as Java services. */
public interface Encoder {
  /** Returns the model's name. */
  String model();

  /** Encodes an instance of that model, with the design type of the model's problem. */
  Encoding<?> encode(Instance instance);
}
