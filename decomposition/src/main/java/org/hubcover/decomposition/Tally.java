package org.hubcover.decomposition;

/** The iterations and cuts since the last solve ended. */
final class Tally {
  int iterations;
  int cuts;

  void reset() {
    iterations = 0;
    cuts = 0;
  }
}
