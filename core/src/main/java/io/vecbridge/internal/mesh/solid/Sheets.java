package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.mesh.DisjointSets;
import io.vecbridge.internal.mesh.EdgeChain;
import io.vecbridge.internal.mesh.MeshTopology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The faces of a mesh, each once, as sheets that wind consistently; and where those end. */
final class Sheets {
  /** The most triangles of a polygon that is there twice, but split differently. */
  private static final int MAX_POLYGON = 64;

  /** Such a polygon is nearly flat: its normals add up to this share of its area. */
  private static final double MIN_FLATNESS = 0.9;

  final MeshTopology topology;
  final List<Sheet> all = new ArrayList<>();

  /** Brings the largest coordinate near 1. */
  final double scale;

  /** Per triangle 1 if it winds as its sheet does, −1 if not, and 0 if it repeats another. */
  final long[] signs;

  /** Per triangle the number of its sheet. */
  final int[] numbers;

  /** The {@linkplain EdgeChain#stretches stretches} of edges on which sheets end. */
  final List<int[]> junctions;

  /** Per triangle 1 if it is there only as it winds, −1 if only reversed, and 0 if both ways. */
  final int[] facings;

  /** Per triangle how often it is there as it winds, less how often reversed. */
  final long[] copies;

  /** The sheets, joined where they end on each other. */
  final DisjointSets components;

  Sheets(MeshTopology topology) {
    this.topology = topology;
    double[] xyz = topology.faces.xyz;
    scale = Norms.unitScale(Norms.largest(xyz, xyz.length) + Double.MIN_NORMAL);
    signs = topology.merged(topology.faces.weights(1), 1);
    copies = topology.merged(topology.faces.weights(1), -1);
    facings = new int[signs.length];
    Arrays.setAll(facings, t -> Math.abs(copies[t]) == signs[t] ? Long.signum(copies[t]) : 0);
    numbers = new int[signs.length];
    do {
      join();
    } while (dropRepeatedPolygons());
    int[] ending = endingSides();
    junctions = new EdgeChain(topology, ending, new long[ending.length]).stretches();
    components = new DisjointSets(all.size());
    for (int[] junction : junctions) {
      for (int entry : junction) {
        components.join(sheet(junction[0]), sheet(entry), false);
      }
    }
  }

  /** Joins the triangles with a weight wherever just two of them meet. */
  static DisjointSets joined(MeshTopology topology, long[] weights) {
    DisjointSets sets = new DisjointSets(weights.length);
    topology.forEachEdge(
        weights,
        (sides, count) -> {
          if (count == 2) {
            sets.join(
                sides[0] / 3, sides[1] / 3, topology.tail(sides[0]) == topology.tail(sides[1]));
          }
        });
    return sets;
  }

  private void join() {
    DisjointSets sets = joined(topology, signs);
    all.clear();
    Arrays.fill(numbers, 0);
    for (int[] triangles : sets.groups(triangle -> signs[triangle] != 0)) {
      for (int triangle : triangles) {
        signs[triangle] = sets.isFlipped(triangle) ? -1 : 1;
        numbers[triangle] = all.size();
      }
      all.add(new Sheet(this, triangles));
    }
  }

  /** Of small sheets with the same vertices and rim, as the two sides of a quad, it keeps one. */
  private boolean dropRepeatedPolygons() {
    Map<List<Long>, Sheet> seen = new HashMap<>();
    boolean any = false;
    for (Sheet sheet : all) {
      double[] n = sheet.normal;
      if (sheet.triangles.length > 1
          && sheet.triangles.length <= MAX_POLYGON
          && Norms.length(n[0], n[1], n[2]) > MIN_FLATNESS * sheet.area) {
        Sheet first = seen.putIfAbsent(outline(sheet), sheet);
        if (first != null) {
          double[] m = first.normal;
          int turn = n[0] * m[0] + n[1] * m[1] + n[2] * m[2] > 0 ? 1 : -1;
          for (int triangle : first.triangles) {
            facings[triangle] *=
                facings[triangle] * signs[triangle] * turn == sheet.facing() ? 1 : 0;
            copies[triangle] += signs[triangle] * turn * sheet.copies;
          }
          Arrays.stream(sheet.triangles).forEach(triangle -> signs[triangle] = 0);
          any = true;
        }
      }
    }
    return any;
  }

  /** Its vertices, and the edges that only one of its triangles has, in order. */
  private List<Long> outline(Sheet sheet) {
    Set<Long> outline = new TreeSet<>();
    for (int i = 0; i < 3 * sheet.triangles.length; i++) {
      int side = 3 * sheet.triangles[i / 3] + i % 3;
      long tail = topology.tail(side);
      long head = topology.head(side);
      long edge = Math.max(tail, head) << 32 | Math.min(tail, head);
      outline.add(tail);
      if (!outline.add(edge)) {
        outline.remove(edge);
      }
    }
    return List.copyOf(outline);
  }

  /** The sides across which their own sheet does not go on. */
  private int[] endingSides() {
    IntStream.Builder ending = IntStream.builder();
    long[] flows = new long[all.size()];
    topology.forEachEdge(
        signs,
        (sides, count) -> {
          for (int i = 0; i < count; i++) {
            flows[numbers[sides[i] / 3]] += signs[sides[i] / 3] * topology.direction(sides[i]);
          }
          for (int i = 0; i < count; i++) {
            if (flows[numbers[sides[i] / 3]] != 0) {
              ending.add(sides[i]);
            }
          }
          for (int i = 0; i < count; i++) {
            flows[numbers[sides[i] / 3]] = 0;
          }
        });
    return ending.build().toArray();
  }

  static int side(int entry) {
    return entry < 0 ? ~entry : entry;
  }

  /** The sheet of an entry of a junction. */
  int sheet(int entry) {
    return numbers[side(entry) / 3];
  }

  /** 1 if that sheet's rim runs forwards along the junction, and −1 if backwards. */
  int flow(int entry) {
    return (int) signs[side(entry) / 3] * (entry < 0 ? -1 : 1);
  }
}
