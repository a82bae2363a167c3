package io.vecbridge.index;

import java.util.stream.IntStream;

/** Whether work may use other threads. The results are the same either way. */
public enum Execution {
  /** On the calling thread alone. */
  SEQUENTIAL,
  /** In the caller's fork-join pool, or else the common one. */
  PARALLEL;

  IntStream range(int count) {
    return this == PARALLEL ? IntStream.range(0, count).parallel() : IntStream.range(0, count);
  }
}
