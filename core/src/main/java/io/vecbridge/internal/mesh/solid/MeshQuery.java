package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.facet.Closest;
import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshCast;
import io.vecbridge.internal.mesh.NearestFace;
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
      known = filled ? Interior.filled(faces) : Interior.evenOdd(faces);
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
