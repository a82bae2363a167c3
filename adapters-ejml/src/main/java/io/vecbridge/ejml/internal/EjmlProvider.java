package io.vecbridge.ejml.internal;

import io.vecbridge.AccessorProvider;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.TransformAccessor;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Offers the EJML accessors to discovery. */
public final class EjmlProvider implements AccessorProvider {
  static {
    readLibrary();
  }

  /** Each public class of this module calls it before it touches the library. */
  public static void readLibrary() {
    AccessorProvider.readLibrary(
        MethodHandles.lookup(), "org.ejml.data.Matrix", "org.ejml.simple.SimpleMatrix");
  }

  @Override
  public @Nullable CoordinateAccessor<?> accessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.ejml.data.DMatrix2" -> DoubleVectors.fixed2();
      case "org.ejml.data.DMatrix3" -> DoubleVectors.fixed3();
      case "org.ejml.data.DMatrix4" -> DoubleVectors.fixed4();
      case "org.ejml.data.DMatrix5" -> DoubleVectors.fixed5();
      case "org.ejml.data.DMatrix6" -> DoubleVectors.fixed6();
      case "org.ejml.data.DMatrixRMaj" -> DoubleVectors.Dense.INSTANCE;
      case "org.ejml.data.FMatrix2" -> FloatVectors.fixed2();
      case "org.ejml.data.FMatrix3" -> FloatVectors.fixed3();
      case "org.ejml.data.FMatrix4" -> FloatVectors.fixed4();
      case "org.ejml.data.FMatrix5" -> FloatVectors.fixed5();
      case "org.ejml.data.FMatrix6" -> FloatVectors.fixed6();
      case "org.ejml.data.FMatrixRMaj" -> FloatVectors.Dense.INSTANCE;
      case "org.ejml.simple.SimpleMatrix" -> SimpleVectors.INSTANCE;
      case "org.ejml.data.Complex_F64" -> DoubleVectors.complex();
      case "org.ejml.data.Complex_F32" -> FloatVectors.complex();
      case "org.ejml.data.DMatrixSparseCSC" -> SparseVectors.doubles();
      case "org.ejml.data.FMatrixSparseCSC" -> SparseVectors.floats();
      case "org.ejml.data.DMatrixSparseTriplet" -> SparseVectors.doubleTriplets();
      case "org.ejml.data.FMatrixSparseTriplet" -> SparseVectors.floatTriplets();
      default -> null;
    };
  }

  @Override
  public @Nullable TransformAccessor<?> transformAccessorFor(Class<?> type) {
    return switch (type.getName()) {
      case "org.ejml.data.DMatrix2x2" -> Transforms.fixed(2, true);
      case "org.ejml.data.DMatrix3x3" -> Transforms.fixed(3, true);
      case "org.ejml.data.DMatrix4x4" -> Transforms.fixed(4, true);
      case "org.ejml.data.DMatrix5x5" -> Transforms.fixed(5, true);
      case "org.ejml.data.DMatrix6x6" -> Transforms.fixed(6, true);
      case "org.ejml.data.FMatrix2x2" -> Transforms.fixed(2, false);
      case "org.ejml.data.FMatrix3x3" -> Transforms.fixed(3, false);
      case "org.ejml.data.FMatrix4x4" -> Transforms.fixed(4, false);
      case "org.ejml.data.FMatrix5x5" -> Transforms.fixed(5, false);
      case "org.ejml.data.FMatrix6x6" -> Transforms.fixed(6, false);
      case "org.ejml.data.DMatrix" -> Transforms.any(true);
      case "org.ejml.data.FMatrix" -> Transforms.any(false);
      case "org.ejml.simple.SimpleMatrix" -> Transforms.Simple.accessor();
      default -> null;
    };
  }
}
