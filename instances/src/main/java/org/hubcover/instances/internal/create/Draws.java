package org.hubcover.instances.internal.create;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.hubcover.instances.Matrix;
import org.hubcover.instances.Vector;
import org.hubcover.instances.internal.table.Names;

/**
 * Seeded random values. Each field has a stream of its own, so giving one field changes no other.
 * Values go to nodes in the order of their names, so the order of a table's rows changes nothing.
 */
public final class Draws {
  private final long seed;
  private final int[] rank;
  private final Map<String, Random> streams = new HashMap<>();

  Draws(long seed, List<String> names) {
    this.seed = seed;
    this.rank = new int[names.size()];
    List<Integer> sorted =
        IntStream.range(0, rank.length)
            .boxed()
            .sorted(Comparator.comparing(names::get, Names.ORDER))
            .toList();
    for (int place = 0; place < rank.length; place++) {
      rank[sorted.get(place)] = place;
    }
  }

  public int size() {
    return rank.length;
  }

  public Vector vector(String field, Distribution distribution) {
    Random random = stream(field);
    Vector drawn = Vector.of(size(), node -> distribution.draw(random));
    return Vector.of(size(), node -> drawn.get(rank[node]));
  }

  /** A draw for each ordered pair, and zero on the diagonal. */
  public Matrix matrix(String field, Distribution distribution) {
    Random random = stream(field);
    Matrix drawn = Matrix.of(size(), (i, j) -> i == j ? 0 : distribution.draw(random));
    return Matrix.of(size(), (i, j) -> drawn.get(rank[i], rank[j]));
  }

  /** The same draw both ways, and zero on the diagonal. */
  public Matrix symmetric(String field, Distribution distribution) {
    Matrix drawn = matrix(field, distribution);
    return Matrix.of(size(), (i, j) -> rank[i] < rank[j] ? drawn.get(i, j) : drawn.get(j, i));
  }

  /** {@link Random}'s sequence is fixed by its specification, and so is the same on every JDK. */
  private Random stream(String field) {
    return streams.computeIfAbsent(
        field,
        name -> {
          // Random's first draws are alike for seeds that are close, so spread the bits first.
          long mixed = (seed * 0x9E3779B97F4A7C15L + name.hashCode()) * 0xBF58476D1CE4E5B9L;
          return new Random(mixed ^ (mixed >>> 31));
        });
  }
}
