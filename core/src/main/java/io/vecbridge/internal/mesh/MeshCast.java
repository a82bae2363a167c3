package io.vecbridge.internal.mesh;

import io.vecbridge.internal.ray.FacetCast;
import io.vecbridge.internal.ray.RayState;
import io.vecbridge.internal.tree.BoxTree;
import io.vecbridge.internal.tree.RayWalk;
import io.vecbridge.internal.tree.TreeWalk;

/** Leads a ray through the tree of a mesh, nearer boxes first. */
public final class MeshCast {
  private MeshCast() {}

  public static boolean run(RayState ray, Faces faces) {
    Faces.Arranged arranged = faces.arranged();
    BoxTree tree = arranged.tree();
    double[] xyz = faces.xyz;
    int[] corners = arranged.corners();
    FacetCast facets = ray.facets();
    RayWalk walk = ray.walk();
    for (int leaf = walk.first(tree, ray.reach());
        leaf != TreeWalk.DONE;
        leaf = walk.next(tree, ray.reach())) {
      for (int i = BoxTree.start(leaf), end = BoxTree.end(leaf); i < end; i++) {
        facets.triangle(tree.items[i], xyz, corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]);
      }
    }
    return facets.finish(false);
  }
}
