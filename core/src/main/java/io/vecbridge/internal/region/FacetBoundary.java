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
    for (int slot = 0; slot < tree.endOfChildren(0); slot++) {
      if (!AffineMap.isFinite(box(slot, box))) {
        throw RegionQuery.outOfRange();
      }
    }
  }

  /** Writes the mapped box of a slot, and returns that array. */
  private double[] box(int slot, double[] box) {
    tree.box(slot, box);
    double minX = box[0];
    double minY = box[1];
    double minZ = box[2];
    double maxX = box[3];
    double maxY = box[4];
    double maxZ = box[5];
    for (int axis = 0; axis < 3; axis++) {
      boolean x = (axis == 0 ? map.xx : axis == 1 ? map.yx : map.zx) < 0;
      boolean y = (axis == 0 ? map.xy : axis == 1 ? map.yy : map.zy) < 0;
      boolean z = (axis == 0 ? map.xz : axis == 1 ? map.yz : map.zz) < 0;
      box[axis] = map.image(axis, n, x ? maxX : minX, y ? maxY : minY, z ? maxZ : minZ, 0);
      box[3 + axis] = map.image(axis, n, x ? minX : maxX, y ? minY : maxY, z ? minZ : maxZ, 0);
    }
    return box;
  }

  /** Does what {@link BoxTree#gaps} does, for the mapped boxes. */
  public void gaps(int node, double x, double y, double z, double[] gaps) {
    double[] box = new double[6];
    for (int slot = node, end = tree.endOfChildren(node); slot < end; slot++) {
      gaps[slot - node] = BoxTree.gap(box(slot, box), 0, x, y, z);
    }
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
    return touches(0, other, new double[9]);
  }

  private boolean touches(int node, Polyhedron other, double[] xyz) {
    for (int slot = node, end = tree.endOfChildren(node); slot < end; slot++) {
      int link = tree.link(slot);
      int side = other.side(box(slot, xyz), 0, 3);
      if (link >= 0 && (side < 0 || (side == 0 && touches(link, other, xyz)))) {
        return true;
      }
      for (int i = BoxTree.start(link); link < 0 && side <= 0 && i < BoxTree.end(link); i++) {
        if (FacetClip.meets(other, facet(i, xyz), 0, 3, 3 * n - 3)) {
          return true;
        }
      }
    }
    return false;
  }
}
