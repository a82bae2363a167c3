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
      Arrays.sort(indices, 0, size);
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

  @Override
  public int size() {
    return size;
  }

  @Override
  public T get(int index) {
    return items.get(Objects.checkIndex(index, size) == 0 ? only : indices[index]);
  }
}
