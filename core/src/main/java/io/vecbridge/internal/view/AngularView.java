package io.vecbridge.internal.view;

import io.vecbridge.AngleUnit;
import io.vecbridge.Azimuth;
import io.vecbridge.Tilt;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.View;
import io.vecbridge.internal.kernel.WriteMode;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.transform.Trigonometry;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Polar, cylindrical or spherical coordinates seen as Cartesian ones.
 *
 * @param tilt how a third angle is measured; null for polar and cylindrical coordinates
 */
public record AngularView<T>(
    PointAccess<T> stored,
    StoredDimension needs,
    int size,
    AngleUnit unit,
    Azimuth azimuth,
    @Nullable Tilt tilt)
    implements View<T> {

  @Override
  public int dimension(T point) {
    needs.require(point, stored.reader().dimension(point));
    return size;
  }

  @Override
  public OptionalInt fixedDimension() {
    return OptionalInt.of(size);
  }

  @Override
  public double get(T point, int axis) {
    double radius = stored.reader().get(point, 0);
    if (tilt != null) {
      double angle = stored.reader().get(point, 2);
      radius *=
          (axis == 2) == (tilt == Tilt.ELEVATION)
              ? Trigonometry.sin(unit, angle)
              : Trigonometry.cos(unit, angle);
    }
    if (axis == 2) {
      return tilt == null ? stored.reader().get(point, 2) : radius;
    }
    double angle = stored.reader().get(point, 1);
    return radius
        * ((axis == 0) == (azimuth == Azimuth.COUNTERCLOCKWISE_FROM_X)
            ? Trigonometry.cos(unit, angle)
            : Trigonometry.sin(unit, angle));
  }

  @Override
  public T store(
      @Nullable T template, WriteMode mode, int n, double x, double y, double z, double w) {
    if (tilt == null && template != null && x == get(template, 0) && y == get(template, 1)) {
      return stored
          .writer()
          .store(
              template,
              mode,
              n,
              stored.reader().get(template, 0),
              stored.reader().get(template, 1),
              z,
              0);
    }
    double flat = Norms.length(x, y, 0);
    if (tilt == null) {
      return stored.writer().store(template, mode, n, flat, azimuthOf(x, y), z, 0);
    }
    double angle =
        tilt == Tilt.ELEVATION
            ? Trigonometry.atan2(unit, z, flat)
            : Trigonometry.atan2(unit, flat, z);
    return stored
        .writer()
        .store(template, mode, n, Norms.length(x, y, z), azimuthOf(x, y), angle, 0);
  }

  private double azimuthOf(double x, double y) {
    if (azimuth == Azimuth.COUNTERCLOCKWISE_FROM_X) {
      return Trigonometry.atan2(unit, y, x);
    }
    double bearing = Trigonometry.atan2(unit, x, y);
    return bearing < 0
        ? (bearing + Trigonometry.fullTurn(unit)) % Trigonometry.fullTurn(unit)
        : bearing;
  }

  @Override
  public boolean isLossless() {
    return false;
  }

  @Override
  public List<?> parts() {
    return Arrays.asList(stored, size, unit, azimuth, tilt);
  }
}
