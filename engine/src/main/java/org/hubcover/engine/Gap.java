package org.hubcover.engine;

/**
 * By how much a design may still beat a result, as far as its points and bounds show.
 *
 * @param share of the magnitude of a listed design's first objective, such as 0.01 for 1%
 * @param wholeFront if true, every design has a listed one that is as good in the second objective,
 *     and within this share in the first. If false, designs between the listed ones may be missing:
 *     each listed one is within this share of the best that is as good in the second objective, and
 *     the first is within it of the best of all
 */
public record Gap(double share, boolean wholeFront) {}
