package org.hubcover.epsilon;

/**
 * What an unfinished front may still be missing: no design whose second objective is at most {@code
 * limit} has a first objective below {@code first}.
 *
 * @param limit a limit on the second objective, which may be infinite
 * @param first a lower bound on the first objective within that limit
 */
public record Bound(double limit, double first) {}
