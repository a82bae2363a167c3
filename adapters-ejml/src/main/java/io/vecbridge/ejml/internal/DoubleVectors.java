package io.vecbridge.ejml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import java.util.List;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrix2;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix4;
import org.ejml.data.DMatrix5;
import org.ejml.data.DMatrix6;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** EJML's double vectors. Each accessor is made on demand, which keeps start-up short. */
public final class DoubleVectors {
  private DoubleVectors() {}

  public static CoordinateAccessor<DMatrix2> fixed2() {
    return Accessors.<DMatrix2>of(p -> p.a1, p -> p.a2)
        .withSetter(
            (p, x, y, z, w) -> {
              p.a1 = x;
              p.a2 = y;
            })
        .withFactory((template, c) -> new DMatrix2(c[0], c[1]));
  }

  public static CoordinateAccessor<DMatrix3> fixed3() {
    return Accessors.<DMatrix3>of(p -> p.a1, p -> p.a2, p -> p.a3)
        .withSetter(
            (p, x, y, z, w) -> {
              p.a1 = x;
              p.a2 = y;
              p.a3 = z;
            })
        .withFactory((template, c) -> new DMatrix3(c[0], c[1], c[2]));
  }

  public static CoordinateAccessor<DMatrix4> fixed4() {
    return Accessors.<DMatrix4>of(p -> p.a1, p -> p.a2, p -> p.a3, p -> p.a4)
        .withSetter(
            (p, x, y, z, w) -> {
              p.a1 = x;
              p.a2 = y;
              p.a3 = z;
              p.a4 = w;
            })
        .withFactory((template, c) -> new DMatrix4(c[0], c[1], c[2], c[3]));
  }

  public static CoordinateAccessor<DMatrix5> fixed5() {
    return new Column<DMatrix5>(
            5, Scalar.DOUBLE, (p, axis) -> p.get(axis, 0), (p, axis, v) -> p.set(axis, 0, v))
        .withFactory((template, c) -> new DMatrix5(c[0], c[1], c[2], c[3], c[4]));
  }

  public static CoordinateAccessor<DMatrix6> fixed6() {
    return new Column<DMatrix6>(
            6, Scalar.DOUBLE, (p, axis) -> p.get(axis, 0), (p, axis, v) -> p.set(axis, 0, v))
        .withFactory((template, c) -> new DMatrix6(c[0], c[1], c[2], c[3], c[4], c[5]));
  }

  public static CoordinateAccessor<Complex_F64> complex() {
    return Accessors.of(Complex_F64::getReal, Complex_F64::getImaginary)
        .withSetters(List.of(Complex_F64::setReal, Complex_F64::setImaginary))
        .withFactory((template, c) -> new Complex_F64(c[0], c[1]));
  }

  /** A row or a column. Its array can be longer than it is. */
  public enum Dense
      implements
          CoordinateAccessor<DMatrixRMaj>, PointFactory<DMatrixRMaj>, PointWriter<DMatrixRMaj> {
    INSTANCE;

    @Override
    public int dimension(DMatrixRMaj point) {
      return Shapes.length(point, point.numRows, point.numCols);
    }

    @Override
    public double get(DMatrixRMaj point, int axis) {
      return point.data[axis];
    }

    @Override
    public Object backingArray(DMatrixRMaj point) {
      return point.data;
    }

    @Override
    public void set(DMatrixRMaj point, int axis, double value) {
      point.data[axis] = value;
    }

    @Override
    public DMatrixRMaj create(@Nullable DMatrixRMaj template, double[] c) {
      boolean row = template != null && template.numCols > 1;
      if (c.length > 4) {
        return DMatrixRMaj.wrap(row ? 1 : c.length, row ? c.length : 1, c);
      }
      // The JIT removes a short c, whereas wrap() allocates an empty array only to drop it.
      DMatrixRMaj point = new DMatrixRMaj(row ? 1 : c.length, row ? c.length : 1);
      for (int axis = 0; axis < c.length; axis++) {
        set(point, axis, c[axis]);
      }
      return point;
    }

    @Override
    public boolean canRefuse() {
      return false;
    }

    @Override
    public PointFactory<DMatrixRMaj> factory() {
      return this;
    }

    @Override
    public PointWriter<DMatrixRMaj> writer() {
      return this;
    }
  }
}
