package io.vecbridge.internal.kernel;

import io.vecbridge.Space;
import io.vecbridge.internal.ClassCache;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * The code behind one space or bridge.
 *
 * @param runner null for a bridge
 * @param linkable the class of which this is the specialised space by default, if objects can have
 *     just that class and {@link HotPairs} may hold it
 * @param left for a bridge, the space of its left operands
 * @param right for a bridge, the space of its right operands
 */
public record KernelParts(
    Operands operands,
    Metrics metrics,
    Arithmetic arithmetic,
    @Nullable Runner<Object> runner,
    @Nullable Class<?> linkable,
    @Nullable Space<?> left,
    @Nullable Space<?> right) {
  private static final Template METRICS =
      new Template(MethodHandles.lookup(), MetricsTemplate.class);
  private static final Template ARITHMETIC =
      new Template(MethodHandles.lookup(), ArithmeticTemplate.class);

  /** What arithmetic is built on. */
  record OperandsAndMetrics(Operands operands, Metrics metrics) {}

  public static KernelParts ofSpace(PointAccess<?> access) {
    Operands operands = Operands.of(access, access);
    return of(operands, Runner.of(operands.left()), null, null);
  }

  public static KernelParts ofBridge(Space<?> left, Space<?> right) {
    return of(Operands.of(Spaces.access(left), Spaces.access(right)), null, left, right);
  }

  private static KernelParts of(
      Operands operands,
      @Nullable Runner<Object> runner,
      @Nullable Space<?> left,
      @Nullable Space<?> right) {
    Metrics metrics =
        operands.left().type().isAny() && operands.right().type().isAny()
            ? AnyMetrics.over(operands)
            : operands.specialized() ? (Metrics) METRICS.copy(operands) : null;
    OperandsAndMetrics basis =
        new OperandsAndMetrics(
            operands, metrics != null ? metrics : FallbackFastPath.metrics(operands));
    Arithmetic arithmetic = metrics != null ? (Arithmetic) ARITHMETIC.copy(basis) : null;
    return new KernelParts(
        operands,
        basis.metrics(),
        arithmetic != null ? arithmetic : FallbackFastPath.arithmetic(basis),
        runner,
        runner != null ? linkable(operands.left()) : null,
        left,
        right);
  }

  private static @Nullable Class<?> linkable(PointAccess<?> access) {
    Class<?> type = access.type().type();
    return type != null
            && access.specialized()
            && access.type().rounding() == RoundingMode.HALF_UP
            && (type.isArray() || (type.getModifiers() & Modifier.ABSTRACT) == 0)
            && ClassCache.outlives(type, KernelParts.class)
        ? type
        : null;
  }
}
