package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshCast;
import io.vecbridge.internal.mesh.volume.MeshVolume;
import io.vecbridge.internal.polyhedron.Polyhedron;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.Boundary;
import io.vecbridge.internal.region.FacetBoundary;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import org.jspecify.annotations.Nullable;

/** The queries of a mesh. What its inside is, it works out when that is first needed. */
public final class MeshQuery extends RegionQuery {
  private final Faces faces;
  public final boolean filled;

  private volatile @Nullable Interior interior;

  public MeshQuery(Faces faces, boolean filled) {
    super(Faces.NAME, 3);
    this.faces = faces;
    this.filled = filled;
  }

  private Interior interior() {
    Interior known = interior;
    return known != null ? known : findInterior();
  }

  private synchronized Interior findInterior() {
    Interior known = interior;
    if (known == null) {
      known = new Interior(faces, filled);
      interior = known;
    }
    return known;
  }

  public boolean isClosed() {
    return interior().isClosed();
  }

  @Override
  public boolean hasInside() {
    return interior().locates();
  }

  /** Takes what to call the result, if it is refused. */
  public MeshVolume volume(String result) {
    return interior().volume(result);
  }

  @Override
  public double measure(int n, double x, double y, double z, double w) {
    return interior().locate(x, y, z);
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
    Faces bridges = bridges();
    Closest face = faces.nearest(point, null);
    return bridges == null ? face : nearer(face, bridges.nearest(point, null));
  }

  @Override
  public int closestTriangle(double[] point) {
    requireTriangles("distance");
    return faces.nearest(point, null).triangle();
  }

  private @Nullable Faces bridges() {
    return filled ? interior().bridges() : null;
  }

  private static Closest nearer(Closest face, Closest bridge) {
    return face.distance() <= bridge.distance() ? face : bridge;
  }

  /** The image of the mesh. Bridges take long to find, so only the answers that need them ask. */
  private record Image(MeshQuery mesh, AffineMap map, Boundary faces) implements Boundary {
    @Override
    public Closest closest(double[] point) {
      Faces bridges = mesh.bridges();
      Closest face = faces.closest(point);
      return bridges == null ? face : nearer(face, new FacetBoundary(bridges, map).closest(point));
    }

    @Override
    public int closestTriangle(double[] point) {
      return faces.closestTriangle(point);
    }

    @Override
    public double[] corners() {
      return faces.corners();
    }

    @Override
    public boolean touches(Polyhedron other) {
      if (faces.touches(other)) {
        return true;
      }
      Faces bridges = mesh.bridges();
      return bridges != null && new FacetBoundary(bridges, map).touches(other);
    }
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
    return faces.count() == 0 ? this : new Image(this, map, new FacetBoundary(faces, map));
  }

  @Override
  protected boolean isFaceted() {
    return true;
  }
}
