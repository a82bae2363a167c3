package io.vecbridge.internal.convert;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Scalar;
import io.vecbridge.internal.bounds.BoundsKind;
import io.vecbridge.internal.bounds.StoredBounds;
import io.vecbridge.internal.bounds.StoredBounds.Form;
import io.vecbridge.internal.bounds.WritableBounds;
import io.vecbridge.internal.introspect.parts.Contents;
import io.vecbridge.internal.tuple.Selector;
import io.vecbridge.internal.tuple.TupleCode;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Converts boxes and balls. Between two of the same form it copies the numbers; otherwise it goes
 * by the corners, or the centre and the radius, and rounds outwards.
 */
final class BoundsPlans {
  private BoundsPlans() {}

  static Plan<?> plan(
      BoundsAccessor<Object> source, BoundsAccessor<Object> target, Class<?> to, AxisChange axes) {
    boolean isBall = source.isBall();
    int n = source instanceof StoredBounds<Object> a ? a.dimension() : 0;
    int m = target instanceof StoredBounds<Object> b ? b.dimension() : n;
    boolean flattens = n == 3 && m == 2 && ((StoredBounds<Object>) source).planar();
    if (n != 0 && n != m && !flattens && !(n == 2 && ((StoredBounds<Object>) target).planar())) {
      throw new IllegalArgumentException("the first has dimension " + n + ", and the second " + m);
    }
    Supplier<Object> trial = () -> target.create(unit(isBall, m == 0 ? 3 : m));
    if (source instanceof StoredBounds<Object> a
        && target instanceof StoredBounds<Object> b
        && copies(a, b, axes)) {
      return copy(a, b, axes).end(Plan.End.of(b.storage(), to), trial);
    }
    Form form = isBall ? Form.BALL : Form.CORNERS;
    BoundsKind checks = isBall ? BoundsKind.BALL : BoundsKind.BOX;
    TupleCode turned = n != 0 && !axes.isNone() ? axes.of(form, flattens ? 2 : n) : null;
    return Plan.Steps.NONE
        .then(shape -> checks.numbers(source, shape))
        .thenIf(flattens, BoundsPlans::flattened)
        .thenIf(
            !axes.isNone(),
            turned != null
                ? turned
                : c -> axes.of(form, isBall ? c.length - 1 : c.length / 2).apply(c))
        .end(
            new Plan.End<>(
                target::create,
                null,
                target instanceof WritableBounds<Object> writable && writable.writes(to)
                    ? (dest, c) -> writable.write(c, dest)
                    : null),
            trial);
  }

  private static double[] unit(boolean isBall, int n) {
    double[] numbers = new double[isBall ? n + 1 : 2 * n];
    Arrays.fill(numbers, n, numbers.length, 1);
    return numbers;
  }

  private static double[] flattened(double[] c) {
    if (c[2] != 0 || c[5] != 0) {
      throw new IllegalArgumentException("it is not flat at z = 0, so it is no 2D box");
    }
    return new double[] {c[0], c[1], c[3], c[4]};
  }

  private static boolean copies(StoredBounds<?> a, StoredBounds<?> b, AxisChange axes) {
    return a.form() == b.form()
        && a.dimension() == b.dimension()
        && a.count() <= Selector.MAX_COUNT
        && takes(b.position(), a.position(), axes)
        && takes(b.size(), a.size(), axes);
  }

  /** An integer type takes only its own numbers as they are. */
  private static boolean takes(Scalar target, Scalar source, AxisChange axes) {
    return !target.isInteger() || (target == source && axes.isNone());
  }

  private static Plan.Steps<double[]> copy(
      StoredBounds<Object> a, StoredBounds<Object> b, AxisChange axes) {
    int n = a.dimension();
    // The selector also copies, as a reader may give an array that its object keeps.
    TupleCode turned = axes.of(a.form(), n);
    return Plan.Steps.NONE
        .then(a.storage().reader())
        .then(a::requireCount)
        .thenIf(
            a.form() == Form.CORNERS && !Contents.isDerived(b.storage()), c -> requireOrdered(c, n))
        .thenIf(a.form() == Form.CORNER_AND_SIZE && !axes.isNone(), axes.farCorner(n))
        .thenIf(!axes.isNone() || !Contents.isDerived(a.storage()), turned)
        .thenIf(
            FloatRange.isNeeded(axes.isNone() ? a.storage().scalar() : null, b.storage().scalar()),
            FloatRange.of(a.count(), 0));
  }

  /** A library may sort the corners, which would make a box of an empty one. */
  private static double[] requireOrdered(double[] c, int n) {
    boolean empty = c[0] > c[n] || (n > 1 && c[1] > c[n + 1]) || (n > 2 && c[2] > c[n + 2]);
    for (int axis = 3; axis < n; axis++) {
      empty |= c[axis] > c[n + axis];
    }
    if (empty) {
      throw new IllegalArgumentException(
          "it is empty, and libraries differ in how they store that");
    }
    return c;
  }
}
