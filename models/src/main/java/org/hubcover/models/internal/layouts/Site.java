package org.hubcover.models.internal.layouts;

/**
 * One hub of a layout.
 *
 * @param hub the node
 * @param option what the model decides for it: its central hub, or its level
 */
public record Site(int hub, int option) {}
