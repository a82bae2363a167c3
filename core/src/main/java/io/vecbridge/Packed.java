package io.vecbridge;

import io.vecbridge.internal.sequence.InterleavedSequence;
import io.vecbridge.internal.sequence.PerAxisSequence;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Numbers in a primitive array or a buffer, about to be seen as points. Nothing is copied.
 *
 * <pre>{@code
 * PointSequence path = Packed.of(new double[] {0, 0, 3, 4}).interleaved(2);
 * PointSequence positions = Packed.of(vertexBuffer).interleaved(3, 0, 6, vertexCount);
 * PointSequence table = Packed.perAxis(Packed.of(xs), Packed.of(ys));
 * }</pre>
 *
 * <p>A buffer counts from its position to its limit at the time of the call, in its byte order at
 * that time. Its position, limit and mark are never changed.
 */
public final class Packed {
  private final Buffer buffer;
  private final Scalar scalar;

  /** How many elements of the buffer one number takes: 1, or its size in a byte buffer. */
  private final int width;

  private Packed(Buffer buffer, Scalar scalar, int width) {
    this.buffer = buffer;
    this.scalar = scalar;
    this.width = width;
  }

  /** Returns the numbers in an array. */
  public static Packed of(double[] array) {
    return of(DoubleBuffer.wrap(array));
  }

  /** Returns the numbers in an array. */
  public static Packed of(float[] array) {
    return of(FloatBuffer.wrap(array));
  }

  /** Returns the numbers in an array. */
  public static Packed of(int[] array) {
    return of(IntBuffer.wrap(array));
  }

  /** Returns the numbers in an array. */
  public static Packed of(short[] array) {
    return of(ShortBuffer.wrap(array));
  }

  /** Returns the remaining numbers in a buffer. */
  public static Packed of(DoubleBuffer buffer) {
    return new Packed(buffer.slice(), Scalar.DOUBLE, 1);
  }

  /** Returns the remaining numbers in a buffer. */
  public static Packed of(FloatBuffer buffer) {
    return new Packed(buffer.slice(), Scalar.FLOAT, 1);
  }

  /** Returns the remaining numbers in a buffer. */
  public static Packed of(IntBuffer buffer) {
    return new Packed(buffer.slice(), Scalar.INT, 1);
  }

  /** Returns the remaining numbers in a buffer. */
  public static Packed of(ShortBuffer buffer) {
    return new Packed(buffer.slice(), Scalar.SHORT, 1);
  }

  /**
   * Returns the remaining bytes of a buffer as numbers of one type. Offsets and strides then count
   * bytes, and need not be aligned.
   */
  public static Packed of(ByteBuffer bytes, Scalar scalar) {
    int width =
        switch (scalar) {
          case DOUBLE, LONG -> 8;
          case FLOAT, INT -> 4;
          case SHORT -> 2;
          case BYTE -> 1;
        };
    return new Packed(bytes.slice().order(bytes.order()), scalar, width);
  }

  /**
   * Returns points whose coordinates follow each other without gaps: x, y, x, y, and so on.
   *
   * @throws IllegalArgumentException unless the numbers make whole points of a positive dimension
   */
  public PointSequence interleaved(int dimension) {
    long stride = (long) dimension * width;
    if (dimension < 1 || stride > Integer.MAX_VALUE || buffer.limit() % stride != 0) {
      throw new IllegalArgumentException(
          "A length of "
              + buffer.limit()
              + " does not make whole points of dimension "
              + dimension);
    }
    return interleaved(dimension, 0, (int) stride, (int) (buffer.limit() / stride));
  }

  /**
   * Returns points with other data before or between them, which is never touched.
   *
   * @param offset where the first coordinate of the first point lies
   * @param stride how far it is from the start of one point to that of the next
   * @param count the number of points
   * @throws IllegalArgumentException if points would overlap or lie out of bounds
   */
  public PointSequence interleaved(int dimension, int offset, int stride, int count) {
    if (dimension < 1 || offset < 0 || count < 0) {
      throw new IllegalArgumentException(
          "The dimension must be positive and the offset and count not negative, but they are "
              + dimension
              + ", "
              + offset
              + " and "
              + count);
    }
    long extent = (long) dimension * width;
    if (stride < extent) {
      throw new IllegalArgumentException(
          "The stride is " + stride + ", but one point takes " + extent);
    }
    long end = count == 0 ? offset : offset + (count - 1L) * stride + extent;
    if (end > buffer.limit()) {
      throw new IllegalArgumentException(
          count
              + " points at offset "
              + offset
              + " and stride "
              + stride
              + " need a length of "
              + end
              + ", but it is "
              + buffer.limit()
              + (buffer.limit() == 0 ? ". If a buffer was just filled, flip it" : ""));
    }
    return InterleavedSequence.of(
        buffer, scalar, new InterleavedSequence.Layout(count, dimension, offset, stride, width));
  }

  /**
   * Returns points that have one array or buffer per axis, of any mix of types.
   *
   * @throws IllegalArgumentException if there are no axes, or their lengths differ
   */
  public static PointSequence perAxis(Packed... axes) {
    List<InterleavedSequence> columns =
        Arrays.stream(axes).map(axis -> (InterleavedSequence) axis.interleaved(1)).toList();
    List<Integer> lengths = columns.stream().map(PointSequence::size).toList();
    if (Set.copyOf(lengths).size() != 1) {
      throw new IllegalArgumentException(
          "Needs one or more axes of the same length, but the lengths are "
              + lengths
              + ". For arrays with spare room, give the count first");
    }
    return new PerAxisSequence(columns);
  }

  /**
   * Returns the first {@code count} points of one array or buffer per axis, which may have room to
   * spare.
   *
   * @throws IllegalArgumentException if there are no axes, or the count is negative or beyond one
   */
  public static PointSequence perAxis(int count, Packed... axes) {
    if (axes.length == 0) {
      throw new IllegalArgumentException("Needs one or more axes");
    }
    return new PerAxisSequence(
        Arrays.stream(axes)
            .map(axis -> (InterleavedSequence) axis.interleaved(1, 0, axis.width, count))
            .toList());
  }
}
