package io.vecbridge.internal.accessor;

import java.util.List;

/** One value per axis. The first four are fields, which the JIT can fold as it cannot a list. */
public record PerAxis<E>(E x, E y, E z, E w, List<E> all) {
  public static <E> PerAxis<E> of(List<? extends E> values) {
    List<E> all = List.copyOf(values);
    int last = all.size() - 1;
    return new PerAxis<>(
        all.get(0),
        all.get(Math.min(1, last)),
        all.get(Math.min(2, last)),
        all.get(Math.min(3, last)),
        all);
  }

  public E get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : axis == 2 ? z : axis == 3 ? w : all.get(axis);
  }
}
