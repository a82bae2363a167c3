package io.vecbridge.ejml;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.ejml.internal.DoubleVectors;
import io.vecbridge.ejml.internal.EjmlProvider;
import io.vecbridge.ejml.internal.FloatVectors;
import io.vecbridge.ejml.internal.SparseVectors;
import org.ejml.data.Complex_F32;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrix2;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix5;
import org.ejml.data.DMatrix6;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.FMatrix2;
import org.ejml.data.FMatrix3;
import org.ejml.data.FMatrix4;
import org.ejml.data.FMatrix5;
import org.ejml.data.FMatrix6;
import org.ejml.data.FMatrixRMaj;
import org.ejml.data.FMatrixSparseCSC;

/**
 * Accessors for the vectors of ejml-core. A result has the shape of the left operand, row or
 * column; without one it is a column. A matrix that is neither causes an {@link
 * IllegalArgumentException} that names its shape.
 */
@SuppressWarnings("exports")
public final class EjmlAccessors {
  static {
    EjmlProvider.readLibrary();
  }

  /** For {@link DMatrix2}. */
  public static final CoordinateAccessor<DMatrix2> DMATRIX2 = DoubleVectors.fixed2();

  /** For {@link DMatrix3}. */
  public static final CoordinateAccessor<DMatrix3> DMATRIX3 = DoubleVectors.fixed3();

  /** For {@link DMatrix4}. */
  public static final CoordinateAccessor<DMatrix4> DMATRIX4 = DoubleVectors.fixed4();

  /** For {@link DMatrix5}. */
  public static final CoordinateAccessor<DMatrix5> DMATRIX5 = DoubleVectors.fixed5();

  /** For {@link DMatrix6}. */
  public static final CoordinateAccessor<DMatrix6> DMATRIX6 = DoubleVectors.fixed6();

  /** For a {@link DMatrixRMaj} with one row or one column. */
  public static final CoordinateAccessor<DMatrixRMaj> DMATRIX_RMAJ = DoubleVectors.Dense.INSTANCE;

  /** For {@link FMatrix2}. */
  public static final CoordinateAccessor<FMatrix2> FMATRIX2 = FloatVectors.fixed2();

  /** For {@link FMatrix3}. */
  public static final CoordinateAccessor<FMatrix3> FMATRIX3 = FloatVectors.fixed3();

  /** For {@link FMatrix4}. */
  public static final CoordinateAccessor<FMatrix4> FMATRIX4 = FloatVectors.fixed4();

  /** For {@link FMatrix5}. */
  public static final CoordinateAccessor<FMatrix5> FMATRIX5 = FloatVectors.fixed5();

  /** For {@link FMatrix6}. */
  public static final CoordinateAccessor<FMatrix6> FMATRIX6 = FloatVectors.fixed6();

  /** For a {@link FMatrixRMaj} with one row or one column. */
  public static final CoordinateAccessor<FMatrixRMaj> FMATRIX_RMAJ = FloatVectors.Dense.INSTANCE;

  /** For {@link Complex_F64}, as its real and imaginary parts. */
  public static final CoordinateAccessor<Complex_F64> COMPLEX_F64 = DoubleVectors.complex();

  /** For {@link Complex_F32}, as its real and imaginary parts. */
  public static final CoordinateAccessor<Complex_F32> COMPLEX_F32 = FloatVectors.complex();

  /** For a {@link DMatrixSparseCSC} with one row or one column. */
  public static final CoordinateAccessor<DMatrixSparseCSC> DMATRIX_SPARSE_CSC =
      SparseVectors.doubles();

  /** For a {@link FMatrixSparseCSC} with one row or one column. */
  public static final CoordinateAccessor<FMatrixSparseCSC> FMATRIX_SPARSE_CSC =
      SparseVectors.floats();

  private EjmlAccessors() {}
}
