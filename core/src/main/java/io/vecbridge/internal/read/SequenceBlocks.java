package io.vecbridge.internal.read;

import io.vecbridge.PointSequence;
import io.vecbridge.internal.kernel.PointVisitor;
import io.vecbridge.internal.sequence.InterleavedSequence;
import io.vecbridge.internal.sequence.PackedRunner;
import io.vecbridge.internal.sequence.PackedSequence;
import org.jspecify.annotations.Nullable;

/** Blocks read from a sequence. An interleaved {@code double[]} is read in place. */
final class SequenceBlocks extends Blocks {
  private final PointSequence points;
  private final int size;
  private final int dimension;
  private @Nullable PackedRunner reader;

  SequenceBlocks(PointSequence points) {
    this.points = points;
    size = points.size();
    dimension = points.dimension();
    if (size < 0 || (size > 0 && dimension < 1)) {
      throw new IllegalArgumentException(
          "A sequence cannot have " + size + " points of dimension " + dimension);
    }
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public int knownSize() {
    return size;
  }

  @Override
  public String name() {
    return "the sequence";
  }

  @Override
  int load(int most) {
    int from = (int) first();
    int loaded = Math.min(most, size - from);
    if (loaded == 0) {
      return 0;
    }
    if (points instanceof InterleavedSequence packed) {
      double[] array = packed.doubles();
      if (array != null) {
        borrow(array, packed.position(from), packed.stride());
        return loaded;
      }
    }
    double[] data = reserve(loaded);
    if (points instanceof PackedSequence packed) {
      reader = reader != null ? reader : PackedRunner.of(packed);
      reader.read(packed, from, loaded, data);
      return loaded;
    }
    for (int i = 0, at = 0; i < loaded; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        data[at++] = points.get(from + i, axis);
      }
    }
    return loaded;
  }

  @Override
  boolean visitDirectly(PointVisitor visitor) {
    if (!(points instanceof PackedSequence packed)) {
      return false;
    }
    PackedRunner runner = PackedRunner.of(packed, visitor, packed);
    while (first() < size) {
      int visited = (int) Math.min(VISITED, size - first());
      visitor.begin(first(), visited);
      runner.visit(packed, (int) first(), visited, visitor);
      visitor.end(visited);
      skip(visited);
    }
    return true;
  }

  @Override
  boolean isBorrowed() {
    return points instanceof InterleavedSequence packed && packed.doubles() != null;
  }
}
