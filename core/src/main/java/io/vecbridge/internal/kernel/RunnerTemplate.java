package io.vecbridge.internal.kernel;

import io.vecbridge.Scalar;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.MissingCoordinate;
import io.vecbridge.internal.facet.FixedPointFoot;
import io.vecbridge.internal.math.Xyzw;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link Runner}. */
class RunnerTemplate extends Runner<Object> {
  private static final @Nullable PointAccess<Object> CONSTANT =
      Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new RunnerTemplate(CONSTANT));
    }
  }

  private final PointAccess<Object> access;

  RunnerTemplate(PointAccess<Object> access) {
    this.access = access;
  }

  @Override
  PointAccess<Object> access() {
    return CONSTANT != null ? CONSTANT : access;
  }

  private int dimension(PointCode code, Object point) {
    return matching(code, point, access().reader().dimension(point));
  }

  private static int matching(PointCode code, Object point, int n) {
    if (n != code.dimension) {
      throw Failures.mismatch(code.owner, code.dimension, Failures.name(point), n);
    }
    return n;
  }

  /** Returns a coordinate, or 0 beyond the dimension. */
  private double get(Object point, int axis, int n) {
    return axis < n ? access().reader().get(point, axis) : 0;
  }

  @Override
  public double measure(PointQuery query, Object point) {
    int n = dimension(query, point);
    return n > PointCode.NARROW
        ? measureWide(query, point, n)
        : query.measure(n, get(point, 0, n), get(point, 1, n), get(point, 2, n), get(point, 3, n));
  }

  private double measureWide(PointQuery query, Object point, int n) {
    double[] coordinates = Scratch.take(n, true);
    for (int axis = 0; axis < n; axis++) {
      coordinates[axis] = get(point, axis);
    }
    double measure = query.measure(coordinates);
    Scratch.giveBack(coordinates, true);
    return measure;
  }

  @Override
  public boolean test(PointQuery query, Object point) {
    int n = dimension(query, point);
    return n > PointCode.NARROW
        ? measure(query, point) <= 0
        : query.test(n, get(point, 0, n), get(point, 1, n), get(point, 2, n), get(point, 3, n));
  }

  @Override
  List<Object> filter(PointQuery query, Iterable<?> points) {
    List<Object> kept = new ArrayList<>();
    int index = 0;
    try {
      for (Object point : points) {
        if (test(query, point)) {
          kept.add(point);
        }
        index++;
      }
    } catch (MissingCoordinate missing) {
      throw missing.atIndex(index);
    }
    return kept;
  }

  @Override
  public Object map(PointMap map, Object point, @Nullable Object dest) {
    int n = dimension(map, point);
    if (n > PointCode.NARROW) {
      return access().writer().result(point, dest, map.image(access().reader().toArray(point)));
    }
    return map(
        access().type().uniform() == Scalar.FLOAT ? map.forFloats() : map,
        n,
        get(point, 0, n),
        get(point, 1, n),
        get(point, 2, n),
        get(point, 3, n),
        point,
        dest);
  }

  @Override
  public Object mapFrom(PointMap map, PointReader<Object> reader, Object point, Object dest) {
    int n = matching(map, point, reader.dimension(point));
    if (n > PointCode.NARROW) {
      return access().writer().result(point, dest, map.image(reader.toArray(point)));
    }
    double y = n > 1 ? reader.get(point, 1) : 0;
    double z = n > 2 ? reader.get(point, 2) : 0;
    double w = n > 3 ? reader.get(point, 3) : 0;
    return map(map, n, reader.get(point, 0), y, z, w, point, dest);
  }

  private Object map(
      PointMap map,
      int n,
      double x,
      double y,
      double z,
      double w,
      Object point,
      @Nullable Object dest) {
    if (!map.isOrdinary(n, x, y, z, w)) {
      return access().writer().result(point, dest, map.imageFromArray(x, y, z, w));
    }
    return access()
        .writer()
        .result(
            point,
            dest,
            n,
            map.image(0, n, x, y, z, w),
            n > 1 ? map.image(1, n, x, y, z, w) : 0,
            n > 2 ? map.image(2, n, x, y, z, w) : 0,
            n > 3 ? map.image(3, n, x, y, z, w) : 0);
  }

  @Override
  public @Nullable Object foot(FixedPointFoot foot, int dimension, Object point) {
    int n = access().reader().dimension(point);
    if (n != dimension || n < 2 || n > 3) {
      return null;
    }
    Xyzw at = foot.of(get(point, 0), get(point, 1), get(point, 2, n));
    return Double.isNaN(at.x + at.y + at.z)
        ? null
        : access().writer().result(point, null, n, at.x, at.y, at.z, 0);
  }

  private double get(Object point, int axis) {
    return access().reader().get(point, axis);
  }

  @Override
  public int read(List<?> points, int from, int start, int end, int dimension, double[] target) {
    // A constant stride lets the JIT check the bounds of the target once.
    int n = access().type().fixedDimension() != 0 ? access().type().fixedDimension() : dimension;
    if (n != dimension) {
      return start;
    }
    for (int i = start; i < end; i++) {
      int at = i * n;
      Object point = points.get(from + i);
      int own = point == null ? 0 : access().reader().uncheckedDimension(point);
      if (point == null || own != n) {
        return i;
      }
      target[at] = get(point, 0);
      if (own > 1) {
        target[at + 1] = get(point, 1);
      }
      if (own > 2) {
        target[at + 2] = get(point, 2);
      }
      for (int axis = 3; axis < own; axis++) {
        target[at + axis] = get(point, axis);
      }
    }
    return end;
  }

  @Override
  public int visit(List<?> points, int from, int start, int end, PointVisitor visitor) {
    for (int i = start; i < end; i++) {
      Object point = points.get(from + i);
      int n = point == null ? 0 : access().reader().uncheckedDimension(point);
      if (point == null || n != visitor.dimension) {
        return i;
      }
      visitor.visit(i, n, get(point, 0, n), get(point, 1, n), get(point, 2, n), get(point, 3, n));
    }
    return end;
  }

  @Override
  public void write(
      List<?> points, int from, double[] block, PointMap map, boolean swap, int[] reached) {
    int n =
        access().type().fixedDimension() != 0 ? access().type().fixedDimension() : map.dimension;
    int i = 0;
    try {
      for (int count = block.length / n; i < count; i++) {
        Object point = points.get(from + i);
        int at = i * n;
        double x = take(block, at, 0, n, point, swap);
        double y = take(block, at, 1, n, point, swap);
        double z = take(block, at, 2, n, point, swap);
        double w = take(block, at, 3, n, point, swap);
        map(map, n, x, y, z, w, point, point);
      }
    } catch (RuntimeException refused) {
      reached[0] = from + i;
      throw refused;
    }
  }

  private double take(double[] block, int at, int axis, int n, Object point, boolean swap) {
    if (axis >= n) {
      return 0;
    }
    double value = block[at + axis];
    if (swap) {
      block[at + axis] = access().reader().previous(point, axis);
    }
    return value;
  }
}
