package io.vecbridge.internal.ray;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.tree.RayWalk;
import org.jspecify.annotations.Nullable;

/**
 * A ray in 3D, with z = 0 for a 2D one, and the nearest hit so far. Positions along it are
 * multiples t of its direction. It is reusable scratch space, and only its own methods write to it.
 */
public final class RayState {
  // The sign of direction · normal on each side of a face.
  public static final int FRONT = -1;
  public static final int BACK = 1;

  /** Two values of t that have 12 digits each, and differ by this factor, are no tie. */
  private static final double NEAR_TIE = 1 + 0x1p-32;

  public final double[] origin = new double[3];

  /** Scaled by a power of two to a length from ½ to 2. */
  public final double[] direction = new double[3];

  private double length;

  /** No hit beyond this t matters. */
  private double reach;

  // The hit, at t = top / bottom. All but its distance is worked out when it is asked for. Until
  // finishNormal, the normal may have any length and face either way.
  private double distance;
  private double top;
  private double bottom;

  /** The least and then the greatest coordinates of the hit, if it has such a range. */
  private final double[] range = new double[6];

  private boolean hasRange;

  /** Whether {@link #facets} has yet to give the range and the normal. */
  private boolean onFacet;

  private final double[] normal = new double[3];
  private int triangle;

  public final TripleProduct scratch = new TripleProduct();

  private @Nullable RayWalk walk;

  private boolean normalIsFinished;
  private int faces;

  private @Nullable FacetCast facets;
  private @Nullable RayState inner;

  /** Takes a finite origin, and a direction that is finite and not zero. */
  public void aim(double x, double y, double z, double dx, double dy, double dz) {
    origin[0] = x;
    origin[1] = y;
    origin[2] = z;
    direction[0] = dx + 0.0;
    direction[1] = dy + 0.0;
    direction[2] = dz + 0.0;
    double squares = dx * dx + dy * dy + dz * dz;
    length = squares >= 0.25 && squares < 4 ? Math.sqrt(squares) : rescale(direction);
    faces = 0;
  }

  /**
   * Lets only {@link #FRONT} or {@link #BACK} faces count, or with 0 all, until it is aimed again.
   */
  public void limitTo(int side) {
    faces = side;
  }

  public int faces() {
    return faces;
  }

  /** Starts a cast that looks no farther than a distance. */
  public void begin(double maxDistance) {
    narrow(maxDistance == Double.POSITIVE_INFINITY ? maxDistance : maxDistance / length);
    triangle = -1;
  }

  /** Returns the search among triangles or segments, with none offered yet. */
  public FacetCast facets() {
    if (facets == null) {
      facets = new FacetCast(this);
    }
    facets.reset();
    return facets;
  }

  /** Returns a second ray, for the preimage of this one. */
  public RayState inner() {
    inner = inner != null ? inner : new RayState();
    return inner;
  }

  /** Returns the length of {@link #direction}. */
  public double length() {
    return length;
  }

  public double reach() {
    return reach;
  }

  public double distance() {
    return distance;
  }

  public double position(int axis) {
    describeFacet();
    double step =
        Norms.areModerate(top, 1) ? top * direction[axis] / bottom : top / bottom * direction[axis];
    double position = direction[axis] == 0 ? origin[axis] : origin[axis] + step;
    return hasRange ? Math.max(range[axis], Math.min(range[3 + axis], position)) : position;
  }

  private void describeFacet() {
    if (onFacet) {
      onFacet = false;
      requireNonNull(facets).describe();
    }
  }

  public int triangle() {
    return triangle;
  }

  public void setTriangle(int number) {
    triangle = number;
  }

  /** Takes a normal of any length that faces either way, or zeros if there is none. */
  public void setNormal(double x, double y, double z) {
    normal[0] = x;
    normal[1] = y;
    normal[2] = z;
    normalIsFinished = false;
  }

  /** Returns a coordinate of the unit normal that faces the ray. */
  public double normal(int axis) {
    describeFacet();
    if (!normalIsFinished) {
      finishNormal();
      normalIsFinished = true;
    }
    return normal[axis];
  }

  /** Returns the way of this ray through a tree. */
  public RayWalk walk() {
    walk = walk != null ? walk : new RayWalk(origin, direction);
    return walk;
  }

  /**
   * Multiplies a vector by the power of two that brings its length between 1 and 2, and returns
   * that.
   */
  private static double rescale(double[] v) {
    double squares = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
    double first = Norms.isSafe(squares) ? 1 : Norms.rescue(squares);
    double size =
        first == 1 ? Math.sqrt(squares) : Norms.length(v[0] * first, v[1] * first, v[2] * first);
    double scale = Norms.unitScale(size);
    v[0] = v[0] * first * scale + 0.0;
    v[1] = v[1] * first * scale + 0.0;
    v[2] = v[2] * first * scale + 0.0;
    return size * scale;
  }

  /** Keeps the reach a little beyond a t, so that near-ties with it are still looked at. */
  void narrow(double t) {
    reach = t * NEAR_TIE + Double.MIN_NORMAL;
  }

  /**
   * Sets the distance and position of a hit at t = top / bottom. It divides last, so whole results
   * are exact.
   */
  public void hitAt(double top, double bottom) {
    distance = (Norms.areModerate(top, 1) ? top * length / bottom : top / bottom * length) + 0.0;
    this.top = top;
    this.bottom = bottom;
    hasRange = false;
    onFacet = false;
  }

  void hitFacetAt(double top, double bottom) {
    hitAt(top, bottom);
    onFacet = true;
  }

  /**
   * Keeps the hit within a range, from which only rounding can have taken it. Call it for all three
   * axes or none.
   */
  public void clamp(int axis, double least, double most) {
    range[axis] = least;
    range[3 + axis] = most;
    hasRange = true;
  }

  /**
   * Scales the normal to length 1 and turns it against the ray. Without one, it is the way back.
   */
  private void finishNormal() {
    double size = rescale(normal);
    boolean none = size == 0;
    if (none) {
      System.arraycopy(direction, 0, normal, 0, 3);
    }
    double along = normal[0] * direction[0] + normal[1] * direction[1] + normal[2] * direction[2];
    for (int axis = 0; axis < 3; axis++) {
      normal[axis] = (along > 0 ? -normal[axis] : normal[axis]) / (none ? length : size) + 0.0;
    }
  }
}
