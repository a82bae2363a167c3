package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.vecbridge.PointSetter;
import io.vecbridge.Scalar;
import io.vecbridge.internal.accessor.Getters;
import io.vecbridge.internal.math.Norms;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the fallback, where each call to an accessor is virtual and each test of a scalar
 * is made anew. It serves two types of 2 or 3 axes that are read by functions, both in doubles or
 * both in floats, and calls those functions with nothing in between. The results are those of the
 * templates.
 */
final class FallbackFastPath {
  private final boolean floats;
  private final ToDoubleFunction<Object> leftX;
  private final ToDoubleFunction<Object> leftY;
  private final ToDoubleFunction<Object> leftZ;
  private final ToDoubleFunction<Object> rightX;
  private final ToDoubleFunction<Object> rightY;
  private final ToDoubleFunction<Object> rightZ;
  private final int n;

  private FallbackFastPath(Getters<Object> left, Getters<Object> right, boolean floats) {
    this.floats = floats;
    n = left.size();
    leftX = left.functions().x();
    leftY = left.functions().y();
    leftZ = left.functions().z();
    rightX = right.functions().x();
    rightY = right.functions().y();
    rightZ = right.functions().z();
  }

  private static @Nullable FallbackFastPath of(Operands operands) {
    return operands.left().type().base() instanceof Getters<Object> left
            && operands.right().type().base() instanceof Getters<Object> right
            && left.size() == right.size()
            && (left.size() == 2 || left.size() == 3)
            && (operands.common() == Scalar.DOUBLE || operands.common() == Scalar.FLOAT)
        ? new FallbackFastPath(left, right, operands.common() == Scalar.FLOAT)
        : null;
  }

  /** Returns the metrics of the fallback. */
  static Metrics metrics(Operands operands) {
    FallbackFastPath shortcut = of(operands);
    return shortcut == null
        ? new MetricsTemplate(operands)
        : new MetricsTemplate(operands) {
          @Override
          public double distance(Object a, Object b) {
            double distance =
                shortcut.distance(requireNonNull(a, "point"), requireNonNull(b, "point"));
            return distance >= 0 ? distance : super.distance(a, b);
          }
        };
  }

  /** Returns the arithmetic of the fallback. */
  static Arithmetic arithmetic(KernelParts.OperandsAndMetrics basis) {
    FallbackFastPath shortcut = of(basis.operands());
    ResultWriter<Object> writer = basis.operands().left().writer();
    PointSetter<Object> setter = basis.operands().left().type().setter();
    return shortcut == null
        ? new ArithmeticTemplate(basis)
        : new ArithmeticTemplate(basis) {
          @Override
          public Object sum(AxisOperation op, Object a, Object b, @Nullable Object dest) {
            boolean add = op == AxisOperation.ADD;
            double x =
                shortcut.sum(
                    add,
                    shortcut.leftX.applyAsDouble(requireNonNull(a, "point")),
                    shortcut.rightX.applyAsDouble(requireNonNull(b, "point")));
            double y =
                shortcut.sum(
                    add, shortcut.leftY.applyAsDouble(a), shortcut.rightY.applyAsDouble(b));
            double z =
                shortcut.n > 2
                    ? shortcut.sum(
                        add, shortcut.leftZ.applyAsDouble(a), shortcut.rightZ.applyAsDouble(b))
                    : 0;
            if (dest == null || setter == null) {
              return writer.roundedResult(a, dest, shortcut.n, x, y, z, 0);
            }
            setter.set(dest, x, y, z, 0);
            return dest;
          }
        };
  }

  private double sum(boolean add, double a, double b) {
    if (floats) {
      return add ? (float) a + (float) b : (float) a - (float) b;
    }
    return add ? a + b : a - b;
  }

  /** Returns −1 where the squares leave the safe range. */
  private double distance(Object a, Object b) {
    double x = sum(false, leftX.applyAsDouble(a), rightX.applyAsDouble(b));
    double y = sum(false, leftY.applyAsDouble(a), rightY.applyAsDouble(b));
    double z = n > 2 ? sum(false, leftZ.applyAsDouble(a), rightZ.applyAsDouble(b)) : 0;
    if (floats) {
      float squares = (float) x * (float) x + (float) y * (float) y + (float) z * (float) z;
      return Norms.isSafe(squares) ? (float) Math.sqrt(squares) : -1;
    }
    double squares = Norms.squares(3, x, y, z, 0);
    return Norms.isSafe(squares) ? Math.sqrt(squares) : -1;
  }
}
