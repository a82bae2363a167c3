package io.vecbridge.internal.mesh;

import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.internal.tree.TreeWalk;

/** Leads a ray through the tree of a mesh, nearer boxes first. */
public final class MeshCast {
  private MeshCast() {}

  public static boolean run(RayState ray, Faces faces) {
    BoxTree tree = faces.arranged().tree();
    int[] corners = faces.arranged().corners();
    double[] boxes = tree.boxes;
    FacetCast facets = ray.facets();
    TreeWalk walk = ray.walk;
    ray.prepareForBoxes();
    for (int link = walk.start(tree); link != TreeWalk.DONE; ) {
      if (link >= 0) {
        link =
            walk.descend(
                link, ray.entry(boxes, 6 * link), ray.entry(boxes, 6 * link + 6), ray.reach());
      } else {
        for (int i = BoxTree.start(link), end = BoxTree.end(link); i < end; i++) {
          facets.triangle(
              tree.items[i], faces.xyz, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
        }
        link = walk.resume(ray.reach());
      }
    }
    return facets.finish(false);
  }
}
