package io.vecbridge.geodesy.internal.ring;

import io.vecbridge.Packed;
import io.vecbridge.Space;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Part of the map of {@link RingArcs}, as a region for the core's index. Points are arrays, and it
 * tells no boundary.
 */
public interface MapRegion extends Region {
  /** Returns a box of least x and y and greatest x and y that {@link RingArcs#include} widens. */
  static double[] nothing() {
    return new double[] {
      Double.POSITIVE_INFINITY,
      Double.POSITIVE_INFINITY,
      Double.NEGATIVE_INFINITY,
      Double.NEGATIVE_INFINITY
    };
  }

  static Box box(double[] corners) {
    return Box.bounding(Packed.of(corners).interleaved(2));
  }

  /**
   * Returns the boxes of a range that runs east, perhaps across the antimeridian, and of the poles
   * that it reaches.
   */
  static List<Box> boxes(double west, double south, double east, double north) {
    List<Box> boxes =
        new ArrayList<>(List.of(box(new double[] {west, south, west <= east ? east : 180, north})));
    if (west > east || (east == 180 && west > -180)) {
      boxes.add(box(new double[] {-180, south, west > east ? east : -180, north}));
    }
    for (double latitude : new double[] {south, north}) {
      if (Math.abs(latitude) == 90) {
        boxes.add(box(new double[] {0, latitude}));
      }
    }
    return boxes;
  }

  List<Box> boxes();

  /** Takes a point in one of the boxes. */
  boolean holds(double[] point);

  @Override
  default int dimension() {
    return 2;
  }

  @Override
  default <T> Location locate(Space<T> space, T point) {
    return contains(space, point) ? Location.INSIDE : Location.OUTSIDE;
  }

  @Override
  default <T> boolean contains(Space<T> space, T point) {
    return holds((double[]) point);
  }

  @Override
  default Optional<List<Box>> enclosingBoxes() {
    return Optional.of(boxes());
  }
}
