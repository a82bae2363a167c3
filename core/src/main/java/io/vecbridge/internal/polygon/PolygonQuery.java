package io.vecbridge.internal.polygon;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.convex.BoxQuery;
import io.vecbridge.internal.polyhedron.FacetClip;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.FacetBoundary;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.segment.SegmentSearch;
import io.vecbridge.internal.segment.SegmentTree;
import io.vecbridge.internal.transform.AffineMap;
import org.jspecify.annotations.Nullable;

/** Where a point lies relative to a polygon: by a scan of its edges, and later through an index. */
public final class PolygonQuery extends RegionQuery {
  /** Building an index costs up to about this many scans; a third of it for a large polygon. */
  private static final int SCANS_BEFORE_INDEX = 384;

  /** Building the tree for distances and rays costs about as much as this many scans. */
  private static final int SCANS_BEFORE_TREE = 16;

  private static final int LARGE = 50_000;

  private static final int MIN_INDEXED_EDGES = 16;

  private final Rings rings;
  private final @Nullable BoxQuery bounds;

  // The bounds again, with no further object on the way. They are NaN for an empty polygon.
  private final double minX;
  private final double minY;
  private final double maxX;
  private final double maxY;

  // Threads may race to fill these: each index holds final fields only, and any copy will do.
  private transient @Nullable EdgeGrid grid;
  private transient int locateScans;
  private transient @Nullable SegmentTree tree;
  private transient int edgeScans;

  public PolygonQuery(Rings rings, @Nullable BoxQuery bounds) {
    super(Rings.NAME, 2);
    this.rings = rings;
    this.bounds = bounds;
    minX = bounds == null ? Double.NaN : bounds.min(0);
    minY = bounds == null ? Double.NaN : bounds.min(1);
    maxX = bounds == null ? Double.NaN : bounds.max(0);
    maxY = bounds == null ? Double.NaN : bounds.max(1);
  }

  @Override
  public boolean test(int n, double x, double y, double z, double w) {
    return locate(x, y, null) <= 0;
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    return locate(x, y, null);
  }

  /** Adds the number of edges that it tests to {@code work}, if given. */
  public int locate(double x, double y, int @Nullable [] work) {
    if (!(x >= minX && x <= maxX && y >= minY && y <= maxY)) {
      return 1;
    }
    EdgeGrid index = grid;
    if (index == null) {
      if (rings.edges.length < MIN_INDEXED_EDGES
          || locateScans++ < SCANS_BEFORE_INDEX / (rings.edges.length < LARGE ? 1 : 3)) {
        if (work != null) {
          work[0] += rings.edges.length;
        }
        return Crossing.locate(rings.xy, rings.edges, 0, rings.edges.length, 0, x, y);
      }
      index = EdgeGridBuilder.build(rings, requireNonNull(bounds));
      grid = index;
    }
    return index.locate(rings.xy, x, y, work);
  }

  public SegmentTree edges() {
    SegmentTree index = tree;
    if (index == null) {
      boolean few = rings.edges.length < MIN_INDEXED_EDGES;
      if (!few && edgeScans++ < SCANS_BEFORE_TREE) {
        return SegmentTree.scanning(rings.xy, 2, rings.edges);
      }
      index =
          few
              ? SegmentTree.scanning(rings.xy, 2, rings.edges)
              : SegmentTree.of(rings.xy, 2, rings.edges);
      tree = index;
    }
    return index;
  }

  @Override
  public boolean cast(RayState ray) {
    return edges().cast(ray);
  }

  public BoxQuery requireParts(String result) {
    if (bounds == null) {
      throw new IllegalStateException("An empty polygon has no " + result);
    }
    return bounds;
  }

  @Override
  public SegmentSearch.FirstNearest closest(double[] point) {
    requireParts("distance");
    return edges().nearest(point);
  }

  @Override
  public double[] corners() {
    return requireParts("bounds").corners();
  }

  @Override
  public boolean touches(Polyhedron other) {
    SegmentTree edges = edges();
    if (!edges.isScanning()) {
      return new FacetBoundary(edges, identity(2)).touches(other);
    }
    for (int at : rings.edges) {
      if (FacetClip.meets(other, rings.xy, at, at + 2, at + 2)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Boundary placed(AffineMap map) {
    if (bounds == null) {
      return this;
    }
    SegmentTree index = tree;
    if (index == null || index.isScanning()) {
      index = SegmentTree.of(rings.xy, 2, rings.edges);
      tree = index;
    }
    return new FacetBoundary(index, map);
  }

  @Override
  protected boolean isFaceted() {
    return true;
  }
}
