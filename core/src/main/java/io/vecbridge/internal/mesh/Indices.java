package io.vecbridge.internal.mesh;

import java.nio.Buffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The indices of triangles, from the forms in which graphics libraries keep them. */
public final class Indices {
  private Indices() {}

  /** Reads from the position to the limit, and leaves both as they are. Shorts are unsigned. */
  public static int[] of(Buffer buffer) {
    int start = buffer.position();
    if (start > 0 && !buffer.hasRemaining()) {
      throw new IllegalArgumentException(
          "The buffer of indices has its position at its limit, "
              + start
              + ". Call flip() or rewind() first");
    }
    int[] indices = new int[buffer.remaining()];
    if (buffer instanceof IntBuffer ints) {
      Arrays.setAll(indices, i -> ints.get(start + i));
    } else if (buffer instanceof ShortBuffer shorts) {
      Arrays.setAll(indices, i -> Short.toUnsignedInt(shorts.get(start + i)));
    } else {
      throw new IllegalArgumentException(
          "Indices come in an IntBuffer or a ShortBuffer, but this is a "
              + buffer.getClass().getSimpleName()
              + ". For a ByteBuffer, use asIntBuffer() or asShortBuffer(); or copy single bytes to an int[]");
    }
    return indices;
  }

  /** Returns those that make a triangle of each three vertices. */
  public static int[] consecutive(int vertices) {
    if (vertices % 3 != 0) {
      throw new IllegalArgumentException(
          "Without indices, a mesh needs three vertices for each triangle, but there are "
              + vertices);
    }
    return IntStream.range(0, vertices).toArray();
  }
}
