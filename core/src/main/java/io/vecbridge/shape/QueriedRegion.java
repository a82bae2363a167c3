package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Space;
import io.vecbridge.internal.kernel.Dispatch;
import io.vecbridge.internal.kernel.Selection;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.region.RegionQuery;
import java.util.function.Predicate;

/** A region whose test is a {@link RegionQuery}, and so runs specialised for each point type. */
abstract class QueriedRegion implements Region {
  static {
    ShapeDoor.install();
  }

  QueriedRegion() {}

  abstract RegionQuery query();

  static RegionQuery queryOf(Region region) {
    return region instanceof QueriedRegion queried ? queried.query() : new ForeignQuery(region);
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
  public Location locate(Object point) {
    return Location.ofSign(Dispatch.runner(point).measure(query(), point));
  }

  @Override
  public <T> boolean contains(Space<T> space, T point) {
    return Spaces.test(space, query(), point);
  }

  @Override
  public boolean contains(Object point) {
    return Dispatch.runner(point).test(query(), point);
  }

  @Override
  public <T> Predicate<T> asPredicate(Space<T> space) {
    return Selection.of(requireNonNull(space, "space"), query());
  }
}
