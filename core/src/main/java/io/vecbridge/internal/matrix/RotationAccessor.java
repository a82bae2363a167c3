package io.vecbridge.internal.matrix;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.transform.AffineMap;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The accessor of a type that stores the {@link Parameters} of a rotation or a pose. */
public final class RotationAccessor<M> extends Converter<M> {
  final Parameters kind;
  final Function<? super M, double[]> reader;
  final Function<double[], ? extends M> creator;
  private final @Nullable Writer<?, double[]> writer;

  public RotationAccessor(
      Parameters kind,
      Function<? super M, double[]> reader,
      Function<double[], ? extends M> creator,
      @Nullable Writer<?, double[]> writer) {
    this.kind = kind;
    this.reader = requireNonNull(reader, "read");
    this.creator = requireNonNull(creator, "create");
    this.writer = writer;
  }

  @Override
  public <W extends M> TransformAccessor<M> withSetter(
      Class<W> type, Scalar scalar, BiConsumer<? super W, double[]> set) {
    return new RotationAccessor<>(
        kind, reader, creator, new Writer<>(type, scalar, requireNonNull(set)));
  }

  private int columns() {
    return kind == Parameters.POSE ? 4 : kind.dimension;
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(kind.dimension);
  }

  @Override
  public OptionalInt fixedRows() {
    return fixedDimension();
  }

  @Override
  public OptionalInt fixedColumns() {
    return OptionalInt.of(columns());
  }

  @Override
  public double[][] read(M transform) {
    double[][] rows = Rows.allocate(kind.dimension, columns());
    toMap(transform, OWN).copyTo(rows);
    return rows;
  }

  @Override
  public M create(double[][] rows) {
    return create(AffineMap.of(rows, kind.dimension, false), OWN);
  }

  @Override
  AffineMap toMap(M transform, int asked) {
    return asked == OWN || asked == kind.dimension
        ? kind.toMap(reader.apply(transform))
        : MatrixShape.toMap(read(transform), asked, kind.dimension);
  }

  @Override
  M create(AffineMap map, int size) {
    if (size != OWN) {
      return MatrixAccessor.of(this).create(map, size);
    }
    double[] q = map.quaternion;
    if (q != null && kind == Parameters.QUATERNION) {
      return creator.apply(new double[] {q[0], q[1], q[2], q[3]});
    }
    double[] numbers = new double[kind.count];
    fill(numbers, map);
    return creator.apply(numbers);
  }

  @Override
  void write(AffineMap map, M dest) {
    Writer<?, double[]> known = writerFor(dest, writer);
    double[][] borrowed = Rows.borrow(1, kind.count);
    fill(borrowed[0], map);
    known.write(dest, borrowed[0]);
    Rows.giveBack(borrowed);
  }

  private void fill(double[] numbers, AffineMap map) {
    requireDimension(kind.dimension, map);
    kind.fill(numbers, map);
    boolean floats = writer != null && writer.scalar() == Scalar.FLOAT;
    for (int axis = 0; kind == Parameters.POSE && axis < 3; axis++) {
      double shift = numbers[axis];
      double scale = numbers[7 + axis];
      requireKept(shift, floats ? (float) shift : shift, Math.max(NOISE, Math.abs(shift)), axis, 3);
      requireKept(scale, floats ? (float) scale : scale, Math.abs(scale), axis, axis);
    }
  }
}
