package io.vecbridge.shape;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.read.Input;
import java.util.Arrays;
import java.util.Optional;

/**
 * A half-line in 2D or 3D, which finds where it first meets the boundary of a shape.
 *
 * <pre>{@code
 * Optional<Ray.Hit<Vector3f>> hit = Ray.of(eye, forward).cast(mesh);
 * }</pre>
 *
 * <p>From inside a region, that is where the ray leaves; from its boundary, it is the origin.
 * Touching counts. Whether a ray hits, and what it hits first, is decided exactly, so none slips
 * between triangles that share an edge. Only for a {@linkplain Region#transformed transformed}
 * region is the ray rounded first.
 *
 * <p>A ray is immutable and thread-safe. For casts that allocate nothing, use a {@link RayCaster}.
 *
 * @param <T> the point type
 */
public final class Ray<T> {
  static {
    ShapeDoor.install();
  }

  private final Space<T> space;
  private final T template;
  private final double[] origin;
  private final double[] direction;
  private final int dimension;
  private final int faces;

  private <V> Ray(Space<T> space, T origin, Space<V> directions, V direction) {
    this.space = space;
    template = origin;
    faces = 0;
    dimension = dimensionOf(space, origin, directions, direction);
    double[] o = Arrays.copyOf(space.toArray(origin), 3);
    double[] d = Arrays.copyOf(directions.toArray(direction), 3);
    check(dimension, o[0], o[1], o[2], d[0], d[1], d[2]);
    this.origin = o;
    this.direction = d;
  }

  private Ray(Ray<T> ray, int faces) {
    space = ray.space;
    template = ray.template;
    origin = ray.origin;
    direction = ray.direction;
    dimension = ray.dimension;
    this.faces = faces;
  }

  static <T, V> int dimensionOf(Space<T> space, T origin, Space<V> directions, V direction) {
    int n = space.dimension(origin);
    if (n != 2 && n != 3) {
      throw Failures.dimension("A ray", "2 or 3 dimensions", origin, n);
    }
    Input.requireDimension("the origin", n, directions, direction);
    return n;
  }

  static void check(int n, double x, double y, double z, double dx, double dy, double dz) {
    if (!Numbers.areFinite(x, y, z, 0) || !Numbers.areFinite(dx, dy, dz, 0)) {
      throw new IllegalArgumentException(
          "The ray from "
              + format(n, x, y, z)
              + " along "
              + format(n, dx, dy, dz)
              + " is not finite");
    } else if (dx == 0 && dy == 0 && dz == 0) {
      throw Failures.zeroDirection();
    }
  }

  static void check(int dimension, String target, int n, double maxDistance) {
    if (n != dimension) {
      throw Failures.mismatch("the ray", dimension, target, n);
    }
    Numbers.nonNegative("greatest distance", maxDistance);
  }

  /**
   * Returns scratch space that is aimed along this ray, after checking what it is to be cast at.
   */
  RayState aimedAt(String target, int n, double maxDistance) {
    check(dimension, target, n, maxDistance);
    RayState state = new RayState();
    state.aim(origin[0], origin[1], origin[2], direction[0], direction[1], direction[2]);
    state.limitTo(faces);
    return state;
  }

  /**
   * Returns the ray from an origin along a direction of any length. It copies their coordinates.
   *
   * @throws IllegalArgumentException unless they are finite, and both 2D or both 3D
   * @throws ArithmeticException if the direction is zero
   */
  public static <T> Ray<T> of(Space<T> space, T origin, T direction) {
    return new Ray<>(space, origin, space, direction);
  }

  /** Runs {@link #of(Space, Object, Object)} for points of any types that {@link Points} knows. */
  public static <T> Ray<T> of(T origin, Object direction) {
    return new Ray<>(Points.spaceOf(origin), origin, Points.spaceOf(direction), direction);
  }

  /**
   * Returns the same ray, but one that passes through back faces. The front of a 3D triangle is the
   * side from which its corners run counter-clockwise, and that of a 2D edge is to its right, so
   * both go by the order that was given. For any other shape it is the outside. A transform takes
   * the front along, also where it mirrors. A triangle or an edge that is seen edge-on shows
   * neither side.
   */
  public Ray<T> frontFacesOnly() {
    return new Ray<>(this, RayState.FRONT);
  }

