package io.vecbridge.commonsmath.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.BoundsAccessor;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the Commons Math accessors to discovery. */
public final class CommonsMathProvider implements AccessorProvider {
  static {
    readLibrary();
  }

  /** Each public class of this module calls it before it touches the library. */
  public static void readLibrary() {
    AccessorProvider.readLibrary(
        MethodHandles.lookup(), "org.apache.commons.math3.linear.RealVector");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.apache.commons.math3.geometry.euclidean.oned.Vector1D" -> Vectors.vector1d();
      case "org.apache.commons.math3.geometry.euclidean.twod.Vector2D" -> Vectors.vector2d();
      case "org.apache.commons.math3.geometry.euclidean.threed.Vector3D" -> Vectors.vector3d();
      case "org.apache.commons.math3.complex.Complex" -> Vectors.complex();
      case "org.apache.commons.math3.ml.clustering.DoublePoint" -> Vectors.doublePoint();
      case "org.apache.commons.math3.linear.RealVector" -> Vectors.anyVector();
      case "org.apache.commons.math3.linear.ArrayRealVector" -> Vectors.dense();
      case "org.apache.commons.math3.linear.OpenMapRealVector" -> Vectors.sparse();
      default -> null;
    };
  }

  @Override
  public @Nullable CoordinateAccessor<?> lastResortFor(Class<?> type) {
    try {
      Class<?> clusterable =
          Class.forName(
              "org.apache.commons.math3.ml.clustering.Clusterable",
              false,
              getClass().getClassLoader());
      return clusterable.isAssignableFrom(type) ? Vectors.clusterable() : null;
    } catch (ClassNotFoundException libraryAbsent) {
      return null;
    }
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.apache.commons.math3.geometry.euclidean.threed.Rotation" -> Transforms.rotation();
      case "org.apache.commons.math3.complex.Quaternion" -> Transforms.quaternion();
      case "org.apache.commons.math3.linear.RealMatrix" -> Transforms.matrix();
      default -> null;
    };
  }

  @Override
  public @Nullable BoundsAccessor<?> boundsAccessorFor(Class<?> type) {
    return type.getName().equals("org.apache.commons.math3.geometry.enclosing.EnclosingBall")
        ? Balls.enclosing()
        : null;
  }
}
