package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.Spaces;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.ray.RayState;

/**
 * Casts as a {@link Ray} does, but can be aimed again and again. Once warm it allocates nothing,
 * except to settle a near-tie exactly. Each cast replaces the hit of the one before. Use one per
 * thread.
 *
 * <pre>{@code
 * RayCaster caster = new RayCaster();
 * if (caster.aim(eye, forward).cast(level, 50)) {
 *   caster.position(crosshair);
 * }
 * }</pre>
 *
 * <p>Casting before aiming, or asking about a hit when there is none, causes an {@link
 * IllegalStateException}.
 */
public final class RayCaster {

  private final RayState state = new RayState();

  /** 0 until it is aimed. */
  private int dimension;

  private boolean hit;

  /** Makes a caster that is not aimed yet. */
  public RayCaster() {}

  /**
   * Aims along a ray, and returns this caster. It throws as {@link Ray#of} does, and is then not
   * aimed.
   */
  public <T> RayCaster aim(Space<T> space, T origin, T direction) {
    hit = false;
    dimension = 0;
    int n = Ray.dimensionOf(space, origin, space, direction);
    double x = space.get(origin, 0);
    double y = space.get(origin, 1);
    double z = n > 2 ? space.get(origin, 2) : 0;
    double dx = space.get(direction, 0);
    double dy = space.get(direction, 1);
    double dz = n > 2 ? space.get(direction, 2) : 0;
    // One test passes nearly every ray: the sum is NaN unless the origin is finite.
    if (!Norms.isSafe(dx * dx + dy * dy + dz * dz + (x + y + z) * 0)) {
      Ray.check(n, x, y, z, dx, dy, dz);
    }
    state.aim(x, y, z, dx, dy, dz);
    dimension = n;
    return this;
  }

  /** Runs {@link #aim(Space, Object, Object)} for points of any types that {@link Points} knows. */
  public RayCaster aim(Object origin, Object direction) {
    return aim(Space.ofAny(), origin, direction);
  }

  /** Casts as {@link Ray#frontFacesOnly} does until it is aimed again, and returns this caster. */
  public RayCaster frontFacesOnly() {
    state.limitTo(RayState.FRONT);
    return this;
  }

  /** Casts as {@link Ray#backFacesOnly} does until it is aimed again, and returns this caster. */
  public RayCaster backFacesOnly() {
    state.limitTo(RayState.BACK);
    return this;
  }

  /** Runs {@link Ray#cast(Region)}, and returns whether there is a hit. */
  public boolean cast(Region target) {
    return cast(target, Double.POSITIVE_INFINITY);
  }

  /** Runs {@link Ray#cast(Region, double)}, and returns whether there is a hit. */
  public boolean cast(Region target, double maxDistance) {
    begin("the region", target.dimension(), maxDistance);
    hit = QueriedRegion.queryOf(target).cast(state, maxDistance);
    return hit;
  }

  /** Runs {@link Ray#cast(Segment)}, and returns whether there is a hit. */
  public boolean cast(Segment target) {
    return cast(target, Double.POSITIVE_INFINITY);
  }

  /** Runs {@link Ray#cast(Segment, double)}, and returns whether there is a hit. */
  public boolean cast(Segment target, double maxDistance) {
    begin(SegmentDistance.NAME, target.dimension(), maxDistance);
    hit = target.cast(state, maxDistance);
    return hit;
  }

  private void begin(String target, int n, double maxDistance) {
    hit = false;
    if (dimension == 0) {
      throw new IllegalStateException("The caster is not aimed. Call aim first");
    }
    Ray.check(dimension, target, n, maxDistance);
  }

  /** Returns {@link Ray.Hit#distance}. */
  public double distance() {
    return hit().distance();
  }

  /** Returns {@link Ray.Hit#triangle}. */
  public int triangle() {
    return hit().triangle();
  }

  /** Writes {@link Ray.Hit#position()} to {@code dest}, and returns it. */
  public <T> T position(Space<T> space, T dest) {
    return write(hit().position(0), state.position(1), state.position(2), space, dest);
  }

  /** Writes the position to a point of any type that {@link Points} knows, and returns it. */
  public <T> T position(T dest) {
    return position(Points.spaceOf(dest), dest);
  }

  /** Writes {@link Ray.Hit#normal()} to {@code dest}, and returns it. */
  public <T> T normal(Space<T> space, T dest) {
    return write(hit().normal(0), state.normal(1), state.normal(2), space, dest);
  }

  /** Writes the normal to a point of any type that {@link Points} knows, and returns it. */
  public <T> T normal(T dest) {
    return normal(Points.spaceOf(dest), dest);
  }

  private <T> T write(double x, double y, double z, Space<T> space, T dest) {
    PointAccess<T> access = Spaces.access(space);
    access.writer().requireDimension(null, dimension, requireNonNull(dest, "dest"), true);
    return access.writer().store(dest, access.type().inPlace(), dimension, x, y, z, 0);
  }

  private RayState hit() {
    if (!hit) {
      throw new IllegalStateException("There is no hit. Ask only after cast has returned true");
    }
    return state;
  }
}
