package io.vecbridge.internal.convert;

import static java.util.Objects.requireNonNull;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.Space;
import io.vecbridge.internal.kind.Kind;
import io.vecbridge.internal.kind.Kinds;
import io.vecbridge.internal.matrix.MapAccessor;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Decides as which kind the values of one class become those of another. */
final class Pairing {
  private static final String POSITION_ONLY =
      ". For the position alone, use Points.convert or Points.copy";

  /** All that a class can be. A kind has its accessor, or the refusal that says what is open. */
  private static final class Side {
    final Class<?> type;
    final Map<Kind, Object> kinds = new EnumMap<>(Kind.class);

    Side(Class<?> type) {
      this.type = type;
      if (type == Box.class || type == Ball.class) {
        kinds.put(
            type == Box.class ? Kind.BOX : Kind.BALL,
            type == Box.class ? OwnBounds.BOX : OwnBounds.BALL);
        return;
      }
      for (Kind kind : Kind.values()) {
        try {
          Object accessor = Kinds.find(kind, type);
          if (accessor != null) {
            kinds.put(kind, accessor);
          }
        } catch (IllegalArgumentException open) {
          kinds.put(kind, open);
        }
      }
    }

    Object accessor(Kind kind) {
      Object found = requireNonNull(kinds.get(kind));
      if (found instanceof IllegalArgumentException open) {
        throw open;
      }
      return found;
    }

    boolean isPoint() {
      try {
        Space<?> unused = Space.of(type);
        return true;
      } catch (IllegalArgumentException noPoint) {
        return false;
      }
    }

    String nouns() {
      return kinds.keySet().stream().map(kind -> kind.noun).collect(Collectors.joining(" or "));
    }
  }

  private Pairing() {}

  @SuppressWarnings("unchecked") // The accessors only get objects of their classes.
  static Plan<?> plan(Class<?> from, Class<?> to, AxisChange axes) {
    Side a = new Side(from);
    Side b = new Side(to);
    List<Kind> shared = a.kinds.keySet().stream().filter(b.kinds::containsKey).toList();
    if (shared.isEmpty()) {
      return asPoints(a, b, axes);
    } else if (shared.size() > 1) {
      throw new IllegalArgumentException(
          "both can be "
              + shared.stream().map(kind -> kind.noun).collect(Collectors.joining(", or "))
              + ". Say which, by converting "
              + shared.stream()
                  .map(kind -> kind.ownClass + ".from(value)")
                  .collect(Collectors.joining(" or ")));
    }
    Kind kind = shared.get(0);
    try {
      return kind == Kind.TRANSFORM
          ? TransformPlans.plan(
              from,
              (MapAccessor<Object>) a.accessor(kind),
              to,
              (MapAccessor<Object>) b.accessor(kind),
              axes)
          : BoundsPlans.plan(
              (BoundsAccessor<Object>) a.accessor(kind),
              (BoundsAccessor<Object>) b.accessor(kind),
              to,
              axes);
    } catch (IllegalArgumentException refusal) {
      throw a.isPoint() && b.isPoint()
          ? new IllegalArgumentException(refusal.getMessage() + POSITION_ONLY, refusal)
          : refusal;
    }
  }

  /**
   * Two classes that are both more than points are not converted as points, which would drop that.
   */
  private static Plan<?> asPoints(Side a, Side b, AxisChange axes) {
    if (!a.kinds.isEmpty() && !b.kinds.isEmpty()) {
      boolean ballToBox = a.kinds.containsKey(Kind.BALL) && b.kinds.containsKey(Kind.BOX);
      throw new IllegalArgumentException(
          "the first is "
              + a.nouns()
              + ", and the second "
              + b.nouns()
              + (ballToBox
                  ? ". For the box around the ball, convert Ball.from(value).bounds()"
                  : "")
              + (a.isPoint() && b.isPoint() ? POSITION_ONLY : ""));
    }
    Side more = a.kinds.isEmpty() ? b : a;
    Side plain = more == a ? b : a;
    if (!more.kinds.isEmpty() && !(a.isPoint() && b.isPoint())) {
      Kind kind = more.kinds.keySet().iterator().next();
      IllegalArgumentException unknown = Kinds.unknown(kind, plain.type);
      throw new IllegalArgumentException(
          (more == a ? "the first is " : "the second is ")
              + more.nouns()
              + (plain.isPoint() && !plain.type.isArray() ? ", and the other only a point. " : ". ")
              + unknown.getMessage(),
          unknown);
    }
    return PointPlans.plan(a.type, b.type, axes);
  }
}
