package io.vecbridge.jts;

import static java.util.Objects.requireNonNull;

import io.vecbridge.PointSequence;
import io.vecbridge.Scalar;
import io.vecbridge.jts.internal.JtsProvider;
import java.util.Objects;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;

/**
 * A JTS {@link CoordinateSequence} as a writable sequence of points, without copying. The measure m
 * is never an axis. After writing to the sequence of a geometry, call its {@code
 * geometryChanged()}.
 */
@SuppressWarnings("exports")
public final class JtsSequences {
  static {
    JtsProvider.readLibrary();
  }

  private JtsSequences() {}

  /**
   * Returns the coordinates as 3D points if they have a z, and as 2D points if it is absent or NaN.
   * If it is NaN, {@code Bulk.copy} can fill the sequence with 3D points, and it is then 3D.
   *
   * @throws IllegalArgumentException if only some have a z, naming the first that differs
   */
  public static PointSequence of(CoordinateSequence coordinates) {
    boolean spatial = coordinates.size() > 0 && !Double.isNaN(coordinates.getZ(0));
    for (int index = 1; index < coordinates.size(); index++) {
      if (Double.isNaN(coordinates.getZ(index)) == spatial) {
        throw new IllegalArgumentException(
            "Dimensions differ: only one of the coordinates at index 0 and index "
                + index
                + " has a z. To ignore z, use JtsSequences.xy");
      }
    }
    return spatial || !coordinates.hasZ()
        ? new Ordinates(coordinates, spatial ? 3 : 2)
        : new WithRoomForZ(coordinates);
  }

  /** Returns the coordinates as 2D points, whether or not they have a z. */
  public static PointSequence xy(CoordinateSequence coordinates) {
    return new Ordinates(requireNonNull(coordinates, "coordinates"), 2);
  }

  private record Ordinates(CoordinateSequence coordinates, int dimension) implements PointSequence {
    @Override
    public int size() {
      return coordinates.size();
    }

    @Override
    public double get(int index, int axis) {
      return coordinates.getOrdinate(
          Objects.checkIndex(index, size()), Objects.checkIndex(axis, dimension));
    }

    @Override
    public void set(int index, int axis, double value) {
      coordinates.setOrdinate(
          Objects.checkIndex(index, size()), Objects.checkIndex(axis, dimension), value);
    }

    @Override
    public Scalar scalar(int axis) {
      return coordinates instanceof PackedCoordinateSequence.Float ? Scalar.FLOAT : Scalar.DOUBLE;
    }
  }

  /** Coordinates whose z is NaN for now. */
  private record WithRoomForZ(CoordinateSequence coordinates) implements PointSequence {
    @Override
    public int size() {
      return coordinates.size();
    }

    @Override
    public int dimension() {
      return size() == 0 || Double.isNaN(coordinates.getZ(0)) ? 2 : 3;
    }

    @Override
    public double get(int index, int axis) {
      return new Ordinates(coordinates, dimension()).get(index, axis);
    }

    @Override
    public void set(int index, int axis, double value) {
      new Ordinates(coordinates, dimension()).set(index, axis, value);
    }

    @Override
    public Scalar scalar(int axis) {
      return new Ordinates(coordinates, 2).scalar(axis);
    }

    @Override
    public PointSequence forBulk(int dimension) {
      return new Ordinates(coordinates, dimension == 3 ? 3 : dimension());
    }
  }
}
