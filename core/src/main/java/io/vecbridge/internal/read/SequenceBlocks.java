package io.vecbridge.internal.read;

import io.vecbridge.PointSequence;
import io.vecbridge.internal.sequence.InterleavedSequence;

/** Blocks read from a sequence. An interleaved {@code double[]} is read in place. */
final class SequenceBlocks extends Blocks {
  private final PointSequence points;
  private final int size;
  private final int dimension;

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
    int from = (int) first;
    int loaded = Math.min(most, size - from);
    if (loaded == 0) {
      return 0;
    }
    if (points instanceof InterleavedSequence packed) {
      double[] array = packed.doubles();
      if (array != null) {
        data = array;
        stride = packed.stride();
        offset = packed.start(from);
        return loaded;
      }
    }
    reserve(loaded);
    for (int i = 0, at = 0; i < loaded; i++) {
      for (int axis = 0; axis < dimension; axis++) {
        data[at++] = points.get(from + i, axis);
      }
    }
    return loaded;
  }
}
