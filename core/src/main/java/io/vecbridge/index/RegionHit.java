package io.vecbridge.index;

import io.vecbridge.shape.Ray;

/**
 * Where a ray first meets one of many regions.
 *
 * @param item the caller's own object
 * @param index its position in the input
 * @param hit the position, normal and triangle on its region
 * @param <T> the type of the objects that have the regions
 * @param <P> the ray's point type
 */
public record RegionHit<T, P>(T item, int index, Ray.Hit<P> hit) {
  /** Returns the {@linkplain Ray.Hit#distance distance} from the ray's origin. */
  public double distance() {
    return hit.distance();
  }
}
