package io.vecbridge.internal.kind;

import io.vecbridge.internal.math.Rotations;
import io.vecbridge.internal.matrix.PoseLayout;
import io.vecbridge.internal.matrix.Turn;
import java.util.stream.IntStream;

/**
 * Numbers for a trial of a constructor. Those of one value all differ, so that each can be found
 * again. Positions are small whole numbers, which every type holds.
 */
final class Samples {
  private Samples() {}

  /** Returns ascending numbers, of which none is the sum of two others. */
  static double[] ascending(int count) {
    return IntStream.range(0, count).mapToDouble(i -> 3 + 2 * i).toArray();
  }

  static double[] of(PoseLayout kind) {
    double[] c = ascending(kind.count());
    // The squares of 1, 2, 4 and 10 add up to that of 11, and those of 2, 3 and 6 to that of 7.
    double[] turn =
        switch (kind.turn()) {
          case QUATERNION -> new double[] {1 / 11.0, 2 / 11.0, 4 / 11.0, 10 / 11.0};
          case AXIS_ANGLE -> new double[] {2 / 7.0, 3 / 7.0, 6 / 7.0, 1};
          case RADIANS -> new double[] {1};
          case DEGREES -> new double[] {30};
        };
    System.arraycopy(turn, 0, c, kind.turnAt(), turn.length);
    return c;
  }

  /** Returns a matrix row after row. With three rows, it turns and moves. */
  static double[] matrix(int height, int width) {
    double[] c = ascending(height * width);
    double[] q = of(PoseLayout.of(Turn.QUATERNION));
    double[] turn = Rotations.matrix(q[0], q[1], q[2], q[3]);
    for (int i = 0; height == 3 && i < 9; i++) {
      c[i / 3 * width + i % 3] = turn[i];
    }
    return c;
  }
}
