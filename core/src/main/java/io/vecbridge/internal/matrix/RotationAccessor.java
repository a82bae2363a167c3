package io.vecbridge.internal.matrix;

import io.vecbridge.Scalar;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.transform.AffineMap;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/** The accessor of a type that stores the {@link PoseLayout} of a rotation or a pose. */
public final class RotationAccessor<M> extends MapAccessor<M> {
  public final PoseLayout kind;
  private final Storage<double[]> storage;

  public RotationAccessor(PoseLayout kind, Storage<double[]> storage) {
    this.kind = kind;
    this.storage = storage;
  }

  @Override
  public <W extends M> TransformAccessor<M> withSetter(
      Class<W> type, Scalar scalar, BiConsumer<? super W, double[]> set) {
    return new RotationAccessor<>(kind, storage.writing(type, requireFloating(scalar), null, set));
  }

  @Override
  public Storage<double[]> storage() {
    return storage;
  }

  private int columns() {
    return kind.dimension() + (kind.isPose() ? 1 : 0);
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(kind.dimension());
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
    double[][] rows = Rows.allocate(kind.dimension(), columns());
    toMap(transform, OWN).copyTo(rows);
    return rows;
  }

  @Override
  public M create(double[][] rows) {
    return create(AffineMap.of(rows, kind.dimension(), false), OWN);
  }

  @Override
  public AffineMap toMap(M transform, int asked) {
    return asked == OWN || asked == kind.dimension()
        ? kind.toMap(storage.reader().apply(transform))
        : MatrixShape.toMap(read(transform), asked, kind.dimension());
  }

  @Override
  @SuppressWarnings("unchecked") // The storage is that of M.
  public M create(AffineMap map, int size) {
    if (size != OWN) {
      return MatrixAccessor.of(this).create(map, size);
    }
    double[] q = map.quaternion;
    if (q != null && kind.isQuaternion()) {
      return (M) storage.creator().apply(new double[] {q[0], q[1], q[2], q[3]});
    }
    double[] numbers = new double[kind.count()];
    fill(numbers, map, 0);
    return (M) storage.creator().apply(numbers);
  }

  @Override
  public void write(AffineMap map, M dest, int size) {
    BiConsumer<Object, double[]> writer = storage.writerFor(dest.getClass());
    if (size != OWN) {
      throw new IllegalArgumentException("it is no matrix, so it takes no size");
    }
    double[][] borrowed = Rows.borrow(1, kind.count());
    double[] numbers = borrowed[0];
    fill(numbers, map, 0);
    int found = kind.negativeAxes(numbers);
    int wanted = found == 0 || kind.scales() == 1 ? found : mirroredAxes(dest);
    if (wanted != found && Integer.bitCount(wanted) % 2 == 1) {
      fill(numbers, map, wanted);
    }
    writer.accept(dest, numbers);
    Rows.giveBack(borrowed);
  }

  private int mirroredAxes(M pose) {
    try {
      return kind.negativeAxes(storage.reader().apply(pose));
    } catch (MissingCoordinate notFilledYet) {
      return 0;
    }
  }

  private void fill(double[] numbers, AffineMap map, int mirroredAxes) {
    requireDimension(kind.dimension(), map);
    kind.fill(numbers, map, mirroredAxes);
    boolean floats = storage.scalar() == Scalar.FLOAT;
    for (int axis = 0; axis < kind.turnAt(); axis++) {
      double shift = numbers[axis];
      requireKept(
          shift,
          floats ? (float) shift : shift,
          Math.max(NOISE, Math.abs(shift)),
          axis,
          kind.dimension());
      double scale = kind.scale(numbers, axis);
      requireKept(scale, floats ? (float) scale : scale, Math.abs(scale), axis, axis);
    }
  }
}
