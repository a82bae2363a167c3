package io.vecbridge.internal.convert;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.Template;
import java.lang.invoke.MethodHandles;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The {@link Template} of {@link Route}. In a copy each step is a constant with a call site of its
 * own, so the JIT inlines them all and allocates none of the arrays between them.
 */
final class RouteTemplate extends Route {
  private static final @Nullable Seed CONSTANT = Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new RouteTemplate(CONSTANT));
    }
  }

  private final Seed seed;

  RouteTemplate(Seed seed) {
    super(seed);
    this.seed = seed;
  }

  private Seed seed() {
    return CONSTANT != null ? CONSTANT : seed;
  }

  @Override
  public Object apply(Object value) {
    return convert(requireNonNull(value, "value"), null);
  }

  @Override
  public <D> D into(Object value, D dest) {
    if (requireNonNull(dest, "dest").getClass() != seed().to()) {
      return intoSubclass(value, dest);
    }
    convert(requireNonNull(value, "value"), dest);
    return dest;
  }

  /** It stays within the 325 bytes that HotSpot inlines. */
  private Object convert(Object value, @Nullable Object dest) {
    Seed own = seed();
    Plan<Object> plan = own.plan();
    Plan.End<Object> end = plan.end();
    BiConsumer<Object, Object> writer = end.writer();
    Supplier<?> blank = end.blank();

    try {
      // Made later, a new object would have all the numbers put aside while it is allocated.
      Object result =
          dest != null || blank == null ? dest : Failures.requireCreated(own.to(), blank.get());
      Object c = plan.step(0).apply(value);
      c = plan.step(1).apply(c);
      c = plan.step(2).apply(c);
      c = plan.step(3).apply(c);
      c = plan.step(4).apply(c);
      c = plan.step(5).apply(c);
      c = plan.step(6).apply(c);
      c = plan.step(7).apply(c);
      if (result == null) {
        return Failures.requireCreated(own.to(), end.creator().apply(c));
      } else if (writer == null) {
        throw Failures.immutable(own.to());
      }
      writer.accept(result, c);
      return result;
    } catch (IllegalArgumentException cause) {
      throw refusal(own.from(), own.to(), cause);
    }
  }
}
