package io.vecbridge.shape;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.convex.BallCast;
import io.vecbridge.internal.convex.BoxCast;
import io.vecbridge.internal.convex.PlanesCast;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.mesh.MeshCast;
import io.vecbridge.internal.polygon.PolygonCast;
import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.transform.AffineMap;
import org.jspecify.annotations.Nullable;

/**
 * Sends a ray to the code for each kind of target, and keeps that code's scratch space once it was
 * needed.
 */
final class Casts {
  final RayState ray = new RayState();

  private @Nullable FacetCast facets;
  private @Nullable MeshCast meshes;
  private @Nullable PolygonCast polygons;
  private @Nullable PlanesCast planes;
  private @Nullable Casts unplaced;

  /** Returns whether the ray now holds a hit, which may be a little beyond its reach. */
  boolean at(Region target) {
    if (target instanceof Mesh mesh) {
      meshes = meshes != null ? meshes : new MeshCast();
      FacetCast nearest = facets();
      meshes.run(ray, mesh.faces, nearest);
      ray.triangle = nearest.number;
      return nearest.finish(false);
    } else if (target instanceof Box box) {
      return BoxCast.run(ray, box.query);
    } else if (target instanceof Ball ball) {
      return BallCast.run(ray, ball.query);
    } else if (target instanceof Triangle triangle) {
      return at(triangle);
    } else if (target instanceof HalfSpace half) {
      return planes().run(half.planes);
    } else if (target instanceof ConvexRegion convex) {
      return planes().run(convex.query.planes);
    } else if (target instanceof Polygon polygon) {
      FacetCast nearest = facets();
      polygons = polygons != null ? polygons : new PolygonCast(ray, nearest);
      polygons.run(polygon.rings, polygon.tree());
      return nearest.finish(true);
    } else if (target instanceof PlacedRegion placed) {
      return at(placed);
    }
    throw new IllegalArgumentException(
        "A ray can be cast only at the regions of vecbridge, not at a " + Failures.name(target));
  }

  boolean at(Segment segment) {
    FacetCast nearest = facets();
    nearest.segment(0, segment.ends, 0, 2);
    return nearest.finish(true);
  }

  private boolean at(Triangle triangle) {
    FacetCast nearest = facets();
    if (triangle.dimension() == 3) {
      nearest.triangle(0, triangle.xyz, 0, 3, 6);
      ray.triangle = 0;
      return nearest.finish(false);
    }
    for (int edge = 0; edge < 3; edge++) {
      nearest.segment(edge, triangle.xyz, 3 * edge, (3 * edge + 3) % 9);
    }
    return nearest.finish(true);
  }

  /** Casts the ray's preimage at the region as it was. A normal goes by the transposed inverse. */
  private boolean at(PlacedRegion placed) {
    Casts inner = unplaced != null ? unplaced : new Casts();
    unplaced = inner;
    RayState local = inner.ray;
    AffineMap back = placed.preimage.back;
    Xyzw shift = placed.preimage.shift;
    int n = back.dimension;
    double[] o = ray.origin;
    double[] d = ray.direction;
    for (int axis = 0; axis < 3; axis++) {
      local.origin[axis] =
          axis < n ? back.image(axis, n, o[0] - shift.x, o[1] - shift.y, o[2] - shift.z, 0) : 0;
      local.direction[axis] = axis < n ? back.image(axis, n, d[0], d[1], d[2], 0) : 0;
    }
    double stretch = Norms.length(local.direction[0], local.direction[1], local.direction[2]);
    if (stretch == 0
        || !Numbers.areFinite(local.origin[0], local.origin[1], local.origin[2], stretch)) {
      throw new ArithmeticException(
          "The ray is beyond the range of a double when it is taken back through " + placed.map);
    }
    local.aim();
    local.narrow(ray.reach * stretch / local.length);
    local.triangle = -1;
    if (!inner.at(placed.original)) {
      return false;
    }
    ray.hitAt(local.distance, stretch);
    ray.triangle = local.triangle;
    local.finishNormal();
    for (int axis = 0; axis < 3; axis++) {
      ray.normal[axis] = 0;
      for (int row = 0; axis < n && row < n; row++) {
        ray.normal[axis] += back.entry(row, axis) * local.normal[row];
      }
    }
    return true;
  }

  private FacetCast facets() {
    facets = facets != null ? facets : new FacetCast(ray);
    facets.reset();
    return facets;
  }

  private PlanesCast planes() {
    planes = planes != null ? planes : new PlanesCast(ray);
    return planes;
  }
}
