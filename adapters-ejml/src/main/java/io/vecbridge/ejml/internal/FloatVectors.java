package io.vecbridge.ejml.internal;

import io.vecbridge.Accessors;
import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import java.util.List;
import org.ejml.data.Complex_F32;
import org.ejml.data.FMatrix2;
import org.ejml.data.FMatrix3;
import org.ejml.data.FMatrix4;
import org.ejml.data.FMatrix5;
import org.ejml.data.FMatrix6;
import org.ejml.data.FMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** EJML's float vectors. Each accessor is made on demand, which keeps start-up short. */
public final class FloatVectors {
  private FloatVectors() {}

  public static CoordinateAccessor<FMatrix2> fixed2() {
    return Accessors.<FMatrix2>of(p -> p.a1, p -> p.a2)
        .withScalar(Scalar.FLOAT)
        .withSetter(
            (p, x, y, z, w) -> {
              p.a1 = (float) x;
              p.a2 = (float) y;
            })
        .withFactory((template, c) -> new FMatrix2((float) c[0], (float) c[1]));
  }

  public static CoordinateAccessor<FMatrix3> fixed3() {
    return Accessors.<FMatrix3>of(p -> p.a1, p -> p.a2, p -> p.a3)
        .withScalar(Scalar.FLOAT)
        .withSetter(
            (p, x, y, z, w) -> {
              p.a1 = (float) x;
              p.a2 = (float) y;
              p.a3 = (float) z;
            })
        .withFactory((template, c) -> new FMatrix3((float) c[0], (float) c[1], (float) c[2]));
  }

  public static CoordinateAccessor<FMatrix4> fixed4() {
    return Accessors.<FMatrix4>of(p -> p.a1, p -> p.a2, p -> p.a3, p -> p.a4)
        .withScalar(Scalar.FLOAT)
        .withSetter(
            (p, x, y, z, w) -> {
              p.a1 = (float) x;
              p.a2 = (float) y;
              p.a3 = (float) z;
              p.a4 = (float) w;
            })
        .withFactory(
            (template, c) -> new FMatrix4((float) c[0], (float) c[1], (float) c[2], (float) c[3]));
  }

  public static CoordinateAccessor<FMatrix5> fixed5() {
    return new Column<FMatrix5>(
            5, Scalar.FLOAT, (p, axis) -> p.get(axis, 0), (p, axis, v) -> p.set(axis, 0, (float) v))
        .withFactory(
            (template, c) ->
                new FMatrix5((float) c[0], (float) c[1], (float) c[2], (float) c[3], (float) c[4]));
  }

  public static CoordinateAccessor<FMatrix6> fixed6() {
    return new Column<FMatrix6>(
            6, Scalar.FLOAT, (p, axis) -> p.get(axis, 0), (p, axis, v) -> p.set(axis, 0, (float) v))
        .withFactory(
            (template, c) ->
                new FMatrix6(
                    (float) c[0],
                    (float) c[1],
                    (float) c[2],
                    (float) c[3],
                    (float) c[4],
                    (float) c[5]));
  }

  public static CoordinateAccessor<Complex_F32> complex() {
    return Accessors.of(Complex_F32::getReal, Complex_F32::getImaginary)
        .withScalar(Scalar.FLOAT)
        .withSetters(List.of((p, v) -> p.setReal((float) v), (p, v) -> p.setImaginary((float) v)))
        .withFactory((template, c) -> new Complex_F32((float) c[0], (float) c[1]));
  }

  /** A row or a column. Its array can be longer than it is. */
  public enum Dense
      implements
          CoordinateAccessor<FMatrixRMaj>, PointFactory<FMatrixRMaj>, PointWriter<FMatrixRMaj> {
    INSTANCE;

    @Override
    public int dimension(FMatrixRMaj point) {
      return Shapes.length(point, point.numRows, point.numCols);
    }

    @Override
    public double get(FMatrixRMaj point, int axis) {
      return point.data[axis];
    }

    @Override
    public Object backingArray(FMatrixRMaj point) {
      return point.data;
    }

    @Override
    public void set(FMatrixRMaj point, int axis, double value) {
      point.data[axis] = (float) value;
    }

    @Override
    public FMatrixRMaj create(@Nullable FMatrixRMaj template, double[] c) {
      boolean row = template != null && template.numCols > 1;
      FMatrixRMaj point = new FMatrixRMaj(row ? 1 : c.length, row ? c.length : 1);
      for (int axis = 0; axis < c.length; axis++) {
        set(point, axis, c[axis]);
      }
      return point;
    }

    @Override
    public Scalar scalar(int axis) {
      return Scalar.FLOAT;
    }

    @Override
    public boolean canRefuse() {
      return false;
    }

    @Override
    public PointFactory<FMatrixRMaj> factory() {
      return this;
    }

    @Override
    public PointWriter<FMatrixRMaj> writer() {
      return this;
    }
  }
}
