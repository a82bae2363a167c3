package io.vecbridge.internal.mesh;

import io.vecbridge.internal.math.Facets;
import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.read.Input;
import io.vecbridge.internal.tree.BoxTree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds which way each triangle of a closed mesh faces, however it winds. Triangles that join two
 * by two form a patch, and one look at both sides of a patch tells where the inside is. A patch
 * that touches others all over faces against them; if they tell nothing either, they all cancel.
 */
final class FaceOrientation {
  private final Faces faces;
  private final MeshQuery locator;
  private final TripleProduct scratch = new TripleProduct();

  /** Per triangle, 1 or −1 for how it winds within its patch. */
  private final byte[] signs;

  private final int[] patchOf;
  private final List<Patch> patches = new ArrayList<>();

  private static final class Patch {
    final int[] triangles;

    /** The patches that lie on this one, each with the factor from this one's facing to its own. */
    final Map<Patch, Integer> touching = new LinkedHashMap<>(0);

    int facing;

    Patch(int[] triangles) {
      this.triangles = triangles;
    }
  }

  private FaceOrientation(Faces faces, MeshQuery locator) {
    this.faces = faces;
    this.locator = locator;
    signs = new byte[faces.count()];
    patchOf = new int[signs.length];
  }

  /** Returns per triangle 1 if its normal points out, −1 if in, and 0 if it bounds nothing. */
  static byte[] signs(Faces faces, MeshQuery locator) {
    FaceOrientation outward = new FaceOrientation(faces, locator);
    outward.findPatches();
    outward.patches.forEach(outward::look);
    outward.settle();
    byte[] signs = outward.signs;
    for (int triangle = 0; triangle < signs.length; triangle++) {
      signs[triangle] =
          (byte) (signs[triangle] * outward.patches.get(outward.patchOf[triangle]).facing);
    }
    return signs;
  }

  private void findPatches() {
    int[] across = new MeshTopology(faces).neighbours();
    int[] found = new int[signs.length];
    for (int first = 0; first < signs.length; first++) {
      if (signs[first] != 0) {
        continue;
      }
      int size = 0;
      found[size++] = first;
      signs[first] = 1;
      for (int i = 0; i < size; i++) {
        patchOf[found[i]] = patches.size();
        for (int side = 3 * found[i]; side < 3 * found[i] + 3; side++) {
          int other = Math.abs(across[side]) - 1;
          if (other >= 0 && signs[other] == 0) {
            signs[other] = (byte) (signs[found[i]] * Integer.signum(across[side]));
            found[size++] = other;
          }
        }
      }
      patches.add(new Patch(Arrays.copyOf(found, size)));
    }
  }

  /** Locates a point some ulps off each side of a triangle's middle, until the two differ. */
  private void look(Patch patch) {
    double[] box = new double[6];
    double[] normal = new double[3];
    for (int i = 0; patch.facing == 0 && i < patch.triangles.length; i++) {
      int triangle = patch.triangles[i];
      faces.bounds(triangle, box);
      double step = 16 * Math.ulp(Arrays.stream(box).map(Math::abs).max().orElseThrow());
      // Brought to a size near 1, the area is in range.
      double scale =
          Norms.unitScale(Math.max(box[3] - box[0], Math.max(box[4] - box[1], box[5] - box[2])));
      double[] local = new double[9];
      Arrays.setAll(local, k -> faces.coordinate(triangle, k) * scale - box[k % 3] * scale);
      if (Facets.normal(local, 0, 3, 6, scratch, normal) > 16 * step * scale) {
        double[] middle = new double[3];
        Arrays.setAll(
            middle,
            axis -> box[axis] + (local[axis] + local[3 + axis] + local[6 + axis]) / 3 / scale);
        int front = (int) locator.measure(Input.DOUBLES.addScaled(middle, normal, step));
        if (front != 0
            && front == -locator.measure(Input.DOUBLES.addScaled(middle, normal, -step))) {
          patch.facing = front * signs[triangle];
        } else {
          Arrays.setAll(box, k -> k < 3 ? box[k] - step : box[k] + step);
          findTouching(triangle, box, middle, Input.DOUBLES.scale(normal, signs[triangle]), step);
        }
      }
    }
  }

  private void findTouching(
      int triangle, double[] box, double[] middle, double[] normal, double step) {
    // Shrunk a little, it no longer overlaps those that only border on it.
    double[] inner = new double[9];
    Arrays.setAll(inner, k -> Numbers.lerp(faces.coordinate(triangle, k), middle[k % 3], 0x1p-10));
    int axis = Math.abs(normal[0]) > 0.5 ? 0 : Math.abs(normal[1]) > 0.5 ? 1 : 2;
    Patch patch = patches.get(patchOf[triangle]);
    BoxTree tree = faces.arranged().tree();
    double[] theirs = new double[3];
    double[] corners = new double[9];
    for (int slot = next(tree, 0, box); slot >= 0; slot = next(tree, tree.after(slot), box)) {
      for (int i = BoxTree.start(tree.links[slot]); i < BoxTree.end(tree.links[slot]); i++) {
        int near = tree.items[i];
        Patch other = patches.get(patchOf[near]);
        faces.normal(near, scratch, theirs);
        Arrays.setAll(corners, k -> faces.coordinate(near, k));
        double cosine = Input.DOUBLES.dot(normal, theirs) * signs[near];
        double height =
            Input.DOUBLES.dot(theirs, Input.DOUBLES.subtract(middle, Arrays.copyOf(corners, 3)));
        if (!other.equals(patch)
            && Math.abs(cosine) > 1 - 1e-9
            && Math.abs(height) <= 16 * step
            && !separates(inner, corners, axis)
            && !separates(corners, inner, axis)) {
          patch.touching.put(other, cosine > 0 ? -1 : 1);
          other.touching.put(patch, cosine > 0 ? -1 : 1);
        }
      }
    }
  }

  private static int next(BoxTree tree, int slot, double[] box) {
    return tree.nextLeaf(slot, box[0], box[1], box[2], box[3], box[4], box[5]);
  }

  /** Whether, seen along an axis, one triangle has an edge with all of the other beyond it. */
  private static boolean separates(double[] one, double[] other, int axis) {
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    int turn = Predicates.normalSign(one, 0, 3, 6, axis);
    return IntStream.of(0, 3, 6)
        .anyMatch(
            a ->
                IntStream.of(0, 3, 6)
                    .allMatch(
                        p ->
                            turn
                                    * Predicates.orient(
                                        one[a + u],
                                        one[a + v],
                                        one[(a + 3) % 9 + u],
                                        one[(a + 3) % 9 + v],
                                        other[p + u],
                                        other[p + v])
                                <= 0));
  }

  private void settle() {
    Deque<Patch> known = new ArrayDeque<>();
    for (Patch patch : patches) {
      if (patch.facing != 0) {
        known.add(patch);
      } else if (patch.touching.isEmpty()) {
        // It is too thin to look into.
        patch.facing = MeshVolume.exact(faces, signs, patch.triangles)[3].signum();
      }
    }
    while (!known.isEmpty()) {
      Patch patch = known.remove();
      patch.touching.forEach(
          (other, factor) -> {
            if (other.facing == 0) {
              other.facing = factor * patch.facing;
              known.add(other);
            }
          });
    }
  }
}
