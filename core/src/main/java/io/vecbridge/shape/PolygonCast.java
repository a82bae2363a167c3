package io.vecbridge.shape;

/** Leads a ray through the tree of a polygon's edges. */
final class PolygonCast extends EdgeTree.Search {
  private final Beam beam;
  private final FacetCast facets;
  private double[] xy = {};

  PolygonCast(Beam beam, FacetCast facets) {
    this.beam = beam;
    this.facets = facets;
  }

  void run(Polygon polygon) {
    xy = polygon.rings.xy;
    beam.prepareForBoxes();
    polygon.tree().run(this);
  }

  @Override
  double gap(double[] boxes, int at) {
    return beam.planarEntry(boxes, at);
  }

  @Override
  double reach() {
    return beam.reach;
  }

  @Override
  void offer(int at) {
    facets.segment(at, xy, at, at + 2);
  }
}
