package io.vecbridge.internal.kernel;

import static io.vecbridge.internal.kernel.PointCode.NARROW;
import static java.util.Objects.requireNonNull;

import io.vecbridge.LongAccess;
import io.vecbridge.PointFactory;
import io.vecbridge.PointSetter;
import io.vecbridge.PointWriter;
import io.vecbridge.Scalar;
import io.vecbridge.VectorWriter;
import io.vecbridge.internal.Failures;
import io.vecbridge.internal.NotChangeable;
import io.vecbridge.internal.accessor.Getters;
import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.accessor.RecordFactory;
import io.vecbridge.internal.accessor.Setters;
import io.vecbridge.internal.kernel.PointAccess.TypeAndReader;
import java.lang.invoke.MethodHandles;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The {@link Template} of {@link ResultWriter}. */
final class WriterTemplate extends ResultWriter<Object> {
  private static final @Nullable TypeAndReader CONSTANT = Template.constant(MethodHandles.lookup());

  static {
    if (CONSTANT != null) {
      Template.deliver(MethodHandles.lookup(), new WriterTemplate(CONSTANT));
    }
  }

  private final TypeAndReader basis;

  WriterTemplate(TypeAndReader basis) {
    this.basis = basis;
  }

  private TypeAndReader basis() {
    return CONSTANT != null ? CONSTANT : basis;
  }

  private PointType<Object> type() {
    return basis().type();
  }

  @Override
  public boolean canGrow(Object point, int n) {
    PointWriter<Object> writer = type().writer();
    return writer != null && writer.canGrow(point, n);
  }

  @Override
  public void requireDimension(
      @Nullable Object source, int n, @Nullable Object template, boolean inPlace) {
    int m = template == null ? type().fixedDimension() : basis().reader().dimension(template);
    if (n < 1 || (m != 0 && m != n && !(inPlace && template != null && canGrow(template, n)))) {
      throw source != null && template != null
          ? Failures.dimensions(source, n, template, m)
          : Failures.coordinates(source, n, type().name(), m);
    }
  }

  @Override
  public Object result(
      Object operand, @Nullable Object dest, int n, double x, double y, double z, double w) {
    RoundingMode mode = type().rounding();
    double rx = round(0, n, x, mode);
    double ry = round(1, n, y, mode);
    double rz = round(2, n, z, mode);
    double rw = round(3, n, w, mode);
    // Calling roundedResult would take one more of the levels that HotSpot inlines.
    return dest == null
        ? create(operand, type().creating(), n, rx, ry, rz, rw)
        : write(destination(operand, n, dest), type().inPlace(), n, rx, ry, rz, rw);
  }

  @Override
  Object roundedResult(
      Object operand, @Nullable Object dest, int n, double x, double y, double z, double w) {
    return dest == null
        ? create(operand, type().creating(), n, x, y, z, w)
        : write(destination(operand, n, dest), type().inPlace(), n, x, y, z, w);
  }

  @Override
  public Object result(Object operand, @Nullable Object dest, double[] coordinates) {
    return dest == null
        ? store(operand, type().creating(), coordinates)
        : store(destination(operand, coordinates.length, dest), type().inPlace(), coordinates);
  }

  @Override
  Object destination(Object operand, int n, Object dest) {
    writer(dest);
    int m = basis().reader().dimension(dest);
    if (m != n && !canGrow(dest, n)) {
      throw Failures.dimensions(operand, n, dest, m);
    }
    return dest;
  }

  @Override
  public Object store(
      @Nullable Object point, WriteMode mode, int n, double x, double y, double z, double w) {
    double rx = round(0, n, x, mode.rounding());
    double ry = round(1, n, y, mode.rounding());
    double rz = round(2, n, z, mode.rounding());
    double rw = round(3, n, w, mode.rounding());
    return mode.inPlace()
        ? write(requireNonNull(point), mode, n, rx, ry, rz, rw)
        : create(point, mode, n, rx, ry, rz, rw);
  }

