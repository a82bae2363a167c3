package io.vecbridge.internal.matrix;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.transform.AffineMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An accessor that goes between its type and maps. Nothing is dropped: what does not fit is an
 * {@link IllegalArgumentException} that gives the cause, before anything is written.
 */
public abstract class Converter<M> implements TransformAccessor<M> {
  /** A translation or a perspective entry up to this is what rounding left of 0. */
  static final double NOISE = 1e-12;

  /** How far floats may have carried an entry from its value, as a share of it. */
  static final double FLOAT_ROUNDING = 1e-5;

  /** For a dimension or a size that is left to the type. */
  public static final int OWN = Integer.MIN_VALUE;

  /** Changes the objects of one class, which store their numbers as {@code scalar}. */
  public record Writer<W, N>(Class<W> type, Scalar scalar, BiConsumer<? super W, N> function) {
    public Writer {
      if (scalar.isInteger()) {
        throw new IllegalArgumentException("A transform holds doubles or floats, not " + scalar);
      }
    }

    void write(Object dest, N numbers) {
      function.accept(type.cast(dest), numbers);
    }
  }

  Converter() {}

  /** Returns an accessor as a converter, which one from our factories already is. */
  public static <M> Converter<M> of(TransformAccessor<M> accessor) {
    return accessor instanceof Converter<M> converter ? converter : MatrixAccessor.of(accessor);
  }

  abstract AffineMap toMap(M transform, int dimension);

  /** Takes the size of a square matrix. */
  abstract M create(AffineMap map, int size);

  /** It allocates nothing for up to six axes. */
  abstract void write(AffineMap map, M dest);

  static <N> Writer<?, N> writerFor(Object dest, @Nullable Writer<?, N> writer) {
    if (writer == null || !writer.type.isInstance(dest)) {
      throw new UnsupportedOperationException(
          "Cannot write to a "
              + Failures.name(dest)
              + ": it is immutable, or its accessor does not write. Use to(type) for a new one");
    }
    return writer;
  }

  static void requireDimension(int own, AffineMap map) {
    if (own != map.dimension) {
      throw new IllegalArgumentException(
          "it moves points of dimension " + own + ", and the map has " + map.dimension);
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

  /** Refuses a stored number that is not the wanted one but for the rounding of floats. */
  static void requireKept(double wanted, double stored, double scale, int row, int column) {
    if (!(Math.abs(stored - wanted) <= 4 * FLOAT_ROUNDING * scale)) {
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
