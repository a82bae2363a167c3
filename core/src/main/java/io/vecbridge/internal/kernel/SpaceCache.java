package io.vecbridge.internal.kernel;

import io.vecbridge.Space;
import io.vecbridge.internal.accessor.Composite;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets equal point types share one space. It holds spaces weakly, so that one which nobody else
 * holds is unloaded and pins nothing. Finding one takes no lock.
 */
public final class SpaceCache {
  /**
   * How many live spaces may be specialised for the same accessor code with different captured
   * values. Further ones get the fallback, so that a loop which makes accessors cannot fill
   * metaspace.
   */
  public static final int COPIES_PER_CODE = 32;

  /** By {@link Composite#codeHash}. The lists are never changed, only replaced. */
  private static final Map<Long, List<WeakReference<Space<?>>>> SPACES = new ConcurrentHashMap<>();

  private static int sweepAt = 64;

  private SpaceCache() {}

  /** Returns the space for a type, from {@code newSpace} unless there is one. */
  public static Space<?> get(PointType<?> type, Function<PointAccess<?>, Space<?>> newSpace) {
    Long code = Composite.codeHash(type);
    List<Space<?>> live = live(code);
    Space<?> space = find(live, type);
    if (space == null && live.size() < COPIES_PER_CODE) {
      space = add(code, type, newSpace);
    }
    return space != null ? space : newSpace.apply(PointAccess.of(type, false));
  }

  private static synchronized @Nullable Space<?> add(
      Long code, PointType<?> type, Function<PointAccess<?>, Space<?>> newSpace) {
    List<Space<?>> live = live(code);
    Space<?> space = find(live, type);
    if (space != null || live.size() >= COPIES_PER_CODE) {
      return space;
    }
    space = newSpace.apply(PointAccess.of(type, true));
    live.add(space);
    List<WeakReference<Space<?>>> references = new ArrayList<>();
    for (Space<?> each : live) {
      references.add(new WeakReference<>(each));
    }
    SPACES.put(code, references);
    if (SPACES.size() >= sweepAt) {
      SPACES.keySet().removeIf(key -> live(key).isEmpty());
      sweepAt = 2 * SPACES.size() + 64;
    }
    return space;
  }

  private static List<Space<?>> live(Long code) {
    List<Space<?>> live = new ArrayList<>();
    for (WeakReference<Space<?>> reference : SPACES.getOrDefault(code, List.of())) {
      Space<?> space = reference.get();
      if (space != null) {
        live.add(space);
      }
    }
    return live;
  }

  private static @Nullable Space<?> find(List<Space<?>> spaces, PointType<?> type) {
    List<?> parts = type.parts();
    for (Space<?> space : spaces) {
      if (Composite.same(Spaces.access(space).parts(), parts)) {
        return space;
      }
    }
    return null;
  }
}
