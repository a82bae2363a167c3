package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Space;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.read.Input;

/**
 * Casts as a {@link Ray} does, but can be aimed again and again. Once warm it allocates nothing,
 * except to settle a near-tie exactly. Each cast replaces the hit of the one before. Use one per
 * thread.
 *
 * <pre>{@code
 * RayCaster caster = new RayCaster();
 * if (caster.aim(joml, eye, forward).cast(level, 50)) {
 *   caster.position(joml, crosshair);
 * }
 * }</pre>
 *
 * <p>Casting before aiming, or asking about a hit when there is none, causes an {@link
 * IllegalStateException}.
 */
public final class RayCaster {
  private static final String NAME = "the ray";

  private final Casts casts = new Casts();
  final RayState state = casts.ray;

  /** 0 until it is aimed. */
  private int dimension;

  private boolean hit;
  private boolean hasNormal;

  /** Makes a caster that is not aimed yet. */
  public RayCaster() {}

  /**
   * Aims along a ray, and returns this caster. It throws as {@link Ray#of} does, and is then not
   * aimed.
   */
  public <T> RayCaster aim(Space<T> space, T origin, T direction) {
    hit = false;
    dimension = 0;
    int n = read(space, origin, direction, state.origin, state.direction);
    state.aim();
    dimension = n;
    return this;
  }

  /** Checks a ray and writes it in 3D. Returns its dimension. */
  static <T> int read(Space<T> space, T origin, T direction, double[] o, double[] d) {
    int n = space.dimension(origin);
    if (n != 2 && n != 3) {
      throw Failures.dimension("A ray", "2 or 3 dimensions", origin, n);
    }
    Input.requireDimension("the origin", n, space, direction);
    o[0] = space.get(origin, 0);
    o[1] = space.get(origin, 1);
    o[2] = n > 2 ? space.get(origin, 2) : 0;
    d[0] = space.get(direction, 0);
    d[1] = space.get(direction, 1);
    d[2] = n > 2 ? space.get(direction, 2) : 0;
    if (!Numbers.areFinite(o[0], o[1], o[2], 0) || !Numbers.areFinite(d[0], d[1], d[2], 0)) {
      throw new IllegalArgumentException(
          "The ray from "
              + space.format(origin)
              + " along "
              + space.format(direction)
              + " is not finite");
    } else if (d[0] == 0 && d[1] == 0 && d[2] == 0) {
      throw Failures.zeroDirection();
    }
    return n;
  }

  /** Aims along a ray that {@link #read} gave. */
  RayCaster aim(int n, double[] origin, double[] direction) {
    System.arraycopy(origin, 0, state.origin, 0, 3);
    System.arraycopy(direction, 0, state.direction, 0, 3);
    state.aim();
    dimension = n;
    return this;
  }

  /** Runs {@link Ray#cast(Region)}, and returns whether there is a hit. */
  public boolean cast(Region target) {
    return cast(target, Double.POSITIVE_INFINITY);
  }

  /** Runs {@link Ray#cast(Region, double)}, and returns whether there is a hit. */
  public boolean cast(Region target, double maxDistance) {
    begin("the region", target.dimension(), maxDistance);
    return end(casts.at(target), maxDistance);
  }

  /** Runs {@link Ray#cast(Segment)}, and returns whether there is a hit. */
  public boolean cast(Segment target) {
    return cast(target, Double.POSITIVE_INFINITY);
  }

  /** Runs {@link Ray#cast(Segment, double)}, and returns whether there is a hit. */
  public boolean cast(Segment target, double maxDistance) {
    begin(SegmentDistance.NAME, target.dimension(), maxDistance);
    if (dimension != 2) {
      throw new IllegalArgumentException(
          "A ray can be cast at a segment only in 2 dimensions. In 3, use Segment.closestPoints");
    }
    return end(casts.at(target), maxDistance);
  }

  private void begin(String target, int n, double maxDistance) {
    hit = false;
    if (dimension == 0) {
      throw new IllegalStateException("The caster is not aimed. Call aim first");
    } else if (n != dimension) {
      throw Failures.mismatch(NAME, dimension, target, n);
    }
    state.narrow(Numbers.nonNegative("greatest distance", maxDistance) / state.length);
    state.triangle = -1;
  }

  private boolean end(boolean found, double maxDistance) {
    hit = found && state.distance <= maxDistance;
    hasNormal = false;
    return hit;
  }

  /** Returns {@link Ray.Hit#distance}. */
  public double distance() {
    return hit().distance;
  }

  /** Returns {@link Ray.Hit#triangle}. */
  public int triangle() {
    return hit().triangle;
  }

  /** Writes {@link Ray.Hit#position()} to {@code dest}, and returns it. */
  public <T> T position(Space<T> space, T dest) {
    return write(hit().position, space, dest);
  }

  /** Writes {@link Ray.Hit#normal()} to {@code dest}, and returns it. */
  public <T> T normal(Space<T> space, T dest) {
    return write(normal(), space, dest);
  }

  double[] normal() {
    if (!hasNormal) {
      hit().finishNormal();
      hasNormal = true;
    }
    return hit().normal;
  }

  private <T> T write(double[] c, Space<T> space, T dest) {
    PointAccess<T> access = Spaces.access(space);
    access.writer().requireDimension(null, dimension, requireNonNull(dest, "dest"), true);
    return access.writer().store(dest, access.type().inPlace(), dimension, c[0], c[1], c[2], 0);
  }

  private RayState hit() {
    if (!hit) {
      throw new IllegalStateException("There is no hit. Ask only after cast has returned true");
    }
    return state;
  }
}
