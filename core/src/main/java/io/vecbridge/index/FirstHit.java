package io.vecbridge.index;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.grid.RegionTree;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.region.Regions;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.internal.tree.RayWalk;
import io.vecbridge.shape.Ray;
import org.jspecify.annotations.Nullable;

/** One search for the region that a ray meets first. */
final class FirstHit<P> extends RegionTree.BestFirst {
  private final Ray<P> ray;
  private final RayState state;
  private final RayWalk walk;
  private final @Nullable RegionQuery[] queries;
  private Ray.@Nullable Hit<P> hit;

  FirstHit(Ray<P> ray, RayState state, double maxDistance, @Nullable RegionQuery[] queries) {
    super(maxDistance);
    this.ray = ray;
    this.state = state;
    this.queries = queries;
    // A cast at a mesh among the regions takes the walk of the state.
    walk = new RayWalk(state.origin, state.direction);
  }

  @Override
  protected double gap(double[] boxes, int at) {
    return walk.entry(boxes, at) * state.length();
  }

  @Override
  protected void gaps(BoxTree tree, int node, double[] gaps) {
    walk.entries(tree, node, gaps);
    for (int k = 0; k < gaps.length; k++) {
      gaps[k] *= state.length();
    }
  }

  @Override
  protected double measure(int region) {
    return requireNonNull(queries[region]).cast(state, distance()) ? state.distance() : Double.NaN;
  }

  @Override
  @SuppressWarnings("unchecked") // The hit of a Ray<P> is on P.
  protected void keep() {
    hit = (Ray.Hit<P>) Regions.hitOf(ray, state);
  }

  Ray.@Nullable Hit<P> hit() {
    return hit;
  }
}
