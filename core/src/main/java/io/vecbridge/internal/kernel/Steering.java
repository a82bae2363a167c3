package io.vecbridge.internal.kernel;

import io.vecbridge.Bridge;
import io.vecbridge.Space;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The operations of {@link Bridge} and {@link Space} along a direction. Each writes to {@code
 * dest}, or without one creates a point like a. A space makes its copy on first use, as most never
 * need one.
 */
public abstract class Steering {
  private static final Template TEMPLATE =
      new Template(MethodHandles.lookup(), SteeringTemplate.class);

  Steering() {}

  public static Steering of(KernelParts parts) {
    Object copy = parts.operands().specialized() ? TEMPLATE.copy(parts) : null;
    return copy != null ? (Steering) copy : new SteeringTemplate(parts);
  }

  /** Returns {@code times} the part of a that lies along b; with {@code keep}, added to a. */
  public abstract Object along(boolean keep, int times, Object a, Object b, @Nullable Object dest);

  /** Moves a towards b by at most a step of 0 or more. */
  public abstract Object moveTowards(Object a, Object b, double step, @Nullable Object dest);

  /** Shortens a to a length of 0 or more. */
  public abstract Object limitLength(Object a, double most, @Nullable Object dest);
}
