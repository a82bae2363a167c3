package io.vecbridge.algorithm;

import io.vecbridge.Packed;
import io.vecbridge.internal.math.AffineSpan;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.shape.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The convex hull of 3D points; see {@link ConvexHull#in3D(Space, Iterable)}. It is immutable and
 * thread-safe.
 *
 * @param <T> the point type
 */
public final class Hull3D<T> {
  /** Within this of 1, a triple product and its error bound neither overflow nor underflow. */
  private static final double MAX_MAGNITUDE = 0x1p100;

  private final List<T> vertices;
  private final int[] indices;
  private final Mesh mesh;

  private Hull3D(List<T> vertices, int[] indices, Mesh mesh) {
    this.vertices = vertices;
    this.indices = indices;
    this.mesh = mesh;
  }

  /** Takes the point for each index. */
  static <T> Hull3D<T> of(Snapshot input, IntFunction<T> point) {
    double[] xyz = inRange(input);
    int[] span = input.size == 0 ? new int[0] : span(xyz);
    int[] corners;
    int[] triangles;
    if (span.length == 4) {
      Quickhull hull = new Quickhull(xyz, span);
      corners = hull.corners();
      triangles = hull.triangles();
      // A closed surface has two triangles a vertex, less four.
      if (triangles.length / 3 == 2 * corners.length - 4) {
        renumber(triangles, corners, input.size);
      } else {
        double[] kept = pick(xyz, corners);
        triangles = new Quickhull(kept, span(kept)).triangles();
      }
    } else {
      corners =
          span.length == 3 ? outline(xyz, span) : Arrays.stream(span).map(at -> at / 3).toArray();
      triangles = fan(corners.length);
    }
    return new Hull3D<>(
        Arrays.stream(corners).mapToObj(point).toList(),
        corners,
        Mesh.of(Packed.of(pick(input.coordinates, corners)).interleaved(3), triangles));
  }

  /** Scales huge and tiny points to where floating point can help, if that changes no digit. */
  private static double[] inRange(Snapshot input) {
    double magnitude = input.size == 0 ? 1 : input.extent().magnitude();
    double scale = Norms.unitScale(magnitude);
    return (magnitude < 1 / MAX_MAGNITUDE || magnitude > MAX_MAGNITUDE)
            && Arrays.stream(input.coordinates).allMatch(value -> value * scale / scale == value)
        ? Arrays.stream(input.coordinates).map(value -> value * scale).toArray()
        : input.coordinates;
  }

  private static int[] span(double[] xyz) {
    int[] starts = new int[xyz.length / 3];
    Arrays.setAll(starts, i -> 3 * i);
    return AffineSpan.of(xyz, starts);
  }

  private static double[] pick(double[] xyz, int[] indices) {
    double[] picked = new double[3 * indices.length];
    Arrays.setAll(picked, i -> xyz[3 * indices[i / 3] + i % 3]);
    return picked;
  }

  private static void renumber(int[] triangles, int[] corners, int points) {
    int[] rank = new int[points];
    for (int i = 0; i < corners.length; i++) {
      rank[corners[i]] = i;
    }
    Arrays.setAll(triangles, i -> rank[triangles[i]]);
  }

  /** The 2D hull of flat points, seen along an axis that shows their plane. */
  private static int[] outline(double[] xyz, int[] span) {
    int axis = Predicates.facingAxis(xyz, span[0], span[1], span[2]);
    double[] view = new double[xyz.length / 3 * 2];
    Arrays.setAll(view, i -> xyz[i / 2 * 3 + (axis + 1 + i % 2) % 3]);
    return ConvexHull.of(Packed.of(view).interleaved(2));
  }

  /** One or two corners give one triangle without area. */
  private static int[] fan(int corners) {
    int[] triangles = new int[corners == 0 ? 0 : 3 * Math.max(1, corners - 2)];
    Arrays.setAll(triangles, i -> i % 3 == 0 ? 0 : Math.min(i / 3 + i % 3, corners - 1));
    return triangles;
  }

  /**
   * Returns the corners, in an unmodifiable list: in input order for a solid, and around the
   * outline for flat points. None lies within an edge or a side, and of equal points the first is
   * taken.
   */
  public List<T> vertices() {
    return vertices;
  }

  /** Returns the position of each of the {@link #vertices} in the input, in a new array. */
  public int[] indices() {
    return indices.clone();
  }

  /**
   * Returns the surface, on the {@link #vertices} in their order. Its triangles run
   * counter-clockwise as seen from outside. For points in one plane, it is their outline filled
   * once: it has an area and distances, but is not {@linkplain Mesh#isClosed closed}, and so
   * refuses to tell an inside.
   */
  public Mesh mesh() {
    return mesh;
  }

  @Override
  public String toString() {
    return "Hull3D[" + indices.length + " vertices, " + mesh.triangleCount() + " triangles]";
  }
}
