/**
 * What every algorithm runs on: budgets, repeatable parallel batches, local search and the archive.
 */
@NullMarked
package org.hubcover.heuristics.internal.search;

import org.jspecify.annotations.NullMarked;
