package io.vecbridge;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointMap;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map p ↦ M·p + t within one dimension, for {@link Views#affine} and bulk transforms.
 * An entry of 0 ignores its axis, even where that is NaN or infinite.
 */
@SuppressWarnings("exports")
public final class Affine {
  static {
    Spaces.Door.install(new Kernels.Door());
  }

  final AffineMap map;

  private Affine(AffineMap map) {
    this.map = map;
  }

  /**
   * Returns the map with these rows: n rows of n entries for M alone, or of n + 1 with t last.
   *
   * @throws IllegalArgumentException for any other shape, or an entry that is not finite
   */
  public static Affine of(double[][] rows) {
    int n = rows.length;
    if (n == 0) {
      throw new IllegalArgumentException("An affine map needs at least one axis");
    }
    double[][] copy = new double[n][];
    for (int i = 0; i < n; i++) {
      if (rows[i].length != rows[0].length || rows[i].length < n || rows[i].length > n + 1) {
        throw new IllegalArgumentException(
            n
                + " rows must all have "
                + n
                + " or all have "
                + (n + 1)
                + " entries, but row "
                + i
                + " has "
                + rows[i].length);
      }
      if (!AffineMap.isFinite(rows[i])) {
        throw new IllegalArgumentException(
            "Row " + i + " is not finite: " + Arrays.toString(rows[i]));
      }
      copy[i] = Arrays.copyOf(rows[i], n + 1);
    }
    return new Affine(new AffineMap(copy));
  }

  /** Returns the map that multiplies each axis by its own finite factor. */
  public static Affine scaling(double... factors) {
    double[][] rows = new double[factors.length][factors.length];
    for (int i = 0; i < factors.length; i++) {
      rows[i][i] = factors[i];
    }
    return of(rows);
  }

  /** Returns the map that adds a finite offset to each axis. */
  public static Affine translation(double... offsets) {
    double[][] rows = new double[offsets.length][offsets.length + 1];
    for (int i = 0; i < offsets.length; i++) {
      rows[i][i] = 1;
      rows[i][offsets.length] = offsets[i];
    }
    return of(rows);
  }

  /** Returns the rotation from right-handed y-up to right-handed z-up: (x, y, z) ↦ (x, −z, y). */
  public static Affine yUpToZUp() {
    return of(new double[][] {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}});
  }

  /** Widening the type here spares a program without maps from loading their classes. */
  PointMap code() {
    return map;
  }

  /** Returns the number of axes. */
  public int dimension() {
    return map.dimension;
  }

  /**
   * Returns the map that applies this one and then {@code next}.
   *
   * @throws IllegalArgumentException if their dimensions differ
   */
  public Affine andThen(Affine next) {
    if (next.dimension() != dimension()) {
      throw Failures.dimensions(this, dimension(), next, next.dimension());
    }
    return of(map.andThen(next.map));
  }

  /**
   * Returns the map that undoes this one.
   *
   * @throws ArithmeticException if there is none, if changing the entries by a few ulps could leave
   *     none, or if its entries would overflow. How the axes are scaled does not matter.
   */
  public Affine inverse() {
    AffineMap inverse = map.inverseOrNull();
    if (inverse == null) {
      throw new ArithmeticException(this + " has no inverse");
    }
    return new Affine(inverse);
  }

  /**
   * Returns the image of a point, as a new point like it.
   *
   * @throws IllegalArgumentException if its dimension differs
   */
  public <T> T apply(Space<T> space, T point) {
    return space.map(map, point, null);
  }

  /** Writes the image of a point to {@code dest}, which may be the point, and returns it. */
  public <T> T apply(Space<T> space, T point, T dest) {
    return space.map(map, point, requireNonNull(dest, "dest"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Affine affine && map.equals(affine.map);
  }

  @Override
  public int hashCode() {
    return map.hashCode();
  }

  @Override
  public String toString() {
    return "Affine" + map;
  }
}