  @Override
  public Object store(@Nullable Object point, WriteMode mode, double[] c) {
    int n = c.length;
    if (n <= NARROW) {
      return store(point, mode, n, c[0], n > 1 ? c[1] : 0, n > 2 ? c[2] : 0, n > 3 ? c[3] : 0);
    }
    for (int axis = 0; type().uniform() != Scalar.DOUBLE && axis < n; axis++) {
      c[axis] = round(axis, n, c[axis], mode.rounding());
    }
    if (mode.inPlace()) {
      return write(requireNonNull(point), mode, c);
    }
    PointFactory<Object> factory = factory(point);
    View<Object> view = type().factoryView();
    return view != null ? view.store(point, mode, c) : factory.create(point, c);
  }

  private double round(int axis, int n, double value, RoundingMode mode) {
    return axis < n ? type().scalar(axis).round(value, mode) : 0;
  }

  private Object create(
      @Nullable Object template, WriteMode mode, int n, double x, double y, double z, double w) {
    PointFactory<Object> factory = factory(template);
    View<Object> view = type().factoryView();
    if (view != null) {
      return view.store(template, mode, n, x, y, z, w);
    }
    if (factory instanceof RecordFactory<Object> record && n == record.getters().size()) {
      // Here the getters are constants, so the JIT inlines reading back.
      Object point = record.construct(n, x, y, z, w);
      if (holds(point, 0, n, x)
          && holds(point, 1, n, y)
          && holds(point, 2, n, z)
          && holds(point, 3, n, w)) {
        return point;
      }
    }
    // One call per length: the JIT removes an array only if no other can take its place.
    return switch (n) {
      case 1 -> factory.create(template, new double[] {x});
      case 2 -> factory.create(template, new double[] {x, y});
      case 3 -> factory.create(template, new double[] {x, y, z});
      default -> factory.create(template, new double[] {x, y, z, w});
    };
  }

  private boolean holds(Object point, int axis, int n, double value) {
    return axis >= n || NumberTypes.same(basis().reader().get(point, axis), value);
  }

  private Object write(Object dest, WriteMode mode, int n, double x, double y, double z, double w) {
    writer(dest);
    View<Object> view = type().writerView();
    if (view != null) {
      return view.store(dest, mode, n, x, y, z, w);
    }
    PointSetter<Object> setter = type().setter();
    if (setter != null) {
      setter.set(dest, x, y, z, w);
      return dest;
    }
    return writeEach(dest, n, x, y, z, w);
  }

  /** Where no setter can throw, the JIT drops the old values and the handler. */
  private Object writeEach(Object dest, int n, double x, double y, double z, double w) {
    PointWriter<Object> writer = writer(dest);
    double oldX = previous(dest, 0, n);
    double oldY = previous(dest, 1, n);
    double oldZ = previous(dest, 2, n);
    double oldW = previous(dest, 3, n);
    try {
      writer.set(dest, 0, x);
      if (n > 1) {
        writer.set(dest, 1, y);
      }
      if (n > 2) {
        writer.set(dest, 2, z);
      }
      if (n > 3) {
        writer.set(dest, 3, w);
      }
      if (writer instanceof Setters<Object> setters
          && setters.readBack()
          && !(shows(dest, 0, n, x) && shows(dest, 1, n, y) && shows(dest, 2, n, z))) {
        throw new NotChangeable(dest, "setting one axis moves another");
      }
      return dest;
    } catch (RuntimeException refused) {
      throw undone(refused, dest, n, oldX, oldY, oldZ, oldW);
    }
  }

  /** The last axis was read back by its own setter. */
  private boolean shows(Object dest, int axis, int n, double value) {
    return axis >= n - 1 || Double.isNaN(value) || basis().reader().get(dest, axis) == value;
  }

  private double previous(Object dest, int axis, int n) {
    return axis < n && type().canRefuse()
        ? basis().reader().previous(dest, axis)
        : Checkpoint.UNREADABLE;
  }

  @Override
  public RuntimeException undone(RuntimeException refusal, Object dest, int axes, double... old) {
    Checkpoint.undo(
        refusal, new Checkpoint<>(type(), basis().reader(), dest, Arrays.copyOf(old, axes)));
    return refusal;
  }

