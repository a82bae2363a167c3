package io.vecbridge.internal.convert;

import io.vecbridge.Scalar;
import io.vecbridge.internal.accessor.Storage;
import io.vecbridge.internal.introspect.parts.Contents;
import io.vecbridge.internal.introspect.parts.ReadBack;
import io.vecbridge.internal.matrix.Entries;
import io.vecbridge.internal.matrix.MapAccessor;
import io.vecbridge.internal.matrix.MatrixAccessor;
import io.vecbridge.internal.matrix.MatrixShape;
import io.vecbridge.internal.matrix.PoseLayout;
import io.vecbridge.internal.matrix.Poses;
import io.vecbridge.internal.matrix.RotationAccessor;
import io.vecbridge.internal.matrix.Turn;
import io.vecbridge.internal.tuple.Selector;
import io.vecbridge.internal.tuple.TupleCode;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Converts rotations, matrices and poses. Where the classes settle what happens to each number, the
 * plan moves just those. {@link AnyTransform} does the rest.
 */
final class TransformPlans {
  private TransformPlans() {}

  static Plan<?> plan(
      Class<?> from,
      MapAccessor<Object> source,
      Class<?> to,
      MapAccessor<Object> target,
      AxisChange axes) {
    AnyTransform any = new AnyTransform(from, source, to, target, axes);
    Plan<?> quick = null;
    if (source instanceof RotationAccessor<Object> a
        && target instanceof RotationAccessor<Object> b) {
      quick = alike(a, b, to, axes, any);
    } else if (source instanceof MatrixAccessor<Object> a
        && target instanceof RotationAccessor<Object> b) {
      quick = toQuaternion(a, b, to, axes, any);
    } else if (target instanceof MatrixAccessor<Object> b && isSmall(b)) {
      quick =
          source instanceof MatrixAccessor<Object> a
              ? isSmall(a) ? matrices(a, b, to, axes, any) : null
              : toMatrix((RotationAccessor<Object>) source, b, to, axes, any);
    }
    return quick != null ? quick : any.plan();
  }

  /** Whether a matrix has a fixed shape that a selector can take. */
  private static boolean isSmall(MatrixAccessor<?> matrix) {
    int count = matrix.fixedRows().orElse(0) * matrix.fixedColumns().orElse(0);
    return count > 0 && count <= Selector.MAX_COUNT;
  }

  /** Takes whether the numbers must be in a new array, which a reader need not give. */
  private static Plan.Steps<double[]> read(
      RotationAccessor<Object> source, AxisChange axes, boolean fresh) {
    return Plan.Steps.NONE
        .then(source.storage().reader())
        .then(source.kind::requireCount)
        .thenIf(
            !axes.isNone() || (fresh && !Contents.isDerived(source.storage())),
            axes.of(source.kind));
  }

  private static @Nullable Plan<?> alike(
      RotationAccessor<Object> source,
      RotationAccessor<Object> target,
      Class<?> to,
      AxisChange axes,
      AnyTransform any) {
    PoseLayout a = source.kind;
    PoseLayout b = target.kind;
    if (a.isPose() != b.isPose()
        || (a.turn() != b.turn() && (a.dimension() == 3 || b.dimension() == 3))) {
      return null;
    }
    int angle = a.turnAt();
    boolean toDegrees = b.turn() == Turn.DEGREES;
    return read(source, axes, a.turn() != b.turn() || a.scales() == b.scales())
        .thenIf(
            a.turn() != b.turn(),
            c -> {
              c[angle] = toDegrees ? Math.toDegrees(c[angle]) : Math.toRadians(c[angle]);
              return c;
            })
        .thenIf(
            a.scales() > b.scales(),
            c -> {
              b.requireScale(a.scale(c, 0), a.scale(c, 1), a.scale(c, a.dimension() - 1));
              return c;
            })
        .thenIf(a.scales() != b.scales(), resizing(a, b))
        .thenIf(
            FloatRange.isNeeded(source.storage().scalar(), target.storage().scalar()),
            FloatRange.of(b.count(), 0))
        .end(end(target.storage(), to, b.count(), b::areAlike), any::trial);
  }

  /** Returns the code that adds a translation of 0, and gives as many scales as the target has. */
  private static TupleCode resizing(PoseLayout a, PoseLayout b) {
    Selector selector = Selector.NONE;
    for (int i = a.scaleAt() - b.scaleAt(); i < a.scaleAt(); i++) {
      selector = i < 0 ? selector.thenConstant(false) : selector.then(i, 1);
    }
    for (int axis = 0; axis < b.scales(); axis++) {
      selector =
          a.scales() == 0
              ? selector.thenConstant(true)
              : selector.then(a.scaleAt() + Math.min(axis, a.scales() - 1), 1);
    }
    return selector.code();
  }

