package org.hubcover.heuristics.internal.search;

import org.hubcover.heuristics.internal.design.Genome;
import org.hubcover.heuristics.internal.design.Score;

/**
 * An evaluated design.
 *
 * @param genome a repaired genome, which nobody may change any more
 * @param score what it is worth
 */
public record Candidate(Genome genome, Score score) {}
