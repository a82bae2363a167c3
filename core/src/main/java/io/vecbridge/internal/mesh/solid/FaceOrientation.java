package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.Extent;
import io.vecbridge.internal.math.Numbers;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.mesh.DisjointSets;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshTopology;
import io.vecbridge.internal.mesh.solid.Parts.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Weighs the triangles of a mesh so that its winding number tells the solid that a modeller means.
 * The largest part comes to face outward. One that faces the other way is a cavity if it lies
 * within those that do, and is otherwise turned. A face that is there both ways round counts once
 * if it belongs to a shell of such faces, and not at all if it is a wall between parts, or encloses
 * nothing.
 */
final class FaceOrientation {
  /**
   * A sample lies this share of a triangle's size behind it: within a thin wall, yet beyond the
   * rounding of floats.
   */
  private static final double PROBE_DEPTH = 0x1p-12;

  /**
   * A sample at a corner moves this share of the way to the middle, to be clear of the neighbouring
   * faces.
   */
  private static final double PROBE_INSET = 0x1p-5;

  /** So many triangles of a part tell whether it lies within others. */
  private static final int SAMPLES = 48;

  /** A sheet with less volume than this, beside its area to the power 1.5, is flat. */
  private static final double FLAT = 1e-4;

  /** The most triangles of a polygon whose front and back are split differently. */
  private static final int MAX_POLYGON = 64;

  /** The weights of the parts that are closed by themselves, and of the others. */
  final int[] closed;

  final int[] open;

  private final MeshTopology topology;
  private final Faces faces;

  FaceOrientation(MeshTopology topology) {
    this.topology = topology;
    faces = topology.faces;
    int[] single = topology.merged(faces.weights(1), -1);
    int[] doubled = topology.merged(faces.weights(1), 1);
    Arrays.setAll(doubled, triangle -> single[triangle] == 0 ? doubled[triangle] / 2 : 0);
    pairPolygons(single, doubled);
    closed = new int[single.length];
    open = new int[single.length];
    List<Part> parts = new Parts(topology, single).all;
    turnInverted(parts, single);
    parts.forEach(part -> keep(part, single));
    if (Arrays.stream(doubled).anyMatch(weight -> weight != 0)) {
      keepDoubleSided(single, doubled);
    }
  }

  private void keep(Part part, int[] weights) {
    for (int triangle : part.triangles) {
      (part.closed ? closed : open)[triangle] = weights[triangle];
    }
  }

  /**
   * Finds small sheets on the same vertices whose rims run opposite ways, as the two sides of a
   * quad do.
   */
  private void pairPolygons(int[] single, int[] doubled) {
    DisjointSets sheets = Parts.sheets(topology, either(single, doubled));
    Map<List<Object>, int[]> fronts = new HashMap<>();
    for (int[] sheet : Parts.groups(single, sheets::root)) {
      if (sheet.length > 1 && sheet.length <= MAX_POLYGON) {
        int[] front = fronts.remove(outline(sheet, single, -1));
        if (front == null) {
          fronts.put(outline(sheet, single, 1), sheet);
        } else {
          Arrays.stream(front).forEach(triangle -> doubled[triangle] = Math.abs(single[triangle]));
          IntStream.concat(Arrays.stream(front), Arrays.stream(sheet))
              .forEach(triangle -> single[triangle] = 0);
        }
      }
    }
  }

  private List<Object> outline(int[] sheet, int[] weights, int sign) {
    Set<Integer> vertices = new HashSet<>();
    Map<List<Integer>, Integer> rim = new HashMap<>();
    for (int i = 0; i < 3 * sheet.length; i++) {
      int side = 3 * sheet[i / 3] + i % 3;
      int tail = topology.tail(side);
      int head = topology.head(side);
      vertices.add(tail);
      rim.merge(
          List.of(Math.min(tail, head), Math.max(tail, head)),
          sign * weights[side / 3] * topology.direction(side),
          Integer::sum);
    }
    rim.values().removeIf(flow -> flow == 0);
    return List.of(vertices, rim);
  }