  /** Where nothing says what a type's numbers can hold, a new object is read back. */
  private static Plan.End<double[]> end(
      Storage<double[]> storage, Class<?> to, int count, BiPredicate<double[], double[]> alike) {
    if (storage.scalar() != null) {
      return Plan.End.of(storage, to);
    }
    ReadBack readBack = ReadBack.of(storage.reader(), count, alike);
    Function<double[], Object> creator = storage.creator();
    return new Plan.End<>(c -> readBack.require(creator.apply(c), c), null, null);
  }

  private static @Nullable Plan<?> matrices(
      MatrixAccessor<Object> source,
      MatrixAccessor<Object> target,
      Class<?> to,
      AxisChange axes,
      AnyTransform any) {
    int height = source.fixedRows().orElseThrow();
    int width = source.fixedColumns().orElseThrow();
    boolean same =
        height == target.fixedRows().orElseThrow() && width == target.fixedColumns().orElseThrow();
    if (!same && (height > any.dimension(height, width) || !holds(target, height, width))) {
      return null;
    }
    Plan.Steps<double[]> steps =
        Plan.Steps.NONE.then(source.storage().reader()).then(Entries.flattening(height, width));
    if (!axes.isNone()) {
      steps = steps.then(axes.ofMatrix(height, width, any.dimensionOfCopy(height, width)));
    }
    return write(steps, height, width, source.storage().scalar(), target, to, any);
  }

  /** Whether a matrix has room for all rows and columns of an affine map, with no axis between. */
  private static boolean holds(MatrixAccessor<?> target, int height, int width) {
    return MatrixShape.fits(
            height, target.fixedRows().orElseThrow(), target.fixedColumns().orElseThrow())
        && target.fixedColumns().orElseThrow() >= width
        && !(target.isPlanar() && height == 2);
  }

  private static @Nullable Plan<?> toMatrix(
      RotationAccessor<Object> source,
      MatrixAccessor<Object> target,
      Class<?> to,
      AxisChange axes,
      AnyTransform any) {
    PoseLayout kind = source.kind;
    if (kind.turn() != Turn.QUATERNION || !holds(target, 3, kind.isPose() ? 4 : 3)) {
      return null;
    }
    // Floats keep the entries of a rotation, and the position and the scale of a pose of floats.
    Scalar scalar = kind.isPose() ? source.storage().scalar() : Scalar.FLOAT;
    return write(
        read(source, axes, false)
            .then(resizing(kind, new PoseLayout(Turn.QUATERNION, true, 3)))
            .then(Poses::entries),
        3,
        4,
        scalar,
        target,
        to,
        any);
  }

  private static @Nullable Plan<?> toQuaternion(
      MatrixAccessor<Object> source,
      RotationAccessor<Object> target,
      Class<?> to,
      AxisChange axes,
      AnyTransform any) {
    int height = source.fixedRows().orElse(0);
    int width = source.fixedColumns().orElse(0);
    if (!target.kind.isQuaternion() || !MatrixShape.fits(3, height, width)) {
      return null;
    }
    return Plan.Steps.NONE
        .then(source.storage().reader())
        .then(Entries.flattening(height, width))
        .thenIf(!axes.isNone(), axes.ofMatrix(height, width, 3))
        .thenIf(height != 4, padding(height, width, 4, 4))
        .then(Poses::linearRows)
        .then(Turn::quaternion)
        .end(Plan.End.of(target.storage(), to), any::trial);
  }

  /** Returns the code that cuts a matrix to a shape, or fills it up from the identity. */
  private static TupleCode padding(int height, int width, int rows, int columns) {
    Selector selector = Selector.NONE;
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        selector =
            i < height && j < width
                ? selector.then(i * width + j, 1)
                : selector.thenConstant(i == j);
      }
    }
    return selector.code();
  }

  /** Fills up the entries, or leaves out a translation that is known to be 0, and ends the plan. */
  private static Plan<?> write(
      Plan.Steps<double[]> entries,
      int height,
      int width,
      @Nullable Scalar scalar,
      MatrixAccessor<Object> target,
      Class<?> to,
      AnyTransform any) {
    int rows = target.fixedRows().orElseThrow();
    int columns = target.fixedColumns().orElseThrow();
    Storage<double[][]> storage = target.storage();
    Plan.Steps<double[]> steps =
        entries
            .thenIf(rows != height || columns != width, padding(height, width, rows, columns))
            .thenIf(
                FloatRange.isNeeded(scalar, storage.scalar()),
                FloatRange.of(rows * columns, columns));
    return storage.scalar() != null
        ? steps.then(Entries.nesting(rows, columns)).end(Plan.End.of(storage, to), any::trial)
        : steps.end(
            end(
                storage.via(Entries.flattening(rows, columns), Entries.nesting(rows, columns)),
                to,
                rows * columns,
                (a, b) -> Entries.areNear(a, b, columns)),
            any::trial);
  }
}
