package io.vecbridge.internal.convert;

import io.vecbridge.internal.PairMap;
import io.vecbridge.internal.kind.Kinds;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keeps the route for any two classes, without pinning a class loader. */
public final class Routes {
  private static final int SLOTS = 1024;

  /** Some routes again, for a quicker look. Each is kept alive by the map. */
  private static final @Nullable Slot[] RECENT = new Slot[SLOTS];

  private static final PairMap<Route> ALL =
      new PairMap<>() {
        @Override
        protected Route make(Class<?> from, Class<?> to) {
          return Route.of(from, to, AxisChange.NONE);
        }
      };

  private static final class Slot extends WeakReference<Route> {
    Slot(Route route) {
      super(route);
    }
  }

  private Routes() {}

  public static Route between(Class<?> from, Class<?> to) {
    int index = (31 * from.hashCode() + to.hashCode()) & (SLOTS - 1);
    Slot slot = RECENT[index];
    Route route = slot == null ? null : slot.get();
    return route != null && route.from == from && route.to == to
        ? route
        : find(from, to, route == null ? index : -1);
  }

  /** A live route keeps its slot, so that two which collide do not allocate by turns. */
  private static Route find(Class<?> from, Class<?> to, int freeIndex) {
    Route route = ALL.get(from, to);
    if (freeIndex >= 0) {
      RECENT[freeIndex] = new Slot(route);
    }
    return route;
  }

  /** Drops all routes and their accessors, after the meaning of a class has changed. */
  public static void forget() {
    Kinds.forget();
    ALL.clear();
    Arrays.fill(RECENT, null);
  }
}
