package io.vecbridge.internal.sequence;

import io.vecbridge.Scalar;
import io.vecbridge.internal.math.Numbers;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Points at a fixed stride in one array or buffer. Each kind of storage has a class, so that a loop
 * which is specialised for that class reads it directly.
 */
public abstract class InterleavedSequence extends PackedSequence {
  /**
   * Where the points lie, counted in elements of the buffer.
   *
   * @param width how many elements one number takes
   */
  public record Layout(int size, int dimension, int offset, int stride, int width) {}

  final Buffer buffer;
  private final Scalar scalar;
  final int width;

  InterleavedSequence(Buffer buffer, Scalar scalar, Layout layout) {
    super(layout.size(), layout.dimension(), layout.offset(), layout.stride());
    this.buffer = buffer;
    this.scalar = scalar;
    width = layout.width();
  }

  /** Takes a layout that fits the buffer. */
  public static InterleavedSequence of(Buffer buffer, Scalar scalar, Layout layout) {
    if (buffer instanceof ByteBuffer bytes) {
      return new Bytes(bytes, scalar, layout);
    } else if (buffer instanceof DoubleBuffer doubles) {
      return doubles.hasArray()
          ? new DoubleArray(doubles, inArray(buffer, layout))
          : new Doubles(doubles, layout);
    } else if (buffer instanceof FloatBuffer floats) {
      return floats.hasArray()
          ? new FloatArray(floats, inArray(buffer, layout))
          : new Floats(floats, layout);
    }
    return buffer instanceof IntBuffer ints
        ? new Ints(ints, layout)
        : new Shorts((ShortBuffer) buffer, layout);
  }

  private static Layout inArray(Buffer buffer, Layout layout) {
    return new Layout(
        layout.size(),
        layout.dimension(),
        buffer.arrayOffset() + layout.offset(),
        layout.stride(),
        1);
  }

  @Override
  public final InterleavedSequence slice(int from, int count) {
    int base = this instanceof DoubleArray || this instanceof FloatArray ? buffer.arrayOffset() : 0;
    return of(buffer, scalar, new Layout(count, dimension, position(from) - base, stride, width));
  }

  @Override
  public final Scalar scalar(int axis) {
    return scalar;
  }

  @Override
  final List<InterleavedSequence> stretches() {
    return List.of(this);
  }

  @Override
  final boolean isReadOnly() {
    return buffer.isReadOnly();
  }

  /** Whether the two surely share no memory. Two direct buffers, for one, may map the same. */
  final boolean isApartFrom(InterleavedSequence other) {
    if (buffer.hasArray() && other.buffer.hasArray()) {
      return buffer.array() != other.buffer.array();
    }
    return buffer.isDirect() != other.buffer.isDirect();
  }

  @Override
  public final boolean copyArrayTo(PackedSequence other) {
    if ((this instanceof DoubleArray || this instanceof FloatArray)
        && other instanceof InterleavedSequence target
        && getClass() == target.getClass()
        && stride == dimension
        && target.stride == dimension) {
      System.arraycopy(
          buffer.array(), offset, target.buffer.array(), target.offset, size * dimension);
      return true;
    }
    return false;
  }

  /** Returns the array if it is a {@code double[]}, which can then be read in place. */
  public double @Nullable [] doubles() {
    return null;
  }

  public final int stride() {
    return stride;
  }

  static final class DoubleArray extends InterleavedSequence {
    private final double[] numbers;

    DoubleArray(DoubleBuffer buffer, Layout layout) {
      super(buffer, Scalar.DOUBLE, layout);
      numbers = buffer.array();
    }

    @Override
    double read(int position, int axis) {
      return numbers[position + axis];
    }

    @Override
    void write(int position, int axis, double value) {
      numbers[position + axis] = value;
    }

    @Override
    public double[] doubles() {
      return numbers;
    }
  }

  static final class FloatArray extends InterleavedSequence {
    private final float[] numbers;

    FloatArray(FloatBuffer buffer, Layout layout) {
      super(buffer, Scalar.FLOAT, layout);
      numbers = buffer.array();
    }

    @Override
    double read(int position, int axis) {
      return numbers[position + axis];
    }

    @Override
    void write(int position, int axis, double value) {
      numbers[position + axis] = (float) value;
    }
  }

  static final class Doubles extends InterleavedSequence {
    private final DoubleBuffer numbers;

    Doubles(DoubleBuffer buffer, Layout layout) {
      super(buffer, Scalar.DOUBLE, layout);
      numbers = buffer;
    }

    @Override
    double read(int position, int axis) {
      return numbers.get(position + axis);
    }

    @Override
    void write(int position, int axis, double value) {
      numbers.put(position + axis, value);
    }
  }

  static final class Floats extends InterleavedSequence {
    private final FloatBuffer numbers;

    Floats(FloatBuffer buffer, Layout layout) {
      super(buffer, Scalar.FLOAT, layout);
      numbers = buffer;
    }

    @Override
    double read(int position, int axis) {
      return numbers.get(position + axis);
    }

    @Override
    void write(int position, int axis, double value) {
      numbers.put(position + axis, (float) value);
    }
  }

  static final class Ints extends InterleavedSequence {
    private final IntBuffer numbers;

    Ints(IntBuffer buffer, Layout layout) {
      super(buffer, Scalar.INT, layout);
      numbers = buffer;
    }

    @Override
    double read(int position, int axis) {
      return numbers.get(position + axis);
    }

    @Override
    void write(int position, int axis, double value) {
      numbers.put(position + axis, (int) value);
    }
  }

  static final class Shorts extends InterleavedSequence {
    private final ShortBuffer numbers;

    Shorts(ShortBuffer buffer, Layout layout) {
      super(buffer, Scalar.SHORT, layout);
      numbers = buffer;
    }

    @Override
    double read(int position, int axis) {
      return numbers.get(position + axis);
    }

    @Override
    void write(int position, int axis, double value) {
      numbers.put(position + axis, (short) value);
    }
  }

  static final class Bytes extends InterleavedSequence {
    private final ByteBuffer bytes;

    Bytes(ByteBuffer buffer, Scalar scalar, Layout layout) {
      super(buffer, scalar, layout);
      bytes = buffer;
    }

    @Override
    double read(int position, int axis) {
      int at = position + axis * width;
      Scalar type = scalar(axis);
      return type == Scalar.FLOAT
          ? bytes.getFloat(at)
          : type == Scalar.DOUBLE ? bytes.getDouble(at) : readInteger(at);
    }

    private double readInteger(int at) {
      return switch (width) {
        case 8 -> Numbers.exactLong((double) bytes.getLong(at));
        case 4 -> bytes.getInt(at);
        case 2 -> bytes.getShort(at);
        default -> bytes.get(at);
      };
    }

    @Override
    void write(int position, int axis, double value) {
      int at = position + axis * width;
      if (scalar(axis) == Scalar.FLOAT) {
        bytes.putFloat(at, (float) value);
      } else if (scalar(axis) == Scalar.DOUBLE) {
        bytes.putDouble(at, value);
      } else {
        writeInteger(at, (long) value);
      }
    }

    private void writeInteger(int at, long value) {
      switch (width) {
        case 8 -> bytes.putLong(at, value);
        case 4 -> bytes.putInt(at, (int) value);
        case 2 -> bytes.putShort(at, (short) value);
        default -> bytes.put(at, (byte) value);
      }
    }
  }
}
