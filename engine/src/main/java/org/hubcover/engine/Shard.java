package org.hubcover.engine;

/**
 * One part of a front that was split.
 *
 * @param index from 1 to {@code count}. In a split by range, 1 has the best first objective
 * @param count the number of parts
 */
public record Shard(int index, int count) {
  @Override
  public String toString() {
    return index + "/" + count;
  }
}
