package io.vecbridge.internal.convert;

import io.vecbridge.Bridge;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kind.PointParts;
import java.util.function.Supplier;

/** Converts points, as {@link Points#convert} does. */
final class PointPlans {
  private PointPlans() {}

  @SuppressWarnings("unchecked") // The spaces only get objects of their classes.
  static Plan<?> plan(Class<?> from, Class<?> to, AxisChange axes) {
    Space<Object> source = (Space<Object>) Space.of(from);
    Space<Object> target = (Space<Object>) Space.of(to);
    int n = source.accessor().fixedDimension().orElse(0);
    int m = target.accessor().fixedDimension().orElse(n);
    if (n != 0 && n != m) {
      throw Failures.mismatch(from.getTypeName(), n, to.getTypeName(), m);
    }
    boolean writes = target.accessor().writer() != null;
    Supplier<Object> trial = () -> target.create(new double[m == 0 ? 3 : m]);
    if (axes.isNone()) {
      Bridge<Object, Object> bridge = source.with(target);
      return Plan.Steps.NONE.end(
          new Plan.End<>(
              bridge::convert, null, writes ? (dest, point) -> bridge.convert(point, dest) : null),
          trial);
    } else if (m == 0) {
      return Plan.Steps.NONE
          .then(source::toArray)
          .then(c -> axes.ofPoint(c.length).apply(c))
          .end(new Plan.End<>(target::create, null, writes ? target::assign : null), trial);
    }
    return Plan.Steps.NONE
        .then(PointParts.storage(source, from, m).reader())
        .then(axes.ofPoint(m))
        .end(Plan.End.of(PointParts.storage(target, to, m), to), trial);
  }
}
