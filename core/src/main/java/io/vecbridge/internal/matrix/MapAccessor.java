package io.vecbridge.internal.matrix;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.transform.AffineMap;

/**
 * An accessor that goes between its type and maps. Nothing is dropped: what does not fit is an
 * {@link IllegalArgumentException} that gives the cause, before anything is written.
 */
public abstract class MapAccessor<M> implements TransformAccessor<M> {
  /** A translation or a perspective entry up to this is what rounding left of 0. */
  static final double NOISE = 1e-12;

  /** How far floats may have carried an entry from its value, as a share of it. */
  static final double FLOAT_ROUNDING = 1e-5;

  /** For a dimension or a size that is left to the type. */
  public static final int OWN = Integer.MIN_VALUE;

  MapAccessor() {}

  /** Returns any accessor as one of these, which those from our factories already are. */
  public static <M> MapAccessor<M> of(TransformAccessor<M> accessor) {
    return accessor instanceof MapAccessor<M> own ? own : MatrixAccessor.of(accessor);
  }

  /** Takes the dimension of the points. */
  public abstract AffineMap toMap(M transform, int dimension);

  /** Takes the size of a square matrix. */
  public abstract M create(AffineMap map, int size);

  /**
   * Takes a size as {@link #create(AffineMap, int)} does. It allocates nothing for up to six axes.
   */
  public abstract void write(AffineMap map, M dest, int size);

  /** Returns the functions for the numbers that the type stores. */
  public abstract Storage<?> storage();

  static Scalar requireFloating(Scalar scalar) {
    if (scalar.isInteger()) {
      throw new IllegalArgumentException("A transform holds doubles or floats, not " + scalar);
    }
    return scalar;
  }

  static void requireDimension(int own, AffineMap map) {
    if (own != map.dimension) {
      throw new IllegalArgumentException(
          "it moves points of dimension "
              + own
              + ", and the map has "
              + map.dimension
              + (own > map.dimension
                  ? ". To leave the further axes alone, use padded(" + own + ") first"
                  : ""));
    }
  }

  static void requireNoTranslation(AffineMap map) {
    for (int i = 0; map.shifts() && i < map.dimension; i++) {
      if (Math.abs(map.entry(i, map.dimension)) > NOISE) {
        throw new IllegalArgumentException(
            "it holds no translation, and the map shifts axis "
                + i
                + " by "
                + map.entry(i, map.dimension)
                + ". To leave that out, use linear() first");
      }
    }
  }

  static boolean isKept(double wanted, double stored, double scale) {
    return Math.abs(stored - wanted) <= 4 * FLOAT_ROUNDING * scale;
  }

  /** Refuses a stored number that is not the wanted one but for the rounding of floats. */
  static void requireKept(double wanted, double stored, double scale, int row, int column) {
    if (!isKept(wanted, stored, scale)) {
      throw new IllegalArgumentException(
          "the entry "
              + wanted
              + " in row "
              + row
              + " and column "
              + column
              + " would become "
              + stored);
    }
  }
}
