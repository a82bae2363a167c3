package io.vecbridge.internal.matrix;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.transform.AffineMap;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The accessor of a type that stores the entries of a matrix. */
public final class MatrixAccessor<M> extends MapAccessor<M> {
  /** The number of rows and of columns of a matrix whose type does not settle them. */
  public record Measures<M>(ToIntFunction<? super M> rows, ToIntFunction<? super M> columns) {}

  // Each is 0 where the type does not settle it.
  private final int dimension;
  private final int rows;
  private final int columns;

  private final @Nullable Measures<M> measures;
  private final Storage<double[][]> storage;

  /** Whether its 3D matrix also stands for 2D maps, with z left alone. */
  private final boolean planar;

  public MatrixAccessor(
      int dimension,
      int rows,
      int columns,
      @Nullable Measures<M> measures,
      Storage<double[][]> storage) {
    this.dimension = dimension;
    this.rows = rows;
    this.columns = columns;
    this.measures = measures;
    this.storage = storage;
    planar = false;
  }

  private MatrixAccessor(MatrixAccessor<M> base, Storage<double[][]> storage, boolean planar) {
    dimension = base.dimension;
    rows = base.rows;
    columns = base.columns;
    measures = base.measures;
    this.storage = storage;
    this.planar = planar;
  }

  /** Returns what a user's own implementation of the interface does. */
  public static <M> MatrixAccessor<M> of(TransformAccessor<M> accessor) {
    return new MatrixAccessor<>(
        accessor.fixedDimension().orElse(0),
        accessor.fixedRows().orElse(0),
        accessor.fixedColumns().orElse(0),
        null,
        Storage.of((M matrix) -> accessor.read(matrix), accessor::create, null));
  }

  @Override
  public <W extends M> TransformAccessor<M> withWriter(
      Class<W> type, Scalar scalar, BiConsumer<? super W, double[][]> write) {
    return new MatrixAccessor<>(
        this, storage.writing(type, requireFloating(scalar), null, write), planar);
  }

  /** Returns the accessor for a type of a fixed shape whose new objects are filled by a write. */
  public static <M, W extends M> MatrixAccessor<M> mutable(
      TransformAccessor<M> base,
      Scalar scalar,
      Supplier<W> blank,
      BiConsumer<? super W, double[][]> write) {
    MatrixAccessor<M> matrix = (MatrixAccessor<M>) base;
    return new MatrixAccessor<>(
        matrix,
        matrix.storage.writing(blank.get().getClass(), requireFloating(scalar), blank, write),
        false);
  }

  @Override
  public Storage<double[][]> storage() {
    return storage;
  }

  /** Whether its 3D matrix also stands for 2D maps. */
  public boolean isPlanar() {
    return planar;
  }

  @Override
  public TransformAccessor<M> alsoPlanar() {
    if (dimension != 3 || columns != 4) {
      throw new IllegalStateException("Only a 3D matrix with a translation can also be planar");
    }
    return new MatrixAccessor<>(this, storage, true);
  }

  private static OptionalInt ifFixed(int value) {
    return value == 0 ? OptionalInt.empty() : OptionalInt.of(value);
  }

  @Override
  public OptionalInt fixedDimension() {
    return ifFixed(dimension);
  }

  @Override
  public OptionalInt fixedRows() {
    return ifFixed(rows);
  }

  @Override
  public OptionalInt fixedColumns() {
    return ifFixed(columns);
  }

  @Override
  public double[][] read(M transform) {
    return storage.reader().apply(transform);
  }

  @Override
  @SuppressWarnings("unchecked") // The storage is that of M.
  public M create(double[][] entries) {
    return (M) storage.creator().apply(entries);
  }

  @Override
  public AffineMap toMap(M transform, int asked) {
    return mapOf(read(transform), asked);
  }

  /** Returns the map of the entries that were read from an object. */
  public AffineMap mapOf(double[][] entries, int asked) {
    MatrixShape.requireRectangle(entries);
    if (planar && asked == 2) {
      return flattened(MatrixShape.toMap(entries, 3, 3));
    }
    return MatrixShape.toMap(
        entries, asked == OWN && dimension != 0 ? dimension : asked, dimension);
  }

  private static AffineMap flattened(AffineMap map) {
    if (Math.abs(map.zx) + Math.abs(map.zy) + Math.abs(map.zt) > NOISE) {
      throw new IllegalArgumentException(MatrixShape.LEAVES_THE_PLANE);
    }
    return new AffineMap(2, true, map.xx, map.xy, 0, map.xt, map.yx, map.yy, 0, map.yt, 0, 0, 0, 0);
  }

