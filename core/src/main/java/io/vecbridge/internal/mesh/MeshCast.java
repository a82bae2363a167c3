package io.vecbridge.internal.mesh;

import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.tree.BoxTree;

/** Leads a ray through the tree of a mesh, nearer boxes first. */
public final class MeshCast {
  private int[] pending = {};
  private double[] entries = {};

  public void run(RayState ray, Faces faces, FacetCast facets) {
    BoxTree tree = faces.arranged().tree();
    int[] corners = faces.arranged().corners();
    double[] boxes = tree.boxes;
    if (pending.length <= tree.depth) {
      pending = new int[tree.depth + 1];
      entries = new double[pending.length];
    }
    ray.prepareForBoxes();
    int top = 0;
    for (int link = 0; ; ) {
      if (link >= 0) {
        double left = ray.entry(boxes, 6 * link);
        double right = ray.entry(boxes, 6 * link + 6);
        if (left >= 0 && right >= 0) {
          int later = left <= right ? 1 : 0;
          pending[top] = tree.links[link + later];
          entries[top++] = Math.max(left, right);
          link = tree.links[link + 1 - later];
          continue;
        } else if (left >= 0 || right >= 0) {
          link = tree.links[left >= 0 ? link : link + 1];
          continue;
        }
      } else {
        for (int i = BoxTree.start(link), end = BoxTree.end(link); i < end; i++) {
          facets.triangle(
              tree.items[i], faces.xyz, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
        }
      }
      do {
        if (--top < 0) {
          return;
        }
      } while (entries[top] > ray.reach);
      link = pending[top];
    }
  }
}
