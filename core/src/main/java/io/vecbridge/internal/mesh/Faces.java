package io.vecbridge.internal.mesh;

import io.vecbridge.internal.facet.Facets;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.read.Snapshot;
import io.vecbridge.internal.region.FacetBoundary;
import io.vecbridge.internal.tree.BoxTree;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The triangles of a mesh, and the tree around them, which is built on first use. */
public final class Faces implements FacetBoundary.Source {
  public static final String NAME = "the mesh";

  private static final int LEAF_SIZE = 4;

  public final double[] xyz;

  /** Where the three corners of each triangle start in {@link #xyz}. */
  public final int[] corners;

  private volatile @Nullable Arranged arranged;

  /** The tree, and the corners again in its order, which spares a search one fetch per triangle. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  public record Arranged(BoxTree tree, int[] corners) {}

  public Faces(Snapshot vertices, int[] indices) {
    if (indices.length % 3 != 0 || indices.length / 3 > BoxTree.MAX_ITEMS) {
      throw new IllegalArgumentException(
          "A mesh needs three indices for each of at most "
              + BoxTree.MAX_ITEMS
              + " triangles, but there are "
              + indices.length);
    }
    xyz = vertices.coordinates;
    corners = new int[indices.length];
    for (int i = 0; i < corners.length; i++) {
      int index = indices[i];
      if (index < 0 || index >= vertices.size) {
        throw new IllegalArgumentException(
            "Triangle "
                + i / 3
                + " has the index "
                + index
                + ", but there are "
                + vertices.size
                + " vertices, counted from 0");
      }
      corners[i] = 3 * index;
    }
  }

  /** Takes nine coordinates for each triangle. */
  public Faces(double[] xyz) {
    this(xyz, IntStream.range(0, xyz.length / 3).map(corner -> 3 * corner).toArray());
  }

  Faces(double[] xyz, int[] corners) {
    this.xyz = xyz;
    this.corners = corners;
  }

  public int count() {
    return corners.length / 3;
  }

  public Arranged arranged() {
    Arranged known = arranged;
    return known != null ? known : arrange();
  }

  private synchronized Arranged arrange() {
    Arranged known = arranged;
    if (known == null) {
      BoxTree tree = BoxTree.of(count(), LEAF_SIZE, this::bounds);
      int[] ordered = new int[corners.length];
      for (int i = 0; i < ordered.length; i++) {
        ordered[i] = corners[3 * tree.items[i / 3] + i % 3];
      }
      known = new Arranged(tree, ordered);
      arranged = known;
    }
    return known;
  }

  public void bounds(int triangle, double[] box) {
    for (int axis = 0; axis < 3; axis++) {
      double a = xyz[corners[3 * triangle] + axis];
      double b = xyz[corners[3 * triangle + 1] + axis];
      double c = xyz[corners[3 * triangle + 2] + axis];
      box[axis] = Math.min(a, Math.min(b, c));
      box[3 + axis] = Math.max(a, Math.max(b, c));
    }
  }

  /** Writes a triangle's unit normal, or zeros, and returns its area. */
  public double normal(int triangle, TripleProduct scratch, double[] normal) {
    return Facets.normal(
        xyz,
        corners[3 * triangle],
        corners[3 * triangle + 1],
        corners[3 * triangle + 2],
        scratch,
        normal);
  }

  /** One of the nine coordinates of a triangle, counted corner by corner. */
  public double coordinate(int triangle, int k) {
    return xyz[corners[3 * triangle + k / 3] + k % 3];
  }

  double[] vertex(int start) {
    return Arrays.copyOfRange(xyz, start, start + 3);
  }

  @Override
  public BoxTree tree() {
    return arranged().tree();
  }

  @Override
  public void copy(int position, double[] target) {
    int[] ordered = arranged().corners();
    for (int corner = 0; corner < 3; corner++) {
      System.arraycopy(xyz, ordered[3 * position + corner], target, 3 * corner, 3);
    }
  }

  @Override
  public NearestFace nearest(double[] point, @Nullable FacetBoundary image) {
    return new NearestFace(this, point, image);
  }

  /** The sign of a triangle's normal on an axis. */
  public int turn(int triangle, int axis) {
    return Predicates.normalSign(
        xyz, corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2], axis);
  }

  /**
   * The side of a triangle's plane on which the vertex lies that starts at {@code at}: 1 in front.
   */
  public int side(int triangle, int at) {
    return Predicates.orient(
        xyz,
        corners[3 * triangle],
        corners[3 * triangle + 1],
        corners[3 * triangle + 2],
        xyz[at],
        xyz[at + 1],
        xyz[at + 2]);
  }

  /**
   * Makes a triple product six times the volume from a vertex to a triangle, which is positive if
   * that faces away.
   */
  public TripleProduct cone(int triangle, int apex, TripleProduct product) {
    int a = corners[3 * triangle];
    return product
        .set(0, xyz, a, xyz, apex)
        .set(1, xyz, corners[3 * triangle + 1], xyz, a)
        .set(2, xyz, corners[3 * triangle + 2], xyz, a);
  }

  /** Returns the same weight for all triangles. */
  public long[] weights(long weight) {
    long[] weights = new long[count()];
    Arrays.fill(weights, weight);
    return weights;
  }
}
