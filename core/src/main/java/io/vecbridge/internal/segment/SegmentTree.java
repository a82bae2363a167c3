package io.vecbridge.internal.segment;

import static java.util.Objects.requireNonNull;

import io.vecbridge.internal.math.Xyzw;
import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.region.FacetBoundary;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.internal.tree.RayWalk;
import io.vecbridge.internal.tree.TreeWalk;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the segments near a point or a ray, through a tree of their boxes on the first three axes.
 */
public final class SegmentTree implements FacetBoundary.Source {
  private static final int LEAF_SIZE = 6;

  final double[] coordinates;
  final int dimension;

  /**
   * Where each segment starts in {@link #coordinates}, in the order of the leaves. Its end follows
   * directly.
   */
  private final int[] starts;

  private final @Nullable BoxTree tree;

  private SegmentTree(double[] coordinates, int dimension, int[] starts, @Nullable BoxTree tree) {
    this.coordinates = coordinates;
    this.dimension = dimension;
    this.starts = starts;
    this.tree = tree;
  }

  /** Returns one that costs nothing to build, and searches by scan. */
  public static SegmentTree scanning(double[] coordinates, int dimension, int[] starts) {
    return new SegmentTree(coordinates, dimension, starts, null);
  }

  public static SegmentTree of(double[] coordinates, int n, int[] starts) {
    BoxTree tree =
        BoxTree.of(
            starts.length,
            LEAF_SIZE,
            (item, box) -> {
              for (int axis = 0, at = starts[item]; axis < 3; axis++, at++) {
                box[axis] = axis < n ? Math.min(coordinates[at], coordinates[at + n]) : 0;
                box[3 + axis] = axis < n ? Math.max(coordinates[at], coordinates[at + n]) : 0;
              }
            });
    int[] ordered = new int[starts.length];
    Arrays.setAll(ordered, i -> starts[tree.items[i]]);
    return new SegmentTree(coordinates, n, ordered, tree);
  }

  /** Offers a search all segments that may be within its reach, the likeliest first. */
  private void run(SegmentSearch search, @Nullable FacetBoundary image) {
    if (tree == null) {
      for (int start : starts) {
        search.offer(start, coordinates, start);
      }
      return;
    }
    Xyzw point = search.point;
    TreeWalk walk = new TreeWalk(tree);
    for (int link = 0; link != TreeWalk.DONE; link = walk.next(search.reach())) {
      if (link >= 0) {
        if (image == null) {
          tree.gaps(link, point.x, point.y, point.z, walk.bounds);
        } else {
          image.gaps(link, point.x, point.y, point.z, walk.bounds);
        }
        walk.open(link);
        continue;
      }
      for (int i = BoxTree.start(link), end = BoxTree.end(link); i < end; i++) {
        if (image == null) {
          search.offer(starts[i], coordinates, starts[i]);
        } else {
          double[] c = image.facet(i, new double[9]);
          search.offer(starts[i], new double[] {c[0], c[1], c[3], c[4]}, 0);
        }
      }
    }
  }

  /** Returns the first of the segments that are nearest to a finite point. */
  public SegmentSearch.FirstNearest nearest(double[] point) {
    return nearest(point, null);
  }

  @Override
  public SegmentSearch.FirstNearest nearest(double[] point, @Nullable FacetBoundary image) {
    SegmentSearch.FirstNearest nearest = new SegmentSearch.FirstNearest(this, point);
    run(nearest, image);
    return nearest;
  }

  /** Returns whether any segment is within a finite tolerance of a finite point, exactly. */
  public boolean isWithin(double[] point, double tolerance) {
    Xyzw p = new Xyzw(point);
    // Most points are far from all segments, and need no walk.
    if (tree != null && tree.near(0, p.x, p.y, p.z, tolerance) == 0) {
      return false;
    }
    SegmentSearch.Within within = new SegmentSearch.Within(this, point, tolerance);
    run(within, null);
    return within.found;
  }

  /** Casts a ray at 2D segments. */
  public boolean cast(RayState ray) {
    FacetCast facets = ray.facets();
    if (tree == null) {
      offer(facets, 0, starts.length);
      return facets.finish(true);
    }
    RayWalk walk = ray.walk();
    for (int leaf = walk.first(tree, ray.reach());
        leaf != TreeWalk.DONE;
        leaf = walk.next(tree, ray.reach())) {
      offer(facets, BoxTree.start(leaf), BoxTree.end(leaf));
    }
    return facets.finish(true);
  }

  private void offer(FacetCast facets, int from, int to) {
    for (int i = from; i < to; i++) {
      facets.segment(starts[i], coordinates, starts[i], starts[i] + 2);
    }
  }

  @Override
  public BoxTree tree() {
    return requireNonNull(tree);
  }

  @Override
  public void copy(int position, double[] xyz) {
    Arrays.fill(xyz, 0);
    System.arraycopy(coordinates, starts[position], xyz, 0, 2);
    System.arraycopy(coordinates, starts[position] + 2, xyz, 3, 2);
  }

  public boolean isScanning() {
    return tree == null;
  }
}
