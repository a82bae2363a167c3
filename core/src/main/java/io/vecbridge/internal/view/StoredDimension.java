package io.vecbridge.internal.view;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointType;

/**
 * The dimensions that a view can show: from {@code least} to {@code most}.
 *
 * @param affine whether they are those of an affine map
 */
public record StoredDimension(int least, int most, boolean affine) {
  public static final StoredDimension ANY = atLeast(1);

  public StoredDimension(int least, int most) {
    this(least, most, false);
  }

  public static StoredDimension atLeast(int least) {
    return new StoredDimension(least, Integer.MAX_VALUE);
  }

  /** Refuses a type whose fixed dimension does not suit. */
  public void require(PointType<?> type) {
    int n = type.fixedDimension();
    if (n != 0 && (n < least || n > most)) {
      throw refusal(type.name(), n);
    }
  }

  /** Refuses a point whose dimension n does not suit. */
  void require(Object point, int n) {
    if (n < least || n > most) {
      throw refusal(Failures.name(point), n);
    }
  }

  private IllegalArgumentException refusal(String name, int n) {
    String needed =
        least == most ? "" + least : n < least ? "at least " + least : "at most " + most;
    return new IllegalArgumentException(
        "This view needs "
            + needed
            + " dimensions, but "
            + name
            + " has "
            + n
            + (affine && least == n + 1 ? Failures.homogeneous(n) : ""));
  }
}