  @Override
  @SuppressWarnings("unchecked") // The storage is that of M.
  public M create(AffineMap map, int size) {
    int side = size == OWN ? map.dimension + 1 : size;
    int height = rows != 0 ? rows : side;
    int width = columns != 0 ? columns : side;
    requireFit(map, height, width, size);
    if (storage.blank() != null) {
      Object created = storage.blank().get();
      write(requireNonNull(storage.writer()), map, created, height, width);
      return (M) created;
    }
    double[][] entries = Rows.allocate(height, width);
    fill(entries, map);
    M created = create(entries);
    if (storage.scalar() == null) {
      // Nothing says what its numbers can hold.
      requireKept(map, planar ? toMap(created, map.dimension).rows() : read(created), false);
    }
    return created;
  }

  @Override
  public void write(AffineMap map, M dest, int size) {
    BiConsumer<Object, double[][]> writer = storage.writerFor(dest.getClass());
    int height = height(dest);
    int width = width(dest);
    requireFit(map, height, width, size);
    write(writer, map, dest, height, width);
  }

  private void write(
      BiConsumer<Object, double[][]> writer, AffineMap map, Object dest, int height, int width) {
    double[][] entries = Rows.borrow(height, width);
    fill(entries, map);
    writer.accept(dest, entries);
    Rows.giveBack(entries);
  }

  public int height(M matrix) {
    return rows != 0
        ? rows
        : measures != null ? measures.rows.applyAsInt(matrix) : read(matrix).length;
  }

  public int width(M matrix) {
    return columns != 0
        ? columns
        : measures != null
            ? measures.columns.applyAsInt(matrix)
            : MatrixShape.requireRectangle(read(matrix))[0].length;
  }

  private void requireFit(AffineMap map, int height, int width, int size) {
    if (size != OWN && (height != size || width != size)) {
      throw new IllegalArgumentException(
          "it is " + MatrixShape.name(height, width) + ", not " + MatrixShape.name(size, size));
    } else if (size == OWN && planar && map.dimension == 2) {
      return;
    } else if (size == OWN
        && dimension > map.dimension
        && height == map.dimension + 1
        && width == height) {
      throw new IllegalArgumentException(
          "it moves points of dimension "
              + dimension
              + ", and the map has "
              + map.dimension
              + ". For the homogeneous matrix, use to(type, "
              + height
              + ") or into(dest, "
              + height
              + ")");
    } else if (size == OWN && dimension != 0) {
      requireDimension(dimension, map);
    }
    if (!MatrixShape.fits(map.dimension, height, width)) {
      throw new IllegalArgumentException(MatrixShape.misfit(map.dimension, height, width));
    } else if (width == map.dimension) {
      requireNoTranslation(map);
    }
  }

  private void fill(double[][] entries, AffineMap map) {
    if (storage.scalar() == Scalar.FLOAT) {
      requireFloats(map);
    }
    if (planar && map.dimension == 2) {
      for (int i = 0; i < entries.length; i++) {
        for (int j = 0; j < 4; j++) {
          entries[i][j] = i < 2 && j != 2 ? map.entry(i, Math.min(j, 2)) : i == j ? 1 : 0;
        }
      }
    } else {
      map.copyTo(entries);
    }
  }

  static void requireFloats(AffineMap map) {
    if (!fitsFloats(map)) {
      requireKept(map, map.rows(), true);
    }
  }

  /** Whether no entry overflows a float, and no row is so small that it loses its digits. */
  private static boolean fitsFloats(AffineMap map) {
    int n = map.dimension;
    for (int i = 0; i < n; i++) {
      double row = 0;
      for (int j = 0; j < n && row < 1e-30; j++) {
        row += Math.abs(map.entry(i, j));
      }
      if (row != 0 && row < 1e-30) {
        return false;
      }
    }
    return map.size <= Float.MAX_VALUE;
  }

  private static void requireKept(AffineMap map, double[][] stored, boolean asFloats) {
    int n = map.dimension;
    for (int i = 0; i < n; i++) {
      double largest = 0;
      for (int j = 0; j < n; j++) {
        largest = Math.max(largest, Math.abs(map.entry(i, j)));
      }
      for (int j = 0; j < stored[i].length; j++) {
        double wanted = map.entry(i, j);
        double scale = j < n ? largest : Math.max(NOISE, Math.abs(wanted));
        requireKept(wanted, asFloats ? (float) stored[i][j] : stored[i][j], scale, i, j);
      }
    }
  }
}