  /** Returns the same ray, but one that passes through {@linkplain #frontFacesOnly front faces}. */
  public Ray<T> backFacesOnly() {
    return new Ray<>(this, RayState.BACK);
  }

  /**
   * Returns the first hit on any region of this package, or on one that is transformed. A mesh may
   * be open.
   *
   * @throws IllegalArgumentException if the region has another dimension, or is of your own making
   */
  public Optional<Hit<T>> cast(Region target) {
    return cast(target, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the {@linkplain #cast(Region) first hit} if its distance is at most {@code
   * maxDistance}.
   *
   * @throws IllegalArgumentException if that is negative or NaN
   */
  public Optional<Hit<T>> cast(Region target, double maxDistance) {
    RayState state = aimedAt("the region", target.dimension(), maxDistance);
    return QueriedRegion.queryOf(target).cast(state, maxDistance)
        ? Optional.of(new Hit<>(this, state))
        : Optional.empty();
  }

  /**
   * Returns the first hit on a segment.
   *
   * @throws IllegalArgumentException unless both are 2D
   */
  public Optional<Hit<T>> cast(Segment target) {
    return cast(target, Double.POSITIVE_INFINITY);
  }

  /**
   * Returns the {@linkplain #cast(Segment) first hit} if its distance is at most {@code
   * maxDistance}.
   *
   * @throws IllegalArgumentException if that is negative or NaN
   */
  public Optional<Hit<T>> cast(Segment target, double maxDistance) {
    RayState state = aimedAt(SegmentDistance.NAME, target.dimension(), maxDistance);
    return target.cast(state, maxDistance) ? Optional.of(new Hit<>(this, state)) : Optional.empty();
  }

  private static String format(int dimension, double... xyz) {
    return Input.ARRAYS.format(Arrays.copyOf(xyz, dimension));
  }

  @Override
  public String toString() {
    return "Ray[from " + format(dimension, origin) + " along " + format(dimension, direction) + "]";
  }

  /**
   * Where a ray meets a shape.
   *
   * @param <T> the ray's point type
   */
  public static final class Hit<T> {
    private final Ray<T> ray;
    private final double distance;
    private final double[] position;
    private final double[] normal;
    private final int triangle;

    Hit(Ray<T> ray, RayState state) {
      this.ray = ray;
      distance = state.distance();
      position = new double[ray.dimension];
      normal = new double[ray.dimension];
      for (int axis = 0; axis < ray.dimension; axis++) {
        position[axis] = state.position(axis);
        normal[axis] = state.normal(axis);
      }
      triangle = state.triangle();
    }

    /**
     * Returns the Euclidean distance from the origin, whatever the direction's length, to about 12
     * digits. On a ball, those are digits of the distance to its centre, and a ray that barely
     * touches it has about 10.
     */
    public double distance() {
      return distance;
    }

    /**
     * Returns the position, as a new point like the origin. It is rounded, so it can lie just off
     * the boundary.
     */
    public T position() {
      return ray.space.createLike(ray.template, position);
    }

    /** Returns the position as a new point of another space. */
    public <R> R position(Space<R> space) {
      return space.create(position);
    }

    /** Returns the position, as a new point of any type that {@link Points} knows. */
    public <C> C position(Class<C> type) {
      return position(Space.of(type));
    }

    /**
     * Returns the unit normal of the boundary, turned against the ray, as a new point like the
     * origin. Where the shape has none, such as a triangle without area, it points back along the
     * ray.
     */
    public T normal() {
      return ray.space.createLike(ray.template, normal);
    }

    /** Returns the normal as a new point of another space, as a ray of integers needs. */
    public <R> R normal(Space<R> space) {
      return space.create(normal);
    }

    /** Returns the normal, as a new point of any type that {@link Points} knows. */
    public <C> C normal(Class<C> type) {
      return normal(Space.of(type));
    }

    /**
     * Returns the index of a mesh's triangle, the least among those that are hit in the same place;
     * 0 for a 3D {@link Triangle}; and −1 for any other shape.
     */
    public int triangle() {
      return triangle;
    }

    @Override
    public String toString() {
      return "Hit[at "
          + format(ray.dimension, position)
          + ", distance "
          + distance
          + (triangle < 0 ? "" : ", triangle " + triangle)
          + "]";
    }
  }
}
