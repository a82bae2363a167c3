package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Affine;
import io.vecbridge.Space;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The way from a {@link Space} to the code behind it, for the other packages of this module. */
public final class Spaces {
  private static final Door DOOR = requireNonNull(Door.installed);

  private Spaces() {}

  /**
   * Calls the package-private members of the root package. {@link Space} and {@link Affine} install
   * it, so it is there before anybody has one of them to ask about.
   */
  public abstract static class Door {
    private static volatile @Nullable Door installed;

    public static void install(Door door) {
      installed = door;
    }

    protected abstract KernelParts parts(Space<?> space);

    protected abstract boolean isLinkable(Space<?> space);

    protected abstract PointMap map(Affine affine);

    protected abstract <T> T map(Space<T> space, PointMap map, T point, @Nullable T dest);

    protected abstract <T> double measure(Space<T> space, PointQuery query, T point);

    protected abstract <T> boolean test(Space<T> space, PointQuery query, T point);
  }

  static KernelParts parts(Space<?> space) {
    return DOOR.parts(space);
  }

  @SuppressWarnings("unchecked") // The parts of a Space<T> work on T.
  public static <T> PointAccess<T> access(Space<T> space) {
    return (PointAccess<T>) DOOR.parts(space).operands().left();
  }

  @SuppressWarnings("unchecked") // The parts of a Space<T> work on T.
  public static <T> Runner<T> runner(Space<T> space) {
    return (Runner<T>) requireNonNull(DOOR.parts(space).runner());
  }

  /**
   * As {@link Runner#measure}, in one virtual call; or in none, if the JIT knows the space or the
   * class of the point.
   */
  public static <T> double measure(Space<T> space, PointQuery query, T point) {
    Space<T> known = Dispatch.asConstant(space, DOOR.isLinkable(space), point);
    return known != null ? DOOR.measure(known, query, point) : DOOR.measure(space, query, point);
  }

  /** As {@link Runner#test}, at the cost of {@link #measure}. */
  public static <T> boolean test(Space<T> space, PointQuery query, T point) {
    Space<T> known = Dispatch.asConstant(space, DOOR.isLinkable(space), point);
    return known != null ? DOOR.test(known, query, point) : DOOR.test(space, query, point);
  }

  /** As {@link Runner#map}, at the cost of {@link #measure}. */
  public static <T> T map(Space<T> space, PointMap map, T point, @Nullable T dest) {
    Space<T> known = Dispatch.asConstant(space, DOOR.isLinkable(space), point);
    return known != null ? DOOR.map(known, map, point, dest) : DOOR.map(space, map, point, dest);
  }

  /**
   * Returns the space itself; or for {@link Space#ofAny}, that of the point's class, rounding
   * alike.
   */
  @SuppressWarnings("unchecked") // That space reads the point.
  public static <T> Space<T> forPoint(Space<T> space, T point) {
    PointType<T> type = access(space).type();
    if (!type.isAny()) {
      return space;
    }
    Space<T> own = (Space<T>) Dispatch.space(point);
    return type.rounding() == RoundingMode.HALF_UP ? own : own.withRounding(type.rounding());
  }

  /** Returns the code of an affine map. */
  public static PointMap map(Affine affine) {
    return DOOR.map(affine);
  }
}
