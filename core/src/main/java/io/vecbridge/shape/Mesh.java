package io.vecbridge.shape;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.Indices;
import io.vecbridge.internal.mesh.Weld;
import io.vecbridge.internal.mesh.solid.MeshQuery;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.region.RegionQuery;
import java.nio.Buffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A surface of triangles in 3D and, if it is closed, the solid within. Containment is exact for the
 * given doubles.
 *
 * <pre>{@code
 * Mesh hull = Mesh.of(Packed.of(vertexBuffer).interleaved(3), triangleIndices);
 * boolean aboard = hull.contains(position);
 * }</pre>
 *
 * <p>Triangles may wind either way, each by itself, and have no area. Vertices at exactly the same
 * position are one vertex; for near ones, there is {@link #welded}. A point is inside if a ray from
 * it crosses the surface an odd number of times, so where two parts overlap, it is outside. {@link
 * #filled} unites them. Either way, a point on any triangle is on the boundary, and distances to
 * the boundary and rays go by all triangles.
 *
 * <p>A mesh that is not {@linkplain #isClosed closed} serves for area, bounds, distances and
 * {@linkplain Ray rays}. Asking for its volume or centroid, or locating a point unless it is
 * filled, causes an {@link IllegalStateException} that names an open edge, and the weld that closes
 * it if there is one.
 *
 * <p>A mesh copies its input, builds a tree of its triangles at the first query, and is
 * thread-safe.
 */
public final class Mesh extends MetricRegion implements Region {
  final Faces faces;
  private final MeshQuery query;

  private Mesh(Faces faces, boolean filled) {
    this.faces = faces;
    query = new MeshQuery(faces, filled);
  }

  /** Without indices, each three vertices are a triangle. */
  private static Mesh of(Blocks blocks, int @Nullable [] indices) {
    Snapshot vertices = Snapshot.finite(blocks.requireDimension("a mesh", 3));
    return new Mesh(
        new Faces(vertices, indices != null ? indices : Indices.consecutive(vertices.size)), false);
  }

  /**
   * Returns the mesh with a triangle for each three indices, which count the vertices from 0.
   *
   * @throws IllegalArgumentException naming a vertex that is not 3D or not finite, or an index out
   *     of range; or if the indices do not come in threes
   */
  public static Mesh of(PointSequence vertices, int[] indices) {
    return of(Blocks.of(vertices), requireNonNull(indices, "indices"));
  }

  /** Returns a mesh on points of any type; see {@link #of(PointSequence, int[])}. */
  public static <T> Mesh of(Space<T> space, Iterable<? extends T> vertices, int[] indices) {
    return of(Blocks.of(space, vertices), requireNonNull(indices, "indices"));
  }

  /**
   * Returns a mesh on points of any types that {@link Points} knows; see {@link #of(PointSequence,
   * int[])}.
   */
  public static Mesh of(Iterable<?> vertices, int[] indices) {
    return of(Input.any(), vertices, indices);
  }

  /** Runs {@link #of(PointSequence, int[])} on unsigned shorts. */
  public static Mesh of(PointSequence vertices, short[] indices) {
    return of(vertices, ShortBuffer.wrap(indices));
  }

  /**
   * Runs {@link #of(PointSequence, int[])} on an {@link IntBuffer}, or a {@link ShortBuffer} of
   * unsigned shorts, from its position to its limit. It refuses any other buffer.
   */
  public static Mesh of(PointSequence vertices, Buffer indices) {
    return of(vertices, Indices.of(indices));
  }

  /**
   * Returns the mesh with a triangle for each three vertices; see {@link #of(PointSequence,
   * int[])}.
   */
  public static Mesh of(PointSequence vertices) {
    return of(Blocks.of(vertices), null);
  }

  /** Runs {@link #of(Space, Iterable, int[])} on unsigned shorts. */
  public static <T> Mesh of(Space<T> space, Iterable<? extends T> vertices, short[] indices) {
    return of(space, vertices, ShortBuffer.wrap(indices));
  }

  /**
   * Runs {@link #of(Space, Iterable, int[])} on an {@link IntBuffer}, or a {@link ShortBuffer} of
   * unsigned shorts, from its position to its limit. It refuses any other buffer.
   */
  public static <T> Mesh of(Space<T> space, Iterable<? extends T> vertices, Buffer indices) {
    return of(space, vertices, Indices.of(indices));
  }

  /**
   * Returns the mesh with a triangle for each three vertices; see {@link #of(Space, Iterable,
   * int[])}.
   */
  public static <T> Mesh of(Space<T> space, Iterable<? extends T> vertices) {
    return of(Blocks.of(space, vertices), null);
  }

  /** Runs {@link #of(Iterable, int[])} on unsigned shorts. */
  public static Mesh of(Iterable<?> vertices, short[] indices) {
    return of(vertices, ShortBuffer.wrap(indices));
  }

  /**
   * Runs {@link #of(Iterable, int[])} on an {@link IntBuffer}, or a {@link ShortBuffer} of unsigned
   * shorts, from its position to its limit. It refuses any other buffer.
   */
  public static Mesh of(Iterable<?> vertices, Buffer indices) {
    return of(vertices, Indices.of(indices));
  }

  /** Returns the mesh with a triangle for each three vertices; see {@link #of(Iterable, int[])}. */
  public static Mesh of(Iterable<?> vertices) {
    return of(Blocks.of(Input.any(), vertices), null);
  }

  /**
   * Returns the solid that a modeller means by these triangles. What a closed part encloses is
   * solid, whatever its winding and however often a face is repeated. A part is a cavity if most of
   * it winds against the part around it. Holes in the other parts are bridged where the generalised
   * winding number is one half, but an open double-sided sheet beside single-sided parts is cloth.
   *
   * <p>If it is {@linkplain #isClosed closed}, it locates exactly and has a volume. Otherwise a
   * point may fall on either side where the winding number is within about 0.001 of one half, which
   * across a round hole is about a thousandth of its radius, and no point beyond the bounds is
   * inside. Distances and {@code intersects} then see the bridges to within 4% of the size of the
   * holes, and the first such call can take a second or two to find them. Rays and {@link
   * #closestTriangle} go by the triangles alone. It shares this mesh's vertices and tree.
   */
  public Mesh filled() {
    return query.filled ? this : new Mesh(faces, true);
  }

  /**
   * Returns this mesh with near vertices joined. All that steps of at most {@code tolerance} lead
   * to become one: the least of them by x, then y, then z, whatever their order. Triangles keep
   * their numbers, also if they lose their area. Vertices are numbered anew, in the order of their
   * use. A filled mesh stays filled.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN
   */
  public Mesh welded(double tolerance) {
    return new Mesh(Weld.of(faces, Numbers.nonNegative("tolerance", tolerance)), query.filled);
  }

  @Override
  RegionQuery query() {
    return query;
  }

  /** Returns the number of triangles. */
  public int triangleCount() {
    return faces.count();
  }

  /**
   * Returns a triangle, with its corners in their given order.
   *
   * @throws IndexOutOfBoundsException unless the index is from 0 to {@link #triangleCount} − 1
   */
  public Triangle triangle(int index) {
    Objects.checkIndex(index, faces.count());
    double[] xyz = new double[9];
    Arrays.setAll(xyz, i -> faces.coordinate(index, i));
    return new Triangle(xyz, 3);
  }

  /** Returns a read-only view of the vertices, as they were given. */
  public PointSequence vertices() {
    return Packed.of(DoubleBuffer.wrap(faces.xyz).asReadOnlyBuffer()).interleaved(3);
  }

  /** Returns the three indices of each triangle, in a new array. */
  public int[] indices() {
    return Arrays.stream(faces.corners).map(start -> start / 3).toArray();
  }

  /**
   * Returns whether there is an inside: an even number of triangles meet along each stretch of
   * every edge, and they do not all lie in one plane. A {@linkplain #filled filled} mesh is closed
   * if it has no hole to bridge.
   */
  public boolean isClosed() {
    return query.isClosed();
  }

  /** Returns the area of all triangles, to about 12 digits. */
  public double area() {
    Sum area = new Sum();
    TripleProduct scratch = new TripleProduct();
    double[] normal = new double[3];
    for (int triangle = 0; triangle < faces.count(); triangle++) {
      area.add(faces.normal(triangle, scratch, normal));
    }
    return area.value();
  }

  /**
   * Returns the volume of what it {@linkplain #contains(Object) contains}, to about 12 digits, also
   * where the surface passes through itself. It takes about O(n log n), and up to O(n²) where many
   * long, thin triangles lie slanted to the axes.
   */
  public double volume() {
    return query.volume("volume").volume();
  }

  /**
   * Returns the centre of mass of the inside, as a new point.
   *
   * @throws IllegalStateException if there is no volume
   */
  @Override
  public <T> T centroid(Space<T> space) {
    Xyzw centroid = query.volume("centroid").centroid();
    if (centroid == null) {
      throw new IllegalStateException(
          "The mesh has no centroid, as it encloses no volume. If each triangle is there twice, use filled()");
    }
    return space.create(centroid.x, centroid.y, centroid.z);
  }

  @Override
  public Optional<List<Box>> enclosingBoxes() {
    return Optional.of(faces.count() == 0 ? List.of() : List.of(bounds()));
  }

  @Override
  public String toString() {
    return "Mesh[" + faces.xyz.length / 3 + " vertices, " + faces.count() + " triangles]";
  }

  @Override
  public double size() {
    return volume();
  }

  @Override
  boolean isEmpty() {
    return faces.count() == 0;
  }
}
