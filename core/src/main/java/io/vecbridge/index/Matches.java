package io.vecbridge.index;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Some of a list of objects, collected by their indices. For one or none, which most points have,
 * it is one small object.
 */
final class Matches<T> extends AbstractList<T> implements RandomAccess {
  private static final int[] EMPTY = {};
  private static final int RADIX_BITS = 6;
  private static final int RADIX = 1 << RADIX_BITS;

  private final List<T> items;
  private int size;
  private int only;

  /** All indices, once there are two. */
  private int[] indices = EMPTY;

  Matches(List<T> items) {
    this.items = items;
  }

  /** Takes indices in any order, perhaps repeated. */
  void include(int index) {
    if (size == 0) {
      only = index;
    } else {
      indices = size < indices.length ? indices : Arrays.copyOf(indices, 2 * size + 2);
      indices[0] = only;
      indices[size] = index;
    }
    size++;
  }

  /** Ends the collecting. */
  List<T> sorted() {
    if (size > 1) {
      sort();
      int kept = 1;
      for (int i = 1; i < size; i++) {
        if (indices[i] != indices[kept - 1]) {
          indices[kept++] = indices[i];
        }
      }
      size = kept;
      only = indices[0];
    }
    return this;
  }

  /** For many, a radix sort, which has no branch to mispredict. */
  private void sort() {
    if (size < RADIX / 2) {
      Arrays.sort(indices, 0, size);
      return;
    }
    int[] spare = new int[size];
    int[] starts = new int[RADIX + 1];
    for (int shift = 0; shift < Integer.SIZE && items.size() >>> shift != 0; shift += RADIX_BITS) {
      Arrays.fill(starts, 0);
      for (int i = 0; i < size; i++) {
        starts[((indices[i] >>> shift) & (RADIX - 1)) + 1]++;
      }
      for (int digit = 1; digit < RADIX; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (int i = 0; i < size; i++) {
        spare[starts[(indices[i] >>> shift) & (RADIX - 1)]++] = indices[i];
      }
      int[] sorted = spare;
      spare = indices;
      indices = sorted;
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public T get(int index) {
    return items.get(Objects.checkIndex(index, size) == 0 ? only : indices[index]);
  }
}
