package io.vecbridge.internal.mesh.volume;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.math.Predicates;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.mesh.DisjointSets;
import io.vecbridge.internal.mesh.Faces;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One triangle, cut into convex pieces along the traces of others, exactly. Points and lines are in
 * homogeneous barycentric coordinates, so that where two lines meet is their cross product. A
 * point's coordinates have a positive sum.
 */
final class FaceCut {
  /** More traces than this are first parted by a line that follows none, if there is a good one. */
  private static final int FEW = 6;

  /** Far exceeds the error of a few steps on rounded coordinates, which are at most 1. */
  private static final double ROUNDING = 0x1p-40;

  private static final Exact[][] CORNERS = {
    {Exact.ONE, Exact.ZERO, Exact.ZERO},
    {Exact.ZERO, Exact.ONE, Exact.ZERO},
    {Exact.ZERO, Exact.ZERO, Exact.ONE}
  };

  static final List<Point> WHOLE = Stream.of(CORNERS).map(Point::new).toList();

  /** The part of a line that borders on one piece, by one of its barycentric coordinates. */
  record Stretch(int piece, double from, double to) {}

  /**
   * One side of a line. Pieces that border on the two sides of a line that follows no trace belong
   * together.
   */
  private static final class Border {
    final Exact[] line;

    /** The coordinate by which stretches are measured, or −1 if they are not kept. */
    final int along;

    final List<Stretch> stretches = new ArrayList<>(0);

    Border(Exact[] line, int along) {
      this.line = line;
      this.along = along;
    }
  }

  /** A point, with its coordinates also rounded to a sum of 1. */
  static final class Point {
    final Exact[] exact;
    private double @Nullable [] rounded;

    Point(Exact[] exact) {
      this.exact = exact;
    }

    Exact sum() {
      return exact[0].plus(exact[1]).plus(exact[2]);
    }

    double rounded(int k) {
      rounded = rounded != null ? rounded : new double[] {Double.NaN, Double.NaN, Double.NaN};
      rounded[k] = Double.isNaN(rounded[k]) ? exact[k].over(sum()) : rounded[k];
      return rounded[k];
    }

    boolean isSurelyWithin(List<Point> corners) {
      Point a = corners.get(corners.size() - 1);
      for (Point b : corners) {
        if ((b.rounded(1) - a.rounded(1)) * (rounded(2) - a.rounded(2))
                - (b.rounded(2) - a.rounded(2)) * (rounded(1) - a.rounded(1))
            < ROUNDING) {
          return false;
        }
        a = b;
      }
      return true;
    }

