package io.vecbridge.internal.polygon;

import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;

/** Leads a ray through the tree of a polygon's edges. */
public final class PolygonCast extends EdgeTree.Search {
  private final RayState ray;
  private final FacetCast facets;
  private double[] xy = {};

  public PolygonCast(RayState ray, FacetCast facets) {
    this.ray = ray;
    this.facets = facets;
  }

  public void run(Rings rings, EdgeTree tree) {
    xy = rings.xy;
    ray.prepareForBoxes();
    tree.run(this);
  }

  @Override
  double gap(double[] boxes, int at) {
    return ray.planarEntry(boxes, at);
  }

  @Override
  double reach() {
    return ray.reach;
  }

  @Override
  void offer(int at) {
    facets.segment(at, xy, at, at + 2);
  }
}
