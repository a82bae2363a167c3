package io.vecbridge.internal.region;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.polyhedron.FacetClip;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.tree.BoxTree;

/**
 * A boundary of 3D triangles or 2D segments under a map. It copies nothing: it maps the boxes of
 * their tree, and the facets that it comes to, as it goes. Rounding keeps order, so a mapped box
 * holds its mapped facets.
 */
public final class FacetBoundary implements Boundary {
  /** The facets, by their positions in the leaves of their tree. */
  public interface Source {
    BoxTree tree();

    /**
     * Writes the three corners of a triangle, or the two of a segment, with three coordinates each.
     */
    void copy(int position, double[] xyz);

    /** Runs its own search for the nearest facet, on the boxes and facets of their image. */
    Closest nearest(double[] point, FacetBoundary image);
  }

  private final Source source;
  private final BoxTree tree;
  private final AffineMap map;
  private final int n;

  /** Takes one or more facets, which have as many corners as the map has axes. */
  public FacetBoundary(Source source, AffineMap map) {
    this.source = source;
    this.map = map;
    tree = source.tree();
    n = map.dimension;
    double[] box = new double[6];
    for (int slot = 0; slot < 2; slot++) {
      int link = tree.links[slot];
      if ((link >= 0 || BoxTree.start(link) < BoxTree.end(link))
          && !AffineMap.isFinite(box(slot, box))) {
        throw RegionQuery.outOfRange();
      }
    }
  }

  /** Writes the mapped box of a slot, and returns that array. */
  public double[] box(int slot, double[] box) {
    double[] b = tree.boxes;
    for (int axis = 0; axis < 3; axis++) {
      double byX = axis == 0 ? map.xx : axis == 1 ? map.yx : map.zx;
      double byY = axis == 0 ? map.xy : axis == 1 ? map.yy : map.zy;
      double byZ = axis == 0 ? map.xz : axis == 1 ? map.yz : map.zz;
      int x = 6 * slot + (byX < 0 ? 3 : 0);
      int y = 6 * slot + (byY < 0 ? 4 : 1);
      int z = 6 * slot + (byZ < 0 ? 5 : 2);
      int sum = 12 * slot + 3;
      box[axis] = map.image(axis, n, b[x], b[y], b[z], 0);
      box[3 + axis] = map.image(axis, n, b[sum - x], b[sum + 2 - y], b[sum + 4 - z], 0);
    }
    return box;
  }

  /** Writes the mapped corners of a facet, and returns that array. */
  public double[] facet(int position, double[] xyz) {
    source.copy(position, xyz);
    for (int at = 0; at < 3 * n; at += 3) {
      double x = xyz[at];
      double y = xyz[at + 1];
      double z = xyz[at + 2];
      for (int axis = 0; axis < n; axis++) {
        xyz[at + axis] = map.image(axis, n, x, y, z, 0);
      }
    }
    return xyz;
  }

  @Override
  public Closest closest(double[] point) {
    return source.nearest(point, this);
  }

  @Override
  public double[] corners() {
    double[] xyz = new double[9];
    Extent extent = new Extent(n);
    extent.reset(facet(0, xyz), 0);
    for (int i = 0; i < tree.items.length; i++) {
      extent.add(facet(i, xyz), 0, 3, n);
    }
    return RegionQuery.corners(extent.min, extent.max);
  }

  @Override
  public boolean touches(Polyhedron other) {
    double[] xyz = new double[9];
    for (int slot = 0; slot >= 0; ) {
      int link = tree.links[slot];
      int side = other.side(box(slot, xyz), 0, 3);
      if (link >= 0 && side < 0) {
        return true;
      }
      for (int i = BoxTree.start(link); link < 0 && side <= 0 && i < BoxTree.end(link); i++) {
        if (FacetClip.meets(other, facet(i, xyz), 0, 3, 3 * n - 3)) {
          return true;
        }
      }
      slot = link >= 0 && side == 0 ? link : tree.after(slot);
    }
    return false;
  }
}