  private void turnInverted(List<Part> parts, int[] weights) {
    List<Part> bySize =
        parts.stream().sorted(Comparator.comparingDouble(part -> -Math.abs(part.volume))).toList();
    int sense = bySize.isEmpty() || bySize.get(0).volume >= 0 ? 1 : -1;
    parts.forEach(part -> part.multiply(sense));
    List<Part> shells = bySize.stream().filter(part -> part.closed).toList();
    if (shells.stream().noneMatch(part -> part.volume * sense < 0)) {
      return;
    }
    int[] outward = new int[weights.length];
    int[] shellOf = new int[weights.length];
    for (Part part : bySize) {
      for (int triangle : part.volume * sense > 0 ? part.triangles : new int[0]) {
        outward[triangle] = weights[triangle];
      }
    }
    for (int i = 0; i < shells.size(); i++) {
      for (int triangle : shells.get(i).triangles) {
        shellOf[triangle] = i + 1;
      }
    }
    Crossings crossings = new Crossings(faces);
    BitSet turned = new BitSet();
    for (int i = 0; i < shells.size(); i++) {
      Part shell = shells.get(i);
      if (!turned.get(i)
          && shell.volume * sense < 0
          && !isWithin(shell, crossings, triangle -> outward[triangle])) {
        int own = i + 1;
        turned.set(i);
        // Its cavities turn with it.
        for (int j = i + 1; j < shells.size(); j++) {
          if (holds(shell.extent, shells.get(j).extent)
              && isWithin(
                  shells.get(j),
                  crossings,
                  triangle -> shellOf[triangle] == own ? weights[triangle] : 0)) {
            turned.set(j);
          }
        }
      }
    }
    turned.stream().forEach(i -> shells.get(i).multiply(-1));
  }

  private static boolean holds(Extent outer, Extent inner) {
    for (int axis = 0; axis < 3; axis++) {
      if (inner.min[axis] < outer.min[axis] || inner.max[axis] > outer.max[axis]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Tries points just behind the corners of some of its triangles: on the side of its own inside.
   */
  private boolean isWithin(Part part, Crossings crossings, IntUnaryOperator weights) {
    double[] p = new double[3];
    double[] normal = new double[3];
    TripleProduct scratch = new TripleProduct();
    int count = Math.min(SAMPLES, part.triangles.length);
    boolean any = false;
    for (int i = 0; i < 4 * count; i++) {
      int triangle = part.triangles[(int) ((long) (i / 4) * part.triangles.length / count)];
      double depth =
          PROBE_DEPTH * Math.sqrt(faces.normal(triangle, scratch, normal)) * part.outward(triangle);
      for (int axis = 0; axis < 3; axis++) {
        double middle =
            faces.coordinate(triangle, axis) / 3
                + faces.coordinate(triangle, 3 + axis) / 3
                + faces.coordinate(triangle, 6 + axis) / 3;
        p[axis] =
            (i % 4 == 3
                    ? middle
                    : Numbers.lerp(
                        faces.coordinate(triangle, i % 4 * 3 + axis), middle, PROBE_INSET))
                - depth * normal[axis];
      }
      long winding =
          crossings.isInBounds(p[0], p[1], p[2])
              ? crossings.winding(p[0], p[1], p[2], weights)
              : Crossings.ON_SURFACE;
      if (winding == 0) {
        return false;
      }
      any |= winding != Crossings.ON_SURFACE;
    }
    return any;
  }

  private void keepDoubleSided(int[] single, int[] doubled) {
    // This takes out common factors. What is then even is a wall between two double-sided parts.
    new Parts(topology, doubled)
        .all.forEach(
            part -> Arrays.stream(part.triangles).forEach(triangle -> doubled[triangle] &= 1));
    BitSet attached = new BitSet();
    topology.forEachEdge(
        either(single, doubled),
        (sides, count) -> {
          if (Arrays.stream(sides, 0, count).anyMatch(side -> single[side / 3] != 0)) {
            Arrays.stream(sides, 0, count).forEach(side -> attached.set(side / 3));
          }
        });
    List<Part> parts = new ArrayList<>(new Parts(topology, doubled).all);
    parts.removeIf(part -> !part.closed && Arrays.stream(part.triangles).anyMatch(attached::get));
    int[] odd = new int[single.length];
    parts.forEach(
        part ->
            Arrays.stream(part.triangles).forEach(triangle -> odd[triangle] = Crossings.EVEN_ODD));
    boolean closeTogether = topology.boundary(odd).cancels();
    for (Part part : parts) {
      if (part.closed || closeTogether || Math.abs(part.volume) > FLAT * Math.pow(part.area, 1.5)) {
        part.multiply(part.volume < 0 ? -1 : 1);
        keep(part, doubled);
      }
    }
  }

  private static int[] either(int[] single, int[] doubled) {
    return IntStream.range(0, single.length)
        .map(triangle -> single[triangle] | doubled[triangle])
        .toArray();
  }
}
