package io.vecbridge.commonsgeometry.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.geometry.euclidean.oned.Vector1D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.jspecify.annotations.Nullable;

/**
 * The unit vectors that {@code normalize} returns. As in the library's own arithmetic, a result of
 * another length is a plain vector.
 */
final class Units {
  private Units() {}

  static CoordinateAccessor<Vector1D> unit1() {
    return of(
        Accessors.derive(Vector1D.class, "x"), c -> Vector1D.of(c[0]), Vector1D::normalizeOrNull);
  }

  static CoordinateAccessor<Vector2D> unit2() {
    return of(
        Accessors.of(Vector2D::getX, Vector2D::getY), Vector2D::of, Vector2D::normalizeOrNull);
  }

  static CoordinateAccessor<Vector3D> unit3() {
    return of(
        Accessors.of(Vector3D::getX, Vector3D::getY, Vector3D::getZ),
        Vector3D::of,
        Vector3D::normalizeOrNull);
  }

  private static <V> CoordinateAccessor<V> of(
      CoordinateAccessor<V> reader,
      Function<double[], V> plain,
      UnaryOperator<@Nullable V> normalize) {
    return reader.withFactory(
        (template, c) -> {
          V vector = plain.apply(c);
          V unit = normalize.apply(vector);
          if (unit != null && unit.equals(vector)) {
            return unit;
          } else if (template == null) {
            String name = vector.getClass().getSimpleName();
            throw new UnsupportedOperationException(
                "Cannot create a "
                    + name
                    + ".Unit at "
                    + vector
                    + ", which normalising would change. Ask for a "
                    + name
                    + ", and normalize that");
          }
          return vector;
        });
  }
}
