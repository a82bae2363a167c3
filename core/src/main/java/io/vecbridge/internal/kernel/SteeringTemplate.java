package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.math.Directions;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Products;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Template} of {@link Steering}. It has a short way for floats and doubles of ordinary
 * size in up to three dimensions, and leaves the rest to {@link Directions}.
 */
final class SteeringTemplate extends Steering {
  /**
   * A distance whose square underflows in floats is below this, so a longer step surely reaches it.
   */
  private static final double MIN_FLOAT_STEP = 0x1p-60;

  /** The same in doubles. */
  private static final double MIN_STEP = 0x1p-500;

  private static final @Nullable KernelParts CONSTANT = Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new SteeringTemplate(CONSTANT));
    }
  }

  private final KernelParts parts;

  SteeringTemplate(KernelParts parts) {
    this.parts = parts;
  }

  private KernelParts parts() {
    return CONSTANT != null ? CONSTANT : parts;
  }

  private Operands operands() {
    return parts().operands();
  }

  private ResultWriter<Object> writer() {
    return operands().left().writer();
  }

  /** Whether results become integers, which an error of an ulp could send the wrong way. */
  private boolean rounds() {
    return operands().left().type().scalar(0).isInteger();
  }

  private int dimension(Object a, Object b) {
    return Operands.same(
        a,
        operands().left().reader().dimension(a),
        b,
        operands().right().reader().uncheckedDimension(requireNonNull(b, "point")));
  }

  /** Returns a coordinate, or 0 beyond the dimension. */
  private double left(Object a, int axis, int n) {
    return axis < n ? operands().left().reader().get(a, axis) : 0;
  }

  private double right(Object b, int axis, int n) {
    return axis < n ? operands().right().reader().get(b, axis) : 0;
  }

  @Override
  public Object along(boolean keep, int times, Object a, Object b, @Nullable Object dest) {
    int n = dimension(a, b);
    if (n <= 3 && operands().common() == Scalar.FLOAT) {
      float bx = (float) right(b, 0, n);
      float by = (float) right(b, 1, n);
      float bz = (float) right(b, 2, n);
      float x = (float) left(a, 0, n);
      float y = (float) left(a, 1, n);
      float z = (float) left(a, 2, n);
      float dot = Products.dot(n, x, y, z, bx, by, bz);
      float squares = Products.dot(n, bx, by, bz, bx, by, bz);
      if (Norms.areModerate(dot, squares)) {
        float t = times * (dot / squares);
        return keep
            ? writer()
                .roundedResult(
                    a, dest, n, Math.fma(t, bx, x), Math.fma(t, by, y), Math.fma(t, bz, z), 0)
            : writer().roundedResult(a, dest, n, t * bx, t * by, t * bz, 0);
      }
    }
    return alongInDoubles(keep, times, a, b, n, dest);
  }

  private Object alongInDoubles(
      boolean keep, int times, Object a, Object b, int n, @Nullable Object dest) {
    if (n <= 3 && !rounds()) {
      double bx = right(b, 0, n);
      double by = right(b, 1, n);
      double bz = right(b, 2, n);
      double x = left(a, 0, n);
      double y = left(a, 1, n);
      double z = left(a, 2, n);
      double dot = Products.dot(n, x, y, z, bx, by, bz);
      double squares = Products.dot(n, bx, by, bz, bx, by, bz);
      if (Norms.areModerate(dot, squares)) {
        double t = times * (dot / squares);
        return keep
            ? writer()
                .result(a, dest, n, Math.fma(t, bx, x), Math.fma(t, by, y), Math.fma(t, bz, z), 0)
            : writer().result(a, dest, n, t * bx, t * by, t * bz, 0);
      }
    }
    double[] result = leftArray(a, n, dest);
    double[] direction = rightArray(b, n);
    boolean directed = Directions.along(keep, times, result, direction);
    Scratch.giveBack(direction, true);
    if (!directed) {
      throw Failures.zeroDirection();
    }
    return stored(a, dest, result);
  }

  @Override
  public Object moveTowards(Object a, Object b, double step, @Nullable Object dest) {
    int n = dimension(a, b);
    if (n <= 3 && operands().common() == Scalar.FLOAT) {
      float x = (float) right(b, 0, n);
      float y = (float) right(b, 1, n);
      float z = (float) right(b, 2, n);
      float dx = x - (float) left(a, 0, n);
      float dy = y - (float) left(a, 1, n);
      float dz = z - (float) left(a, 2, n);
      float squares = Products.dot(n, dx, dy, dz, dx, dy, dz);
      float t = (float) step / (float) Math.sqrt(squares);
      // Where the step about reaches b, the space's own distance decides.
      if (t < 0.999_99f && Norms.areModerate(t, squares)) {
        x = Math.fma(t, dx, (float) left(a, 0, n));
        y = Math.fma(t, dy, (float) left(a, 1, n));
        z = Math.fma(t, dz, (float) left(a, 2, n));
      } else if (!(t > 1.000_01f && step > MIN_FLOAT_STEP)) {
        return moveCarefully(a, b, step, n, dest);
      }
      return writer().roundedResult(a, dest, n, x, y, z, 0);
    }
    return n <= 3 && !rounds()
        ? moveInDoubles(a, b, step, n, dest)
        : moveCarefully(a, b, step, n, dest);
  }

  private Object moveInDoubles(Object a, Object b, double step, int n, @Nullable Object dest) {
    double x = right(b, 0, n);
    double y = right(b, 1, n);
    double z = right(b, 2, n);
    double dx = x - left(a, 0, n);
    double dy = y - left(a, 1, n);
    double dz = z - left(a, 2, n);
    double squares = Products.dot(n, dx, dy, dz, dx, dy, dz);
    double t = step / Math.sqrt(squares);
    if (t < 0.999_999 && Norms.areModerate(t, squares)) {
      x = Math.fma(t, dx, left(a, 0, n));
      y = Math.fma(t, dy, left(a, 1, n));
      z = Math.fma(t, dz, left(a, 2, n));
    } else if (!(t > 1.000_001 && step > MIN_STEP)) {
      return moveCarefully(a, b, step, n, dest);
    }
    return writer().result(a, dest, n, x, y, z, 0);
  }

  private Object moveCarefully(Object a, Object b, double step, int n, @Nullable Object dest) {
    if (parts().metrics().distance(a, b) <= step) {
      return parts()
          .arithmetic()
          .convert(b, dest == null ? a : writer().destination(a, n, dest), dest != null);
    }
    double[] result = leftArray(a, n, dest);
    double[] target = rightArray(b, n);
    Directions.moveTowards(result, target, step);
    Scratch.giveBack(target, true);
    return stored(a, dest, result);
  }

  @Override
  public Object limitLength(Object a, double most, @Nullable Object dest) {
    int n = operands().left().reader().dimension(a);
    if (n <= 3 && operands().common() == Scalar.FLOAT) {
      float x = (float) left(a, 0, n);
      float y = (float) left(a, 1, n);
      float z = (float) left(a, 2, n);
      float squares = n > 2 ? x * x + y * y + z * z : x * x + y * y;
      float length = (float) Math.sqrt(squares);
      float t = length <= most ? 1 : (float) most / length;
      if (Norms.areModerate(t, squares)) {
        return writer().roundedResult(a, dest, n, t * x, t * y, t * z, 0);
      }
    } else if (n <= 3 && !rounds()) {
      double x = left(a, 0, n);
      double y = left(a, 1, n);
      double z = left(a, 2, n);
      double squares = Norms.squares(n, x, y, z, 0);
      double length = Math.sqrt(squares);
      double t = length <= most ? 1 : most / length;
      if (Norms.areModerate(t, squares)) {
        return writer().result(a, dest, n, t * x, t * y, t * z, 0);
      }
    }
    return limitCarefully(a, most, n, dest);
  }

  private Object limitCarefully(Object a, double most, int n, @Nullable Object dest) {
    double[] result = leftArray(a, n, dest);
    if (!(parts().metrics().length(a) <= most)) {
      Directions.resize(result, n, most);
    }
    return stored(a, dest, result);
  }

  private double[] leftArray(Object a, int n, @Nullable Object dest) {
    double[] coordinates = Scratch.take(n, dest != null);
    for (int axis = 0; axis < n; axis++) {
      coordinates[axis] = left(a, axis, n);
    }
    return coordinates;
  }

  /** It is one longer, so that the two operands borrow from different slots. */
  private double[] rightArray(Object b, int n) {
    double[] coordinates = Scratch.take(n + 1, true);
    for (int axis = 0; axis < n; axis++) {
      coordinates[axis] = right(b, axis, n);
    }
    return coordinates;
  }

  private Object stored(Object a, @Nullable Object dest, double[] result) {
    Object stored = writer().result(a, dest, result);
    Scratch.giveBack(result, dest != null);
    return stored;
  }
}
