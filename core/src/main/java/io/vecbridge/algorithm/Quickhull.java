package io.vecbridge.algorithm;

import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.Rounding;
import io.vecbridge.internal.math.TripleProduct;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Quickhull in 3D, with every decision exact. Faces are triangles, counter-clockwise from outside.
 * Each point that is still outside waits at one face that it sees; the farthest of a face replaces
 * all faces that it sees by a cone.
 *
 * <p>A point that was added may end up within an edge or a side of the hull, so {@link #corners}
 * looks again.
 */
final class Quickhull {
  // What each face has in the array of ints. Edge i runs from corner i to the next.
  private static final int CORNER = 0;
  private static final int NEIGHBOUR = 3;
  private static final int WAITING = 6;
  private static final int FARTHEST = 7;
  private static final int INTS = 8;

  // And in that of doubles, after its rough normal: the offset, how far off a height may be, and
  // the farthest's.
  private static final int OFFSET = 3;
  private static final int ERROR = 4;
  private static final int HEIGHT = 5;
  private static final int DOUBLES = 6;

  /** In place of the farthest point, for a face that is gone. */
  private static final int REMOVED = -2;

  private final double[] xyz;

  /** The middle of the points' box, from which heights are measured, and half its size. */
  private final double[] middle = new double[3];

  private final double[] half = new double[3];

  /** Per point, the next that waits at its face, or −1. */
  private final int[] next;

  /** Per point on the horizon, the new face whose first edge starts there. */
  private final int[] coneAt;

  private int[] faces = new int[64 * INTS];
  private double[] planes = new double[64 * DOUBLES];
  private int count;

  private final Ints free = new Ints();
  private final Ints visible = new Ints();
  private final Ints cone = new Ints();
  private Ints pending = new Ints();

  /** A growing list. */
  private static final class Ints {
    int[] values = new int[16];
    int size;

    void add(int value) {
      values = size < values.length ? values : Arrays.copyOf(values, 2 * size);
      values[size++] = value;
    }
  }

  /** Takes where the four corners of a tetrahedron among the points start. */
  Quickhull(double[] xyz, int[] tetrahedron) {
    this.xyz = xyz;
    next = new int[xyz.length / 3];
    coneAt = new int[next.length];
    Extent extent = new Extent(3);
    extent.reset(xyz, 0);
    extent.add(xyz, 0, 3, next.length);
    Arrays.setAll(middle, axis -> extent.min[axis] / 2 + extent.max[axis] / 2);
    Arrays.setAll(
        half, axis -> extent.max[axis] / 2 - extent.min[axis] / 2 + Math.ulp(middle[axis]));
    start(tetrahedron);
    for (int point = 0; point < next.length; point++) {
      assign(point);
    }
    // Round by round, the hull grows evenly, which keeps the cones small.
    while (pending.size > 0) {
      Ints round = pending;
      pending = new Ints();
      for (int i = 0; i < round.size; i++) {
        if (faces[INTS * round.values[i] + FARTHEST] >= 0) {
          add(round.values[i]);
        }
      }
    }
  }

  private void start(int[] t) {
    boolean flip =
        Predicates.orient(xyz, t[0], t[1], t[2], xyz[t[3]], xyz[t[3] + 1], xyz[t[3] + 2]) > 0;
    int[] ring = {t[flip ? 1 : 0] / 3, t[flip ? 0 : 1] / 3, t[2] / 3};
    int base = face(ring[0], ring[1], ring[2]);
    for (int edge = 0; edge < 3; edge++) {
      raise(base, edge, t[3] / 3);
    }
    close();
    cone.add(base);
  }

  private int face(int a, int b, int c) {
    int face = free.size > 0 ? free.values[--free.size] : count++;
    if (INTS * count > faces.length) {
      faces = Arrays.copyOf(faces, Math.multiplyExact(2, faces.length));
      planes = Arrays.copyOf(planes, 2 * planes.length);
    }
    int at = INTS * face;
    faces[at + CORNER] = a;
    faces[at + CORNER + 1] = b;
    faces[at + CORNER + 2] = c;
    faces[at + WAITING] = -1;
    faces[at + FARTHEST] = -1;
    double offset = 0;
    double size = 0;
    for (int axis = 0; axis < 3; axis++) {
      int u = axis == 2 ? 0 : axis + 1;
      int v = axis == 0 ? 2 : axis - 1;
      double left = (xyz[3 * b + u] - xyz[3 * a + u]) * (xyz[3 * c + v] - xyz[3 * a + v]);
      double right = (xyz[3 * b + v] - xyz[3 * a + v]) * (xyz[3 * c + u] - xyz[3 * a + u]);
      planes[DOUBLES * face + axis] = left - right;
      offset += (left - right) * (xyz[3 * a + axis] - middle[axis]);
      size +=
          (Math.abs(left) + Math.abs(right) + Rounding.UNDERFLOW) * half[axis] + Rounding.UNDERFLOW;
    }
    planes[DOUBLES * face + OFFSET] = offset;
    // A height is the difference of two triple products, each with the roundings of a centred
    // point.
    planes[DOUBLES * face + ERROR] = 4 * size * TripleProduct.ERROR;
    return face;
  }

  /**
   * Returns about how far a point is above a face, times its area; or −1 unless it truly is above.
   */
  private double height(int face, int point) {
    int at = DOUBLES * face;
    double x = xyz[3 * point];
    double y = xyz[3 * point + 1];
    double z = xyz[3 * point + 2];
    double height =
        planes[at] * (x - middle[0])
            + planes[at + 1] * (y - middle[1])
            + planes[at + 2] * (z - middle[2])
            - planes[at + OFFSET];
    if (Math.abs(height) > planes[at + ERROR]) {
      return height > 0 ? height : -1;
    }
    return Predicates.orient(
                xyz, 3 * corner(face, 0), 3 * corner(face, 1), 3 * corner(face, 2), x, y, z)
            > 0
        ? (height > 0 ? height : 0)
        : -1;
  }

  private int corner(int face, int i) {
    return faces[INTS * face + CORNER + (i < 3 ? i : i - 3)];
  }

  /**
   * Lets a point wait at the first of the new faces that it sees. If it sees none, it is inside.
   */
  private void assign(int point) {
    for (int i = 0; i < cone.size; i++) {
      int face = cone.values[i];
      double height = height(face, point);
      if (height >= 0) {
        int at = INTS * face;
        int farthest = faces[at + FARTHEST];
        double most = planes[DOUBLES * face + HEIGHT];
        if (farthest < 0) {
          pending.add(face);
        }
        // Equal points travel together, so the first of them is the one that gets added.
        if (farthest < 0 || height > most || (height == most && point < farthest)) {
          faces[at + FARTHEST] = point;
          planes[DOUBLES * face + HEIGHT] = height;
        }
        next[point] = faces[at + WAITING];
        faces[at + WAITING] = point;
        return;
      }
    }
  }

  private void add(int first) {
    int apex = faces[INTS * first + FARTHEST];
    visible.size = 0;
    cone.size = 0;
    remove(first);
    for (int i = 0; i < visible.size; i++) {
      int face = visible.values[i];
      for (int edge = 0; edge < 3; edge++) {
        int other = faces[INTS * face + NEIGHBOUR + edge];
        if (faces[INTS * other + FARTHEST] == REMOVED) {
          continue;
        }
        if (height(other, apex) >= 0) {
          remove(other);
        } else {
          raise(other, edgeFrom(other, corner(face, edge + 1)), apex);
        }
      }
    }
    close();
    for (int i = 0; i < visible.size; i++) {
      for (int point = faces[INTS * visible.values[i] + WAITING], after;
          point >= 0;
          point = after) {
        after = next[point];
        if (point != apex) {
          assign(point);
        }
      }
      free.add(visible.values[i]);
    }
  }

  private void remove(int face) {
    faces[INTS * face + FARTHEST] = REMOVED;
    visible.add(face);
  }

  private int edgeFrom(int face, int point) {
    return corner(face, 0) == point ? 0 : corner(face, 1) == point ? 1 : 2;
  }

  /** Puts a face of the cone on an edge of one that stays. */
  private void raise(int staying, int edge, int apex) {
    int face = face(corner(staying, edge + 1), corner(staying, edge), apex);
    faces[INTS * face + NEIGHBOUR] = staying;
    faces[INTS * staying + NEIGHBOUR + edge] = face;
    coneAt[corner(face, 0)] = face;
    cone.add(face);
  }

  /** Joins the faces of the cone to each other. */
  private void close() {
    for (int i = 0; i < cone.size; i++) {
      int face = cone.values[i];
      int following = coneAt[corner(face, 1)];
      faces[INTS * face + NEIGHBOUR + 1] = following;
      faces[INTS * following + NEIGHBOUR + 2] = face;
    }
  }

  private IntStream live() {
    return IntStream.range(0, count).filter(face -> faces[INTS * face + FARTHEST] != REMOVED);
  }

  /** Returns the three points of each face. */
  int[] triangles() {
    int[] live = live().toArray();
    int[] triangles = new int[3 * live.length];
    Arrays.setAll(triangles, i -> corner(live[i / 3], i % 3));
    return triangles;
  }

  /**
   * Returns the true corners in order: the points at which the surface bends along three edges or
   * more.
   */
  int[] corners() {
    byte[] bends = new byte[next.length];
    live()
        .forEach(
            face -> {
              for (int edge = 0; edge < 3; edge++) {
                int from = corner(face, edge);
                int other = faces[INTS * face + NEIGHBOUR + edge];
                if (bends[from] < 3) {
                  int far = 3 * corner(other, edgeFrom(other, from) + 1);
                  bends[from] =
                      (byte)
                          (bends[from]
                              - Predicates.orient(
                                  xyz,
                                  3 * corner(face, 0),
                                  3 * corner(face, 1),
                                  3 * corner(face, 2),
                                  xyz[far],
                                  xyz[far + 1],
                                  xyz[far + 2]));
                }
              }
            });
    return IntStream.range(0, bends.length).filter(point -> bends[point] == 3).toArray();
  }
}