  @Override
  void exchange(Object dest, int axis, double value, double[] old) {
    old[axis] = basis().reader().previous(dest, axis);
    writer(dest).set(dest, axis, type().scalar(axis).round(value, type().rounding()));
  }

  private Object write(Object dest, WriteMode mode, double[] c) {
    writer(dest);
    View<Object> view = type().writerView();
    if (view != null) {
      return view.store(dest, mode, c);
    }
    VectorWriter<Object> vectors = type().vectorWriter();
    if (vectors != null && vectors.setAll(dest, c)) {
      return dest;
    }
    int axis = 0;
    try {
      for (; axis < c.length; axis++) {
        exchange(dest, axis, c[axis], c);
      }
      return dest;
    } catch (RuntimeException refused) {
      throw undone(refused, dest, axis + 1, c);
    }
  }

  @Override
  Object storeLongs(
      @Nullable Object point, boolean inPlace, int n, long x, long y, long z, long w) {
    LongAccess<Object> longs = type().longs();
    if (longs == null) {
      return store(point, type().mode(inPlace), n, (double) x, (double) y, (double) z, (double) w);
    } else if (inPlace) {
      return writeLongs(requireNonNull(point), longs, n, x, y, z, w);
    }
    factory(point);
    return switch (n) {
      case 1 -> longs.createFromLongs(point, new long[] {x});
      case 2 -> longs.createFromLongs(point, new long[] {x, y});
      case 3 -> longs.createFromLongs(point, new long[] {x, y, z});
      default -> longs.createFromLongs(point, new long[] {x, y, z, w});
    };
  }

  private Object writeLongs(
      Object dest, LongAccess<Object> longs, int n, long x, long y, long z, long w) {
    writer(dest);
    double oldX = previous(dest, 0, n);
    double oldY = previous(dest, 1, n);
    double oldZ = previous(dest, 2, n);
    double oldW = previous(dest, 3, n);
    try {
      longs.setLong(dest, 0, x);
      if (n > 1) {
        longs.setLong(dest, 1, y);
      }
      if (n > 2) {
        longs.setLong(dest, 2, z);
      }
      if (n > 3) {
        longs.setLong(dest, 3, w);
      }
      return dest;
    } catch (RuntimeException refused) {
      throw undone(refused, dest, n, oldX, oldY, oldZ, oldW);
    }
  }

  @Override
  public Object storeLongs(@Nullable Object point, boolean inPlace, long[] c) {
    LongAccess<Object> longs = type().longs();
    if (longs == null) {
      double[] values = Scratch.take(c.length, inPlace);
      for (int axis = 0; axis < c.length; axis++) {
        values[axis] = (double) c[axis];
      }
      Object stored = store(point, type().mode(inPlace), values);
      Scratch.giveBack(values, inPlace);
      return stored;
    } else if (!inPlace) {
      factory(point);
      return longs.createFromLongs(point, c);
    }
    writer(requireNonNull(point));
    int axis = 0;
    try {
      for (; axis < c.length; axis++) {
        long value = c[axis];
        c[axis] = Double.doubleToRawLongBits(basis().reader().previous(point, axis));
        longs.setLong(point, axis, value);
      }
      return point;
    } catch (RuntimeException refused) {
      throw undone(refused, point, axis + 1, Checkpoint.asPrevious(c));
    }
  }

  @Override
  public Runnable checkpoint(Object point, int n) {
    writer(point);
    View<Object> view = type().writerView();
    return view != null
        ? view.checkpoint(point)
        : new Checkpoint<>(type(), basis().reader(), point, n);
  }

  private PointFactory<Object> factory(@Nullable Object template) {
    PointFactory<Object> factory = type().factory();
    if (factory == null) {
      throw Failures.cannotCreate(
          template == null ? type().name() : Failures.name(template),
          type().base() instanceof Getters<Object> getters ? getters.whyNoFactory() : "",
          type().writer() != null);
    }
    return factory;
  }

  private PointWriter<Object> writer(Object dest) {
    PointWriter<Object> writer = type().writer();
    if (writer == null) {
      throw Failures.cannotWrite(dest, type().factory() != null);
    }
    return writer;
  }
}
