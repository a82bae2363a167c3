package io.vecbridge.internal.region;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.ray.RayState;
import org.jspecify.annotations.Nullable;

/** The way from the public shapes to the code behind them, for the indexes. */
public abstract class Regions {
  /** The shapes install it, so it is there before anybody has one of them to ask about. */
  private static volatile @Nullable Regions installed;

  public static void install(Regions door) {
    installed = door;
  }

  protected abstract @Nullable RegionQuery query(Object region);

  protected abstract RayState aimed(Object ray, String target, int dimension, double maxDistance);

  protected abstract Object hit(Object ray, RayState state);

  /** Returns the query of a region, or null for one of a user's own class. */
  public static @Nullable RegionQuery queryOf(Object region) {
    Regions door = installed;
    return door == null ? null : door.query(region);
  }

  /**
   * Returns scratch space that is aimed along a ray, after checking the dimension and the distance.
   */
  public static RayState aim(Object ray, String target, int dimension, double maxDistance) {
    return requireNonNull(installed).aimed(ray, target, dimension, maxDistance);
  }

  /** Returns a ray's public hit, from the state that holds it. */
  public static Object hitOf(Object ray, RayState state) {
    return requireNonNull(installed).hit(ray, state);
  }
}
