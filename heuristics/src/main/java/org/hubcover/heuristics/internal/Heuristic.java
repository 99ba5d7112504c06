package org.hubcover.heuristics.internal;

import java.util.Locale;
import org.hubcover.heuristics.internal.algorithms.Moica;
import org.hubcover.heuristics.internal.algorithms.Mopsa;
import org.hubcover.heuristics.internal.algorithms.Tabu;
import org.hubcover.heuristics.internal.jmetal.Nsga2;
import org.hubcover.heuristics.internal.jmetal.Paes;
import org.hubcover.heuristics.internal.search.Search;

/** The heuristics by name. An algorithm's classes are loaded only when it runs. */
public enum Heuristic {
  TABU,
  MOICA,
  MOPSA,
  NSGA2,
  PAES;

  String methodName() {
    return name().toLowerCase(Locale.ROOT);
  }

  void run(Search search, boolean wholeFront) {
    switch (this) {
      case TABU -> new Tabu(wholeFront).run(search);
      case MOICA -> new Moica().run(search);
      case MOPSA -> new Mopsa().run(search);
      case NSGA2 -> new Nsga2().run(search);
      case PAES -> new Paes().run(search);
    }
  }
}
