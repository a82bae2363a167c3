package io.vecbridge.shape;

import io.vecbridge.Affine;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.PlacedQuery;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import java.util.List;
import java.util.Optional;

/** A region under an affine map. It takes each point back, and asks the region as it was. */
final class PlacedRegion extends MetricRegion {
  private final Region original;
  private final Affine map;
  private final PlacedQuery query;

  PlacedRegion(Region original, Affine map) {
    if (map.dimension() != original.dimension()) {
      throw Failures.mismatch(Failures.AFFINE, map.dimension(), "the region", original.dimension());
    }
    this.original = original;
    this.map = map;
    query = new PlacedQuery(QueriedRegion.queryOf(original), (AffineMap) Spaces.map(map));
  }

  @Override
  RegionQuery query() {
    return query;
  }

  @Override
  public Optional<List<Box>> enclosingBoxes() {
    return original.enclosingBoxes().flatMap(boxes -> Enclosure.placed(boxes, map, query.preimage));
  }

  @Override
  public String toString() {
    return original + " under " + map;
  }

  @Override
  public double size() {
    return metric().size(code());
  }

  @Override
  public <T> T centroid(Space<T> space) {
    return space.create(map.apply(Input.ARRAYS, metric().centroid(Input.ARRAYS)));
  }

  @Override
  double size(AffineMap next) {
    return metric().size(code().andThen(next));
  }

  @Override
  boolean isEmpty() {
    return metric().isEmpty();
  }

  private AffineMap code() {
    return (AffineMap) Spaces.map(map);
  }

  private MetricRegion metric() {
    if (original instanceof MetricRegion metric) {
      return metric;
    }
    throw ForeignQuery.notMetric(original);
  }
}
