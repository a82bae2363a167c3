package io.vecbridge.internal.mesh;

import io.vecbridge.internal.math.AffineSpan;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Facets;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.Closest;
import io.vecbridge.internal.region.FacetBoundary;
import io.vecbridge.internal.region.Polyhedron;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.tree.BoxTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a point lies relative to a closed mesh: by the parity of the triangles that a ray towards
 * +x crosses. The ray is moved by (ε, ε²) in y and z, so that it meets no edge and no vertex.
 */
public final class MeshQuery extends RegionQuery {
  private final Faces faces;

  /** Why there is no inside; empty if there is one, and null until that is known. */
  private volatile @Nullable String flaw;

  public MeshQuery(Faces faces) {
    super(Faces.NAME, 3);
    this.faces = faces;
  }

  public String flaw() {
    String known = flaw;
    return known != null ? known : findFlaw();
  }

  private synchronized String findFlaw() {
    String known = flaw;
    if (known == null) {
      int corners = faces.count() == 0 ? 0 : AffineSpan.of(faces.xyz, faces.corners).length;
      String flat =
          List.of(
                  "it has no triangles",
                  "it is a single point",
                  "it lies on one line",
                  "it is flat",
                  "")
              .get(corners);
      String open = new MeshTopology(faces).openEdge();
      known = open == null ? flat : flat.isEmpty() ? open : flat + ", and " + open;
      flaw = known;
    }
    return known;
  }

  @Override
  public boolean hasInside() {
    return flaw().isEmpty();
  }

  public void requireInside(String result) {
    if (!flaw().isEmpty()) {
      throw new IllegalStateException("The mesh has no " + result + ", as " + flaw());
    }
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    requireInside("inside");
    if (!Numbers.areFinite(x, y, z, 0)) {
      return 1;
    }
    BoxTree tree = faces.arranged().tree();
    int[] corners = faces.arranged().corners();
    int crossings = 0;
    double end = Double.MAX_VALUE;
    for (int slot = tree.nextLeaf(0, x, y, z, end, y, z);
        slot >= 0;
        slot = tree.nextLeaf(tree.after(slot), x, y, z, end, y, z)) {
      for (int i = BoxTree.start(tree.links[slot]), last = BoxTree.end(tree.links[slot]);
          i < last;
          i++) {
        int crossing =
            crossing(faces.xyz, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2], x, y, z);
        if (crossing == Predicates.ON_EDGE) {
          return 0;
        }
        crossings += crossing;
      }
    }
    return crossings % 2 == 0 ? 1 : -1;
  }

  private static int crossing(double[] xyz, int a, int b, int c, double x, double y, double z) {
    if (!Facets.spans(xyz, a, b, c, 1, y) || !Facets.spans(xyz, a, b, c, 2, z)) {
      return 0;
    } else if (Facets.holds(xyz, a, b, c, x, y, z)) {
      return Predicates.ON_EDGE;
    }
    int turn = side(xyz, a, b, y, z);
    return turn != 0
            && side(xyz, b, c, y, z) == turn
            && side(xyz, c, a, y, z) == turn
            && Predicates.orient(xyz, a, b, c, x, y, z) == -turn
        ? 1
        : 0;
  }

  /** The side of an edge on which the moved ray passes. It is 0 only for an edge along the ray. */
  private static int side(double[] xyz, int a, int b, double y, double z) {
    int side = Predicates.orient(xyz[a + 1], xyz[a + 2], xyz[b + 1], xyz[b + 2], y, z);
    return side != 0
        ? side
        : (int)
            Math.signum(
                xyz[a + 2] != xyz[b + 2] ? xyz[a + 2] - xyz[b + 2] : xyz[b + 1] - xyz[a + 1]);
  }

  @Override
  public boolean cast(RayState ray) {
    return MeshCast.run(ray, faces);
  }

  private void requireTriangles(String result) {
    if (faces.count() == 0) {
      throw new IllegalStateException("An empty mesh has no " + result);
    }
  }

  @Override
  public Closest closest(double[] point) {
    requireTriangles("distance");
    return new NearestFace(faces, point);
  }

  @Override
  public double[] corners() {
    requireTriangles("bounds");
    Extent extent = new Extent(3);
    extent.reset(faces.xyz, faces.corners[0]);
    for (int corner : faces.corners) {
      extent.add(faces.xyz, corner, 0, 1);
    }
    return corners(extent.min, extent.max);
  }

  @Override
  public boolean touches(Polyhedron other) {
    return faces.count() > 0 && placed(identity(3)).touches(other);
  }

  @Override
  public Boundary placed(AffineMap map) {
    return faces.count() == 0 ? this : new FacetBoundary(faces, map);
  }

  @Override
  protected boolean isFaceted() {
    return true;
  }
}
