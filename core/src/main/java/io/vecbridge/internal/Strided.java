package io.vecbridge.internal;

import org.jspecify.annotations.Nullable;

/** A sequence at a fixed stride in an array or buffer, which can be read faster than one by one. */
public interface Strided {
  /** The array, if it is a {@code double[]} and can be read in place; otherwise null. */
  double @Nullable [] doubles();

  /** Where the first point lies in {@link #doubles}. */
  int offset();

  int stride();

  /** Copies one or more points to the start of {@code target}, without gaps. */
  void read(int from, int count, double[] target);
}
