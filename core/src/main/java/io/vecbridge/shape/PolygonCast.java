package io.vecbridge.shape;

import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;

/** Leads a ray through the tree of a polygon's edges. */
final class PolygonCast extends EdgeTree.Search {
  private final RayState ray;
  private final FacetCast facets;
  private double[] xy = {};

  PolygonCast(RayState ray, FacetCast facets) {
    this.ray = ray;
    this.facets = facets;
  }

  void run(Polygon polygon) {
    xy = polygon.rings.xy;
    ray.prepareForBoxes();
    polygon.tree().run(this);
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
