package io.vecbridge.shape;

import io.vecbridge.Packed;
import io.vecbridge.PointSequence;
import io.vecbridge.Space;
import io.vecbridge.internal.math.Sum;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshQuery;
import io.vecbridge.internal.mesh.MeshVolume;
import io.vecbridge.internal.read.Blocks;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.region.RegionQuery;
import java.nio.DoubleBuffer;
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
 * boolean aboard = hull.contains(joml, position);
 * }</pre>
 *
 * <p>Triangles may wind either way, each by itself, and have no area. Vertices at exactly the same
 * position are one vertex. There may be several shells and cavities: a point is inside if a ray
 * from it crosses the surface an odd number of times. Volume and centroid assume that the surface
 * does not pass through itself.
 *
 * <p>A mesh that is not {@linkplain #isClosed closed} serves for area, bounds, distances and
 * {@linkplain Ray rays}. Locating a point in it, or asking for its volume or centroid, causes an
 * {@link IllegalStateException} that names an open edge. Without triangles it has no bounds and no
 * distances either.
 *
 * <p>A mesh copies its input, builds a tree of its triangles at the first query, and is
 * thread-safe.
 */
public final class Mesh extends MetricRegion implements Region {
  final Faces faces;
  private final MeshQuery locator;

  // Threads may race to fill it: it holds final fields only, and any copy will do.
  private @Nullable MeshVolume mass;

  private Mesh(Blocks vertices, int[] indices) {
    faces = new Faces(Snapshot.finite(vertices.requireDimension("a mesh", 3)), indices);
    locator = new MeshQuery(faces);
  }

  /**
   * Returns the mesh with a triangle for each three indices, which count the vertices from 0.
   *
   * @throws IllegalArgumentException naming a vertex that is not 3D or not finite, or an index out
   *     of range; or if the indices do not come in threes
   */
  public static Mesh of(PointSequence vertices, int[] indices) {
    return new Mesh(Blocks.of(vertices), indices);
  }

  /** Returns a mesh on points of any type; see {@link #of(PointSequence, int[])}. */
  public static <T> Mesh of(Space<T> space, Iterable<? extends T> vertices, int[] indices) {
    return new Mesh(Blocks.of(space, vertices), indices);
  }

  /**
   * Returns a mesh on points of any types that {@link Points} knows; see {@link #of(PointSequence,
   * int[])}.
   */
  public static Mesh of(Iterable<?> vertices, int[] indices) {
    return of(Input.spaceOf(vertices), vertices, indices);
  }

  @Override
  RegionQuery query() {
    return locator;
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
   * every edge, and they do not all lie in one plane.
   */
  public boolean isClosed() {
    return locator.flaw().isEmpty();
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

  /** Returns the volume of the inside, to about 12 digits, however the triangles wind. */
  public double volume() {
    return mass("volume").volume();
  }

  /**
   * Returns the centre of mass of the inside, as a new point.
   *
   * @throws IllegalStateException if there is no volume
   */
  @Override
  public <T> T centroid(Space<T> space) {
    Xyzw centroid = mass("centroid").centroid();
    if (centroid == null) {
      throw new IllegalStateException(
          "The mesh has no centroid, as it encloses no volume. Is each triangle there twice?");
    }
    return space.create(centroid.x, centroid.y, centroid.z);
  }

  private MeshVolume mass(String result) {
    locator.requireInside(result);
    MeshVolume known = mass;
    if (known == null) {
      known = MeshVolume.of(faces, locator);
      mass = known;
    }
    return known;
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
