package org.hubcover.heuristics.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.hubcover.heuristics.internal.design.Encoder;
import org.hubcover.heuristics.internal.design.Encoding;
import org.hubcover.models.Problem;

/** The models that the heuristics know. */
public final class Encoders {
  private static final Map<String, Encoder> BY_MODEL = load();

  private Encoders() {}

  public static boolean supports(Problem<?> problem) {
    return problem.instance().isPresent() && BY_MODEL.containsKey(problem.model());
  }

  @SuppressWarnings("unchecked") // An encoder promises the design type of its model's problem.
  public static <D> Encoding<D> encode(Problem<D> problem) {
    Encoder encoder = BY_MODEL.get(problem.model());
    if (encoder == null) {
      throw new IllegalArgumentException("No heuristic knows the model " + problem.model() + ".");
    }
    return (Encoding<D>) encoder.encode(problem.instance().orElseThrow());
  }

  private static Map<String, Encoder> load() {
    Map<String, Encoder> encoders = new HashMap<>();
    for (Encoder encoder : ServiceLoader.load(Encoder.class, Encoder.class.getClassLoader())) {
      encoders.put(encoder.model(), encoder);
    }
    return encoders;
  }
}