    int side(Exact[] line) {
      return line[0]
          .times(exact[0])
          .plus(line[1].times(exact[1]))
          .plus(line[2].times(exact[2]))
          .signum();
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
  private record Trace(Exact[] line, Point from, Point to) {}

  /**
   * Each border runs from its corner to the next.
   *
   * @param covers triangles that may overlap it and would count instead, each as three lines
   */
  private record Cell(
      List<Point> corners, List<Border> borders, List<Trace> traces, List<Exact[][]> covers) {}

  /** The corners of each piece, which wind as the triangle does, by its member in the patches. */
  final Map<Integer, List<Point>> pieces = new TreeMap<>();

  /** Whether any trace passes through it. Its pieces may all be covered, and so left out. */
  final boolean isCut;

  private final Faces faces;
  private final int triangle;
  private final int axis;
  private final List<Border> sides = new ArrayList<>();

  /** The borders on the two sides of each line that follows no trace. */
  private final List<Border> seams = new ArrayList<>();

  /** Takes what {@link Contacts} found, and adds a member to the patches for each piece. */
  FaceCut(Faces faces, int triangle, Contacts contacts, List<Integer> cuts, DisjointSets patches) {
    this.faces = faces;
    this.triangle = triangle;
    axis = contacts.axes[triangle];
    List<Trace> traces = new ArrayList<>();
    cuts.forEach(cut -> traces.add(trace(cut / 4, cut % 4)));
    List<Trace> within = traces;
    for (int side = 0; side < 3; side++) {
      sides.add(new Border(CORNERS[(side + 2) % 3], (side + 1) % 3));
      within = part(within, CORNERS[side]).get(0);
    }
    isCut = !within.isEmpty();
    if (!isCut) {
      return;
    }
    Collections.shuffle(within, new Random(0));
    List<Exact[][]> covers = new ArrayList<>();
    if (within.size() > FEW) {
      contacts.covers(triangle).forEach(other -> covers.add(lines(other)));
    }
    Deque<Cell> pending =
        new ArrayDeque<>(
            List.of(new Cell(Stream.of(CORNERS).map(Point::new).toList(), sides, within, covers)));
    while (!pending.isEmpty()) {
      Cell cell = pending.pop();
      if (isCovered(cell)) {
        continue;
      }
      if (cell.traces.isEmpty()) {
        keep(cell, patches.add());
      } else {
        split(cell).forEach(pending::push);
      }
    }
    for (int i = 0; i < seams.size(); i += 2) {
      join(seams.get(i).stretches, seams.get(i + 1).stretches, false, patches);
    }
  }

  /** Returns the stretches along a side from 0 to 2, measured from its tail. */
  List<Stretch> stretches(int side) {
    return sides.get(side).stretches;
  }

  /**
   * Joins the pieces whose stretches overlap by more than rounding. To miss one costs only a probe.
   */
  static void join(
      List<Stretch> first, List<Stretch> second, boolean flipped, DisjointSets patches) {
    List<Stretch> a = first.stream().sorted(Comparator.comparingDouble(Stretch::from)).toList();
    List<Stretch> b = second.stream().sorted(Comparator.comparingDouble(Stretch::from)).toList();
    for (int i = 0, j = 0; i < a.size() && j < b.size(); ) {
      Stretch one = a.get(i);
      Stretch other = b.get(j);
      if (Math.min(one.to, other.to) - Math.max(one.from, other.from) > ROUNDING) {
        patches.join(one.piece, other.piece, flipped);
      }
      i += one.to <= other.to ? 1 : 0;
      j += one.to <= other.to ? 0 : 1;
    }
  }

  private Trace trace(int other, int how) {
    if (how != Contacts.PLANE) {
      Exact[] from = barycentric(faces.corners[3 * other + how]);
      Exact[] to = barycentric(faces.corners[3 * other + (how + 1) % 3]);
      return new Trace(cross(from, to), new Point(from), new Point(to));
    }
    TripleProduct product = new TripleProduct();
    Exact[] line = new Exact[3];
    Exact[] heights = new Exact[3];
    for (int k = 0; k < 3; k++) {
      line[k] = faces.cone(other, faces.corners[3 * triangle + k], product).exact();
      heights[k] = faces.cone(triangle, faces.corners[3 * other + k], product).exact();
    }
    List<Point> ends = new ArrayList<>(2);
    for (int k = 0; k < 3; k++) {
      Exact here = heights[k];
      Exact there = heights[(k + 1) % 3];
      if (here.signum() == 0) {
        ends.add(new Point(barycentric(faces.corners[3 * other + k])));
      } else if (here.signum() == -there.signum()) {
        Exact[] p = barycentric(faces.corners[3 * other + k]);
        Exact[] q = barycentric(faces.corners[3 * other + (k + 1) % 3]);
        Arrays.setAll(p, i -> q[i].times(here).minus(p[i].times(there)));
        ends.add(point(p));
      }
    }
    return new Trace(line, ends.get(0), ends.get(1));
  }

  /** The lines of the sides of a triangle in the same plane, each positive within it. */
  private Exact[][] lines(int other) {
    Exact[][] corners = new Exact[3][];
    Arrays.setAll(corners, k -> barycentric(faces.corners[3 * other + k]));
    int step = faces.turn(other, axis) == faces.turn(triangle, axis) ? 1 : 2;
    Exact[][] lines = new Exact[3][];
    Arrays.setAll(lines, k -> cross(corners[k], corners[(k + step) % 3]));
    return lines;
  }

  /** Returns whether one of a cell's covers holds it. It drops those that lie beside it. */
  private static boolean isCovered(Cell cell) {
    for (int i = cell.covers.size() - 1; i >= 0; i--) {
      boolean holds = true;
      for (Exact[] line : cell.covers.get(i)) {
        boolean within = false;
        for (int k = 0; k < cell.corners.size() && (holds || !within); k++) {
          int side = cell.corners.get(k).side(line);
          within |= side > 0;
          holds &= side >= 0;
        }
        if (!within) {
          cell.covers.set(i, cell.covers.get(cell.covers.size() - 1));
          cell.covers.remove(cell.covers.size() - 1);
          break;
        }
      }
      if (holds) {
        return true;
      }
    }
    return false;
  }

  /** Of a vertex as it is seen along the axis. */
  private Exact[] barycentric(int at) {
    double[] c = faces.xyz;
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    Exact[] weights = new Exact[3];
    for (int k = 0; k < 3; k++) {
      int a = faces.corners[3 * triangle + (k + 1) % 3];
      int b = faces.corners[3 * triangle + (k + 2) % 3];
      weights[k] = Predicates.cross(c[a + u], c[a + v], c[b + u], c[b + v], c[at + u], c[at + v]);
    }
    return point(weights).exact;
  }

  private static Point point(Exact[] coordinates) {
    Point point = new Point(coordinates);
    if (point.sum().signum() < 0) {
      Arrays.setAll(coordinates, k -> Exact.ZERO.minus(coordinates[k]));
    }
    return point;
  }

  private static Exact[] cross(Exact[] a, Exact[] b) {
    Exact[] cross = new Exact[3];
    Arrays.setAll(
        cross,
        k -> a[(k + 1) % 3].times(b[(k + 2) % 3]).minus(a[(k + 2) % 3].times(b[(k + 1) % 3])));
    return cross;
  }

  /** Returns what lies on the positive side of a line, on the negative side, and on it. */
  private static List<List<Trace>> part(List<Trace> traces, Exact[] line) {
    List<List<Trace>> parts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Trace trace : traces) {
      int from = trace.from.side(line);
      int to = trace.to.side(line);
      if (from * to < 0) {
        Point middle = point(cross(trace.line, line));
        parts.get(from > 0 ? 0 : 1).add(new Trace(trace.line, trace.from, middle));
        parts.get(to > 0 ? 0 : 1).add(new Trace(trace.line, middle, trace.to));
      } else {
        parts.get(from + to > 0 ? 0 : from + to < 0 ? 1 : 2).add(trace);
      }
    }
    return parts;
  }

