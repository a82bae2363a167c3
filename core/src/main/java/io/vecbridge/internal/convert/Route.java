package io.vecbridge.internal.convert;

import io.vecbridge.Affine;
import io.vecbridge.AxisConvention;
import io.vecbridge.Converter;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.Template;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The converter for two classes and a change of axes. Its code is that of {@link RouteTemplate}.
 */
public abstract class Route implements Converter<Object, Object> {
  private static final Template TEMPLATE =
      new Template(MethodHandles.lookup(), RouteTemplate.class);

  final Class<?> from;
  final Class<?> to;
  private final AxisChange axes;
  private final Plan<?> plan;

  /** The routes between the same classes with other axes, of which there are at most 47. */
  private final Map<Affine, Route> turned = new ConcurrentHashMap<>();

  /** What a copy of the template is made for. */
  record Seed(Class<?> from, Class<?> to, AxisChange axes, Plan<Object> plan) {}

  Route(Seed seed) {
    from = seed.from;
    to = seed.to;
    axes = seed.axes;
    plan = seed.plan;
  }

  @SuppressWarnings("unchecked") // The template passes on what the steps give.
  static Route of(Class<?> from, Class<?> to, AxisChange axes) {
    Seed seed;
    try {
      seed = new Seed(from, to, axes, (Plan<Object>) Pairing.plan(from, to, axes));
    } catch (IllegalArgumentException cause) {
      throw refusal(from, to, cause);
    }
    Object copy = TEMPLATE.copy(seed);
    return copy != null ? (Route) copy : new RouteTemplate(seed);
  }

  static IllegalArgumentException refusal(Class<?> from, Class<?> to, RuntimeException cause) {
    return new IllegalArgumentException(
        "Cannot convert "
            + from.getTypeName()
            + " to "
            + to.getTypeName()
            + ": "
            + cause.getMessage(),
        cause);
  }

  /** Returns this, after refusing a target that can be neither created nor written to. */
  public final Route requireUsable() {
    try {
      if (plan.end().writer() == null) {
        Object created = trial();
        if (created != null) {
          Failures.requireCreated(to, created);
        }
      }
      return this;
    } catch (IllegalArgumentException | UnsupportedOperationException cause) {
      throw refusal(from, to, cause);
    }
  }

  private @Nullable Object trial() {
    try {
      return plan.trial().get();
    } catch (IllegalArgumentException | ArithmeticException notThisValue) {
      return null;
    }
  }

  @Override
  public final Route withAxes(AxisConvention source, AxisConvention target) {
    return with(AxisChange.of(axes.toAffine().andThen(source.to(target))));
  }

  private Route with(AxisChange change) {
    if (change.isNone() && axes.isNone()) {
      return this;
    }
    Affine key = change.toAffine();
    Route known = turned.get(key);
    if (known == null) {
      known = of(from, to, change);
      turned.putIfAbsent(key, known);
    }
    return known;
  }

  /** Writes to an object of a subclass, whose own accessor knows how it stores its numbers. */
  final <D> D intoSubclass(Object value, D dest) {
    Route plain = Routes.between(from, dest.getClass());
    return (axes.isNone() ? plain : plain.with(axes)).into(value, dest);
  }

  @Override
  public final String toString() {
    return "Converter[" + from.getTypeName() + " to " + to.getTypeName() + "]";
  }
}
