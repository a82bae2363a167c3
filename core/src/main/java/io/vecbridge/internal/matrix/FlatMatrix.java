package io.vecbridge.internal.matrix;

import io.vecbridge.internal.transform.AffineMap;
import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/**
 * A matrix as the numbers of an array, or the remaining ones of a buffer. For a dimension n their
 * count gives the shape: n × n, n × (n + 1) or (n + 1) × (n + 1).
 */
public enum FlatMatrix {
  COLUMN_MAJOR,
  ROW_MAJOR;

  public static boolean isFlat(Class<?> type) {
    return type == float[].class || type == double[].class || Buffer.class.isAssignableFrom(type);
  }

  private static int length(Object numbers) {
    if (numbers instanceof float[] floats) {
      return floats.length;
    } else if (numbers instanceof double[] doubles) {
      return doubles.length;
    } else if (numbers instanceof FloatBuffer || numbers instanceof DoubleBuffer) {
      return ((Buffer) numbers).remaining();
    }
    throw new IllegalArgumentException(
        "it is no float[], double[], FloatBuffer or DoubleBuffer. For bytes, use asFloatBuffer()");
  }

  /** Sixteen numbers are a 3D map, and four a 2D one. */
  private static int usualDimension(int length) {
    if (length == 9) {
      throw new IllegalArgumentException(
          "9 numbers need the dimension of the points: 3 if the matrix is linear, and 2 if it is homogeneous");
    }
    return length >= 12 ? 3 : 2;
  }

  private static int height(Object numbers, int n) {
    long length = length(numbers);
    long side = n + 1L;
    if (n < 1 || (length != (long) n * n && length != n * side && length != side * side)) {
      throw new IllegalArgumentException(
          "it has "
              + length
              + " numbers, and a map of dimension "
              + n
              + " takes "
              + (long) n * n
              + ", "
              + n * side
              + " or "
              + side * side
              + (numbers instanceof Buffer
                  ? ". A buffer counts from its position to its limit: flip or slice it"
                  : ""));
    }
    return length == side * side ? n + 1 : n;
  }

  private int start(int row, double[][] rows) {
    return this == ROW_MAJOR ? row * rows[0].length : row;
  }

  private int columnStep(double[][] rows) {
    return this == ROW_MAJOR ? 1 : rows.length;
  }

  public AffineMap read(Object numbers, int dimension) {
    try {
      int n = dimension == MapAccessor.OWN ? usualDimension(length(numbers)) : dimension;
      int height = height(numbers, n);
      double[][] rows = Rows.borrow(height, length(numbers) / height);
      for (int i = 0, step = columnStep(rows); i < height; i++) {
        double[] row = rows[i];
        for (int j = 0, at = start(i, rows); j < row.length; j++, at += step) {
          row[j] = get(numbers, at);
        }
      }
      AffineMap map = MatrixShape.toMap(rows, n, 0);
      Rows.giveBack(rows);
      return map;
    } catch (IllegalArgumentException refusal) {
      throw Matrices.cannotUse(numbers, refusal);
    }
  }

  private static double get(Object numbers, int index) {
    if (numbers instanceof float[] floats) {
      return floats[index];
    } else if (numbers instanceof double[] doubles) {
      return doubles[index];
    }
    int at = ((Buffer) numbers).position() + index;
    return numbers instanceof FloatBuffer floats
        ? floats.get(at)
        : ((DoubleBuffer) numbers).get(at);
  }

  public void write(AffineMap map, Object numbers) {
    if (numbers instanceof Buffer buffer && buffer.isReadOnly()) {
      throw new UnsupportedOperationException("Cannot write to a read-only buffer");
    }
    try {
      int height = height(numbers, map.dimension);
      double[][] rows = Rows.borrow(height, length(numbers) / height);
      if (rows[0].length == map.dimension) {
        MapAccessor.requireNoTranslation(map);
      }
      if (numbers instanceof float[] || numbers instanceof FloatBuffer) {
        MatrixAccessor.requireFloats(map);
      }
      map.copyTo(rows);
      for (int i = 0, step = columnStep(rows); i < height; i++) {
        double[] row = rows[i];
        for (int j = 0, at = start(i, rows); j < row.length; j++, at += step) {
          set(numbers, at, row[j]);
        }
      }
      Rows.giveBack(rows);
    } catch (IllegalArgumentException refusal) {
      throw Matrices.cannotWrite(numbers, refusal);
    }
  }

  private static void set(Object numbers, int index, double value) {
    if (numbers instanceof float[] floats) {
      floats[index] = (float) value;
    } else if (numbers instanceof double[] doubles) {
      doubles[index] = value;
    } else if (numbers instanceof FloatBuffer floats) {
      floats.put(floats.position() + index, (float) value);
    } else {
      ((DoubleBuffer) numbers).put(((Buffer) numbers).position() + index, value);
    }
  }
}
