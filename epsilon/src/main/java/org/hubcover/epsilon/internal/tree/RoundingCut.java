package org.hubcover.epsilon.internal.tree;

/**
 * A row {@code terms <= upper} that every design meets.
 *
 * @param slack how far a design may miss it, as it may miss the rows that it comes from
 */
record RoundingCut(RowTerms terms, double upper, double slack) {
  /** Returns how far some values lie beyond it, as a distance. */
  double depth(double[] values) {
    return (terms.dot(values) - upper) / terms.length();
  }

  boolean isParallelTo(RoundingCut other, int width) {
    double[] dense = new double[width];
    terms.addTo(dense, 1);
    return other.terms.dot(dense) > 0.999 * terms.length() * other.terms.length();
  }
}
