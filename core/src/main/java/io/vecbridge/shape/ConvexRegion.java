package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.TransformAccessor;
import io.vecbridge.internal.convex.Frustum;
import io.vecbridge.internal.convex.Overlap;
import io.vecbridge.internal.convex.Plane;
import io.vecbridge.internal.convex.PlanesQuery;
import io.vecbridge.internal.kind.Kinds;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.matrix.Matrices;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.region.RegionQuery;
import io.vecbridge.internal.transform.AffineMap;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The part of 3D space that some half-spaces share, such as a view frustum. It locates exactly. */
public final class ConvexRegion extends MetricRegion implements Region {
  /** A plane's rounded normal is within 4 roundings of length 1, and the test adds 2. */
  private static final double RADIUS_SLACK = 1 + 32 * Rounding.U;

  final PlanesQuery query;

  /** The corners of its bounds, if they came with it. */
  private final double @Nullable [] around;

  private ConvexRegion(Plane[] sides, double @Nullable [] around) {
    this.around = around;
    query = new PlanesQuery(sides);
  }

  /**
   * Returns the intersection of half-spaces, which may be unbounded or empty.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static ConvexRegion of(List<HalfSpace> sides) {
    if (sides.isEmpty()) {
      throw new IllegalArgumentException("A convex region needs at least one half-space");
    }
    return new ConvexRegion(sides.stream().map(side -> side.plane).toArray(Plane[]::new), null);
  }

  /** Returns what a camera sees, with OpenGL's depth; see {@link #frustum(Object, DepthRange)}. */
  public static ConvexRegion frustum(Object viewProjection) {
    return frustum(viewProjection, DepthRange.MINUS_ONE_TO_ONE);
  }

  /**
   * Returns what a camera sees: the points that a 4 × 4 matrix, times a column vector, takes into
   * the clip volume. The matrix is of any type that {@link Affine#from(Object, int)} knows, and may
   * be an affine one of 3 × 4 or an {@link Affine}. A far plane that is infinite, or too far for
   * the matrix's numbers to tell from that, is left out.
   *
   * @throws IllegalArgumentException if the matrix has another shape, is not finite or is no
   *     projection
   */
  public static ConvexRegion frustum(Object viewProjection, DepthRange depth) {
    return frustum(Kinds.transformOf(viewProjection), viewProjection, depth);
  }

  /** Returns the {@linkplain #frustum(Object, DepthRange) frustum} of a matrix of any type. */
  public static <M> ConvexRegion frustum(
      TransformAccessor<M> accessor, M viewProjection, DepthRange depth) {
    double[][] rows = Matrices.entries(accessor, viewProjection);
    boolean zeroToOne = requireNonNull(depth, "depth") == DepthRange.ZERO_TO_ONE;
    return new ConvexRegion(Frustum.sides(viewProjection, rows, zeroToOne), null);
  }

  /**
   * Returns the tetrahedron with four corners, given in any order.
   *
   * @throws IllegalArgumentException unless they are 3D, finite and not in one plane
   */
  public static <T> ConvexRegion tetrahedron(Space<T> space, T a, T b, T c, T d) {
    Snapshot.finite(Blocks.of(space, List.of(a, b, c, d)).requireDimension("a tetrahedron", 3));
    return switch (HalfSpace.through(space, a, b, c).locate(space, d)) {
      case BOUNDARY -> throw new IllegalArgumentException("The four corners lie in one plane");
      case OUTSIDE -> tetrahedron(space, b, a, c, d);
      case INSIDE ->
          new ConvexRegion(
              new Plane[] {
                HalfSpace.through(space, a, b, c).plane,
                HalfSpace.through(space, b, a, d).plane,
                HalfSpace.through(space, c, b, d).plane,
                HalfSpace.through(space, a, c, d).plane
              },
              Box.bounding(space, List.of(a, b, c, d)).query.corners());
    };
  }

  /**
   * Runs {@link #tetrahedron(Space, Object, Object, Object, Object)} for points of any types that
   * {@link Points} knows.
   */
  public static ConvexRegion tetrahedron(Object a, Object b, Object c, Object d) {
    return tetrahedron(Space.ofAny(), a, b, c, d);
  }

  @Override
  RegionQuery query() {
    return query;
  }

  /**
   * Returns false if a box lies wholly outside one of the half-spaces, exactly. The test is
   * conservative, as culling needs: it never misses a box that shares a point with this region, but
   * may accept one that passes just outside an edge or a corner. For a tight test, use {@link
   * #intersectsExactly}.
   *
   * @throws IllegalArgumentException unless the box is 3D
   */
  @Override
  public boolean intersects(Box box) {
    Overlap.requireDimension(query, box.query);
    Xyzw low = box.query.low;
    Xyzw high = box.query.high;
    for (Plane plane : query.planes) {
      if (!plane.reaches(low, high)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns false if a ball lies wholly outside one of the half-spaces, by more than some ulps. It
   * is conservative as {@link #intersects(Box)} is.
   *
   * @throws IllegalArgumentException unless the ball is 3D
   */
  @Override
  public boolean intersects(Ball ball) {
    Overlap.requireDimension(query, ball.query);
    Xyzw c = ball.query.origin;
    double least = -(ball.radius() * RADIUS_SLACK + Plane.margin(c.x, c.y, c.z));
    for (Plane plane : query.planes) {
      if (plane.rough(c.x, c.y, c.z) < least) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether a region shares a point with this one. Touching counts. It is exact for a box,
   * a triangle, a half-space and a convex region, and for others right to within rounding.
   *
   * @throws IllegalArgumentException unless the region is 3D
   */
  public boolean intersectsExactly(MetricRegion other) {
    Overlap.requireDimension(query, other.query());
    return other.query().meets(query.planes());
  }

  @Override
  boolean isEmpty() {
    return around == null && query.planes().distance(new double[3]) == Double.POSITIVE_INFINITY;
  }

  @Override
  public Box bounds() {
    return around != null ? Box.ofCorners(around) : super.bounds();
  }

  @Override
  public double size() {
    throw unmeasured("size");
  }

  @Override
  public <T> T centroid(Space<T> space) {
    throw unmeasured("centroid");
  }

  private static UnsupportedOperationException unmeasured(String result) {
    return new UnsupportedOperationException(
        "A convex region does not know its corners, so it has no "
            + result
            + ". Ask the ConvexHull of those");
  }

  @Override
  public Optional<List<Box>> enclosingBoxes() {
    double[] corners = around != null ? around : query.planes().enclosure();
    return corners == null
        ? Optional.of(List.of())
        : AffineMap.isFinite(corners)
            ? Optional.of(List.of(Box.ofCorners(corners)))
            : Optional.empty();
  }

  @Override
  public String toString() {
    return "ConvexRegion" + Arrays.stream(query.planes).map(HalfSpace::new).toList();
  }
}
