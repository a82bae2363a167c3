package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.convex.Overlap;
import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import io.vecbridge.internal.transform.Inversion;
import org.jspecify.annotations.Nullable;

/**
 * A region that also has distances, bounds and a size, as all those of this package do. It keeps
 * them when it is {@linkplain #transformed transformed}.
 *
 * <p>Distances are Euclidean, and have about 12 digits; for a convex region and a transformed box,
 * about 10. For a ball, those are digits of the distance to its centre. A position is rounded for
 * the point's type, so it can lie just off the boundary. The forms without a space take any type
 * that {@link Points} knows.
 *
 * <p>A point or region of another dimension, or a point that is not finite, causes an {@link
 * IllegalArgumentException}. An empty region has no distances, bounds or centroid, and causes an
 * {@link IllegalStateException}.
 */
public abstract class MetricRegion extends QueriedRegion implements Region {
  /** Threads may race to fill it: it holds final fields only, and any copy will do. */
  private transient @Nullable Box knownBounds;

  MetricRegion() {}

  private <T> double[] read(Space<T> space, T point) {
    return Input.query(query().owner, dimension(), space, point);
  }

  /** Returns the distance to a point: 0 inside and on the boundary. */
  public <T> double distance(Space<T> space, T point) {
    return query().distance(read(space, point));
  }

  /** Returns the {@linkplain #distance(Space, Object) distance} to a point of any known type. */
  public double distance(Object point) {
    return distance(Points.spaceOf(point), point);
  }

  /** Returns the distance to the boundary, from outside or inside. */
  public <T> double boundaryDistance(Space<T> space, T point) {
    return query().closest(read(space, point)).distance();
  }

  /**
   * Returns the {@linkplain #boundaryDistance(Space, Object) boundary's distance} to a point of any
   * known type.
   */
  public double boundaryDistance(Object point) {
    return boundaryDistance(Points.spaceOf(point), point);
  }

  /**
   * Returns the distance to the boundary with a sign, as for a {@link HalfSpace}: <b>positive
   * inside</b>, negative outside and 0 on the boundary. Negate it for a field that is negative
   * inside.
   *
   * @throws IllegalStateException for a {@link Mesh} that has no inside
   */
  public <T> double signedDistance(Space<T> space, T point) {
    return query().signedDistance(read(space, point));
  }

  /**
   * Returns the {@linkplain #signedDistance(Space, Object) signed distance}, positive inside, to a
   * point of any known type.
   */
  public double signedDistance(Object point) {
    return signedDistance(Points.spaceOf(point), point);
  }

  /** Returns the closest position inside or on the boundary, as a new point like the given one. */
  public <T> T closestPoint(Space<T> space, T point) {
    double[] p = read(space, point);
    return space.createLike(point, query().holds(p) ? p : query().closest(p).position());
  }

  /**
   * Returns the {@linkplain #closestPoint(Space, Object) closest position} to a point of any known
   * type.
   */
  public <T> T closestPoint(T point) {
    return closestPoint(Points.spaceOf(point), point);
  }

  /**
   * Returns the closest position on the boundary, from outside or inside, as a new point like the
   * given one. Among equally near edges of a polygon or triangles of a mesh, the first wins.
   */
  public <T> T closestBoundaryPoint(Space<T> space, T point) {
    return space.createLike(point, query().closest(read(space, point)).position());
  }

  /**
   * Returns the {@linkplain #closestBoundaryPoint(Space, Object) closest boundary position} to a
   * point of any known type.
   */
  public <T> T closestBoundaryPoint(T point) {
    return closestBoundaryPoint(Points.spaceOf(point), point);
  }

  /**
   * Returns the index of the mesh's triangle that holds the {@linkplain
   * #closestBoundaryPoint(Space, Object) closest position on the boundary}; 0 for a 3D {@link
   * Triangle}; and −1 for any other shape. Bridges over the holes of a filled mesh do not count.
   */
  public <T> int closestTriangle(Space<T> space, T point) {
    return query().closestTriangle(read(space, point));
  }

  /**
   * Returns the {@linkplain #closestTriangle(Space, Object) closest triangle} to a point of any
   * known type.
   */
  public int closestTriangle(Object point) {
    return closestTriangle(Points.spaceOf(point), point);
  }

  /**
   * Returns the smallest box around this region. For a transformed one, it is right to within
   * rounding.
   *
   * @throws IllegalStateException if the region is unbounded, as a half-space is
   */
  public Box bounds() {
    Box known = knownBounds;
    if (known == null) {
      double[] corners = query().corners();
      if (!AffineMap.isFinite(corners)) {
        throw RegionQuery.outOfRange();
      }
      known = Box.ofCorners(corners);
      knownBounds = known;
    }
    return known;
  }

  /**
   * Returns how much space it takes: a length in 1D, an area in 2D and for a triangle, and
   * otherwise a volume. That of a half-space is infinite.
   *
   * @throws UnsupportedOperationException for a {@link ConvexRegion}
   */
  public abstract double size();

  /** Returns the size of its image under a map. */
  double size(AffineMap map) {
    double size = size();
    Exact determinant = requireNonNull(Inversion.exactly(map.rows())).divisor();
    return Double.isFinite(size) ? Math.abs(determinant.times(size).toDouble()) : size;
  }

  /**
   * Returns the centre of mass, as a new point.
   *
   * @throws UnsupportedOperationException for a {@link HalfSpace} and a {@link ConvexRegion}
   */
  public abstract <T> T centroid(Space<T> space);

  /** Returns the {@linkplain #centroid(Space) centre of mass} as a new point of any known type. */
  public <T> T centroid(Class<T> type) {
    return centroid(Space.of(type));
  }

  /**
   * Returns whether this region shares a point with a box. Touching counts. It is exact unless the
   * region is a ball or is transformed. A {@link ConvexRegion} makes a quicker test, which may
   * accept more.
   */
  public boolean intersects(Box box) {
    Overlap.requireDimension(query(), box.query);
    return query().meets(box.query.planes());
  }

  /**
   * Returns whether the distance to a ball's centre is at most its radius. A {@link ConvexRegion}
   * makes a quicker test, which may accept more.
   */
  public boolean intersects(Ball ball) {
    Overlap.requireDimension(query(), ball.query);
    return !isEmpty() && query().distance(ball.query.center) <= ball.radius();
  }

  boolean isEmpty() {
    return false;
  }

  /**
   * {@inheritDoc}
   *
   * <p>The image copies no vertices. Its distances are those in the space of the image, also under
   * an uneven scale or a shear: for a mesh, a polygon and a triangle, those to the mapped vertices,
   * rounded to doubles. The image of a box of more than 8 axes has none. An image of an image joins
   * its maps in doubles, which moves its distances by some ulps of the coordinates.
   */
  @Override
  public MetricRegion transformed(Affine map) {
    return new PlacedRegion(this, map);
  }
}
