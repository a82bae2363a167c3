package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.kernel.PointQuery;
import io.vecbridge.internal.kernel.Selection;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.read.Input;
import java.util.Arrays;
import java.util.function.Predicate;

/** A region whose test is a {@link PointQuery}, and so runs specialised for each point type. */
abstract class QueriedRegion implements Region {
  QueriedRegion() {}

  abstract PointQuery query();

  /** Returns the query of any region. One of a user's own gets its points as arrays. */
  static PointQuery queryOf(Region region) {
    return region instanceof QueriedRegion queried
        ? queried.query()
        : new PointQuery("the region", region.dimension()) {
          @Override
          public double measure(int n, double x, double y, double z, double w) {
            return measure(Arrays.copyOf(new double[] {x, y, z, w}, n));
          }

          @Override
          public double measure(double[] point) {
            return region.locate(Input.DOUBLES, point).sign();
          }
        };
  }

  @Override
  public int dimension() {
    return query().dimension;
  }

  @Override
  public <T> Location locate(Space<T> space, T point) {
    return Location.ofSign(Spaces.measure(space, query(), point));
  }

  @Override
  public <T> boolean contains(Space<T> space, T point) {
    return Spaces.test(space, query(), point);
  }

  @Override
  public boolean contains(Object point) {
    return contains(Points.spaceOf(point), point);
  }

  @Override
  public <T> Predicate<T> asPredicate(Space<T> space) {
    return Selection.of(requireNonNull(space, "space"), query());
  }
}
