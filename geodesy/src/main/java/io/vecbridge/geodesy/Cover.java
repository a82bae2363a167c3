package io.vecbridge.geodesy;

import io.vecbridge.Packed;
import io.vecbridge.Space;
import io.vecbridge.shape.Box;
import io.vecbridge.shape.Location;
import io.vecbridge.shape.Region;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Boxes on the map, and a test for the points in them, as a region for the core's index. Points are
 * arrays.
 */
record Cover(List<Box> boxes, Predicate<double[]> test) implements Region {
  /** Returns a box of least x and y and greatest x and y that {@link Pieces#include} widens. */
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

  @Override
  public int dimension() {
    return 2;
  }

  /** Only whether it is outside counts. */
  @Override
  public <T> Location locate(Space<T> space, T point) {
    return test.test((double[]) point) ? Location.INSIDE : Location.OUTSIDE;
  }

  @Override
  public Optional<List<Box>> enclosingBoxes() {
    return Optional.of(boxes);
  }
}