  private List<Cell> split(Cell cell) {
    int count = cell.traces.size();
    for (int k = 0; count > FEW && k < 3; k++) {
      int coordinate = (k + count) % 3;
      double[] middles =
          cell.traces.stream()
              .mapToDouble(
                  trace -> (trace.from.rounded(coordinate) + trace.to.rounded(coordinate)) / 2)
              .sorted()
              .toArray();
      Exact level = Exact.of(-(0.382 * middles[count / 2 - 1] + 0.618 * middles[count / 2 + 1]));
      Exact[] line = {level, level, level};
      line[coordinate] = level.plus(Exact.ONE);
      List<List<Trace>> parts = part(cell.traces, line);
      if (parts.get(2).isEmpty()
          && 4 * Math.max(parts.get(0).size(), parts.get(1).size()) <= 3 * count) {
        seams.addAll(
            List.of(
                new Border(line, (coordinate + 1) % 3), new Border(line, (coordinate + 1) % 3)));
        return halves(cell, seams.get(seams.size() - 2), seams.get(seams.size() - 1), parts);
      }
    }
    Border border = new Border(cell.traces.get(0).line, -1);
    return halves(cell, border, border, part(cell.traces.subList(1, count), border.line));
  }

  /** The line passes through the cell, as a trace does on each side of it or on it. */
  private static List<Cell> halves(
      Cell cell, Border positive, Border negative, List<List<Trace>> traces) {
    List<Cell> halves =
        List.of(
            new Cell(
                new ArrayList<>(), new ArrayList<>(), traces.get(0), new ArrayList<>(cell.covers)),
            new Cell(new ArrayList<>(), new ArrayList<>(), traces.get(1), cell.covers));
    int[] sides = cell.corners.stream().mapToInt(corner -> corner.side(positive.line)).toArray();
    for (int i = 0; i < sides.length; i++) {
      Border border = cell.borders.get(i);
      int next = sides[(i + 1) % sides.length];
      Point middle = sides[i] * next < 0 ? point(cross(border.line, positive.line)) : null;
      for (int sign = 1; sign >= -1; sign -= 2) {
        Cell half = halves.get(sign > 0 ? 0 : 1);
        Border cut = sign > 0 ? positive : negative;
        if (sides[i] != -sign) {
          half.corners.add(cell.corners.get(i));
          half.borders.add(sides[i] == 0 && next == -sign ? cut : border);
        }
        if (middle != null) {
          half.corners.add(middle);
          half.borders.add(next == sign ? border : cut);
        }
      }
    }
    return halves;
  }

  private void keep(Cell cell, int piece) {
    pieces.put(piece, cell.corners);
    for (int i = 0; i < cell.corners.size(); i++) {
      Border border = cell.borders.get(i);
      if (border.along >= 0) {
        double from = cell.corners.get(i).rounded(border.along);
        double to = cell.corners.get((i + 1) % cell.corners.size()).rounded(border.along);
        border.stretches.add(new Stretch(piece, Math.min(from, to), Math.max(from, to)));
      }
    }
  }
}
