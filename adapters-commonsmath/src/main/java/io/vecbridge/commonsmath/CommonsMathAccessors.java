package io.vecbridge.commonsmath;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.commonsmath.internal.CommonsMathProvider;
import io.vecbridge.commonsmath.internal.Vectors;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.oned.Vector1D;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.OpenMapRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.ml.clustering.Clusterable;
import org.apache.commons.math3.ml.clustering.DoublePoint;

/**
 * Accessors for Commons Math. Only the kinds of {@link RealVector} can be written to; the other
 * types are immutable.
 */
@SuppressWarnings("exports")
public final class CommonsMathAccessors {
  static {
    CommonsMathProvider.readLibrary();
  }

  /** For {@link Vector1D}. */
  public static final CoordinateAccessor<Vector1D> VECTOR1D = Vectors.vector1d();

  /** For {@link Vector2D}. */
  public static final CoordinateAccessor<Vector2D> VECTOR2D = Vectors.vector2d();

  /** For {@link Vector3D}. */
  public static final CoordinateAccessor<Vector3D> VECTOR3D = Vectors.vector3d();

  /** For {@link Complex}, as its real and imaginary parts. */
  public static final CoordinateAccessor<Complex> COMPLEX = Vectors.complex();

  /** For {@link DoublePoint}. */
  public static final CoordinateAccessor<DoublePoint> DOUBLE_POINT = Vectors.doublePoint();

  /** For any {@link Clusterable}, read-only. */
  public static final CoordinateAccessor<Clusterable> CLUSTERABLE = Vectors.clusterable();

  /** For {@link RealVector}. A result is sparse if the left operand is. */
  public static final CoordinateAccessor<RealVector> REAL_VECTOR = Vectors.anyVector();

  /** For {@link ArrayRealVector}, faster than {@link #REAL_VECTOR}. */
  public static final CoordinateAccessor<ArrayRealVector> ARRAY_REAL_VECTOR = Vectors.dense();

  /**
   * For {@link OpenMapRealVector}. A new result keeps every value, however small, and has the left
   * operand's epsilon if that allows it. An existing destination turns values below its own epsilon
   * into 0, as it always does, but keeps their entries.
   */
  public static final CoordinateAccessor<OpenMapRealVector> OPEN_MAP_REAL_VECTOR = Vectors.sparse();

  private CommonsMathAccessors() {}
}
