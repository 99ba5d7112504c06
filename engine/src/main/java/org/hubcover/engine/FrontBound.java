package org.hubcover.engine;

/**
 * What an unfinished search has proven about the designs that it may have missed.
 *
 * @param limit a limit on the second objective, which may be infinite
 * @param best no design within the limit has a better first objective than this
 */
public record FrontBound(double limit, double best) {}
