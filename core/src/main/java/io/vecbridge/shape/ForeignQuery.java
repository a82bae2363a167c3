package io.vecbridge.shape;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;

/**
 * A region of a user's own class, which gets its points as arrays and tells only where they lie.
 */
final class ForeignQuery extends RegionQuery {
  private final Region region;

  ForeignQuery(Region region) {
    super("the region", region.dimension());
    this.region = region;
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    return measure(Arrays.copyOf(new double[] {x, y, z, w}, n));
  }

  @Override
  public double measure(double[] point) {
    return region.locate(Input.ARRAYS, point).sign();
  }

  @Override
  public boolean cast(RayState ray) {
    throw new IllegalArgumentException(
        "A ray can be cast only at the regions of vecbridge, not at a " + Failures.name(region));
  }

  @Override
  public Closest closest(double[] point) {
    throw notMetric(region);
  }

  @Override
  public double[] corners() {
    throw notMetric(region);
  }

  @Override
  public boolean touches(Polyhedron other) {
    throw notMetric(region);
  }

  @Override
  public Boundary placed(AffineMap map) {
    throw notMetric(region);
  }

  @Override
  public boolean isMetric() {
    return false;
  }

  static UnsupportedOperationException notMetric(Region region) {
    return new UnsupportedOperationException(
        "Only the regions of vecbridge have distances and bounds, and this is a "
            + Failures.name(region));
  }
}
