package io.vecbridge.examples;

import io.vecbridge.Affine;
import io.vecbridge.Packed;
import io.vecbridge.index.RegionHit;
import io.vecbridge.index.RegionIndex;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Mesh;
import io.vecbridge.shape.Ray;
import io.vecbridge.shape.Region;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/**
 * Finds the object under the cursor. All objects share one mesh, and each has its own model matrix.
 */
public final class Picking {
  private static final int[] VIEWPORT = {0, 0, 800, 600};

  /**
   * Position and texture coordinates of each vertex of a pyramid, as a graphics card takes them.
   */
  private static final float[] VERTICES = {
    -1, 0, -1, 0, 0, 1, 0, -1, 1, 0, 1, 0, 1, 1, 1, -1, 0, 1, 0, 1, 0, 2, 0, 0.5f, 0.5f
  };

  private static final int[] TRIANGLES = {0, 1, 2, 0, 2, 3, 1, 0, 4, 2, 1, 4, 3, 2, 4, 0, 3, 4};

  private final Matrix4f camera =
      new Matrix4f().perspective(1, 4f / 3, 0.1f, 100).lookAt(0, 1, 10, 0, 1, 0, 0, 1, 0);
  private final RegionIndex<Prop> props;

  record Prop(String name, Region shape) {}

  Picking() {
    Mesh pyramid = Mesh.of(Packed.of(VERTICES).interleaved(3, 0, 5, 5), TRIANGLES);
    props =
        RegionIndex.of(
            List.of(
                new Prop(
                    "monument",
                    pyramid.transformed(Affine.from(new Matrix4f().translate(0, 0, -10).scale(4)))),
                new Prop("tent", pyramid),
                new Prop("balloon", Ball.of(new Vector3f(4, 4, 0), 1))),
            Prop::shape);
  }

  /** Takes no arguments. */
  public static void main(String[] args) {
    Picking scene = new Picking();
    for (int[] cursor : new int[][] {{400, 300}, {400, 180}, {620, 135}, {50, 50}}) {
      System.out.println(Arrays.toString(cursor) + ": " + scene.pick(cursor[0], cursor[1]));
    }
  }

  /** Takes a pixel, counted from the top left. */
  String pick(int x, int y) {
    Vector3f origin = new Vector3f();
    Vector3f direction = new Vector3f();
    camera.unprojectRay(x, VIEWPORT[3] - y, VIEWPORT, origin, direction);
    return props.cast(Ray.of(origin, direction)).map(Picking::describe).orElse("nothing");
  }

  private static String describe(RegionHit<Prop, Vector3f> picked) {
    Ray.Hit<Vector3f> hit = picked.hit();
    return picked.item().name()
        + (hit.triangle() < 0 ? "" : ", triangle " + hit.triangle())
        + String.format(Locale.ROOT, ", at height %.1f", hit.position().y);
  }
}
