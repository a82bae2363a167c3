package io.vecbridge.shape;

import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.region.Regions;
import org.jspecify.annotations.Nullable;

/** Calls the package-private members of regions and rays, for the indexes. */
final class ShapeDoor extends Regions {
  private ShapeDoor() {}

  static void install() {
    Regions.install(new ShapeDoor());
  }

  @Override
  protected @Nullable RegionQuery query(Object region) {
    return region instanceof QueriedRegion queried ? queried.query() : null;
  }

  @Override
  protected RayState aimed(Object ray, String target, int dimension, double maxDistance) {
    return ((Ray<?>) ray).aimedAt(target, dimension, maxDistance);
  }

  @Override
  protected Object hit(Object ray, RayState state) {
    return new Ray.Hit<>((Ray<?>) ray, state);
  }
}
