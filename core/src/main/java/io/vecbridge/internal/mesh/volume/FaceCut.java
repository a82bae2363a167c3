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

/** One triangle, cut into convex pieces along the traces of others, exactly. */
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

  /** The side of the triangle that faces each corner. */
  private static final List<Line> RIM = Stream.of(CORNERS).map(Line::new).toList();

  /** The part of a line that borders on one piece, by one of its barycentric coordinates. */
  record Stretch(int piece, double from, double to) {}

  /**
   * One side of a line. Pieces that border on the two sides of a line that follows no trace belong
   * together.
   */
  private static final class Border {
    final Line line;

    /** The coordinate by which stretches are measured, or −1 if they are not kept. */
    final int along;

    final List<Stretch> stretches = new ArrayList<>(0);

    Border(Line line, int along) {
      this.line = line;
      this.along = along;
    }
  }

  private record Trace(Line line, Point from, Point to) {}

  /** A cell once it is done: a piece, or −1 if it is covered; or else a line and its two sides. */
  private static final class Node {
    int piece = -1;
    @Nullable Line line;
    List<Node> halves = List.of();
  }

  /**
   * Each border runs from its corner to the next.
   *
   * @param covers triangles that may overlap it and would count instead, each as three lines
   */
  private record Cell(
      Node node,
      List<Point> corners,
      List<Border> borders,
      List<Trace> traces,
      List<List<Line>> covers) {}

  /** The corners of each piece, which wind as the triangle does, by its member in the patches. */
  final Map<Integer, List<Point>> pieces = new TreeMap<>();

  /** Whether any trace passes through it. Its pieces may all be covered, and so left out. */
  final boolean isCut;

  private final Faces faces;
  private final int triangle;
  private final int axis;
  private final Node root = new Node();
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
      sides.add(new Border(RIM.get((side + 2) % 3), (side + 1) % 3));
      within = part(within, RIM.get(side)).get(0);
    }
    isCut = !within.isEmpty();
    if (!isCut) {
      return;
    }
    Collections.shuffle(within, new Random(0));
    List<List<Line>> covers = new ArrayList<>();
    if (within.size() > FEW) {
      contacts.covers(triangle).forEach(other -> covers.add(lines(other)));
    }
    Deque<Cell> pending =
        new ArrayDeque<>(
            List.of(
                new Cell(
                    root, Stream.of(CORNERS).map(Point::new).toList(), sides, within, covers)));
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

  /** Returns the piece that has a point of the triangle strictly within it, or −1. */
  int pieceAt(Point point) {
    Node node = root;
    while (node.line != null) {
      int side = node.line.side(point);
      if (side == 0) {
        return -1;
      }
      node = node.halves.get(side > 0 ? 0 : 1);
    }
    return node.piece;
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
      Point from = vertex(other, how);
      Point to = vertex(other, how + 1);
      return new Trace(Line.through(from, to), from, to);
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
        ends.add(vertex(other, k));
      } else if (here.signum() == -there.signum()) {
        Exact[] p = barycentric(other, k);
        Exact[] q = barycentric(other, k + 1);
        Arrays.setAll(p, i -> q[i].times(here).minus(p[i].times(there)));
        ends.add(new Point(p));
      }
    }
    return new Trace(new Line(line), ends.get(0), ends.get(1));
  }

  /** The lines of the sides of a triangle in the same plane, each positive within it. */
  private List<Line> lines(int other) {
    boolean alike = faces.turn(other, axis) == faces.turn(triangle, axis);
    Point a = vertex(other, 0);
    Point b = vertex(other, alike ? 1 : 2);
    Point c = vertex(other, alike ? 2 : 1);
    return List.of(Line.through(a, b), Line.through(b, c), Line.through(c, a));
  }

  /** Returns whether one of a cell's covers holds it. It drops those that lie beside it. */
  private static boolean isCovered(Cell cell) {
    for (int i = cell.covers.size() - 1; i >= 0; i--) {
      boolean holds = true;
      for (Line line : cell.covers.get(i)) {
        boolean within = false;
        for (int k = 0; k < cell.corners.size() && (holds || !within); k++) {
          int side = line.side(cell.corners.get(k));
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

  private Point vertex(int other, int corner) {
    return new Point(barycentric(other, corner));
  }

  /** Of a corner of another triangle as it is seen along the axis. All have the same sum. */
  private Exact[] barycentric(int other, int corner) {
    int at = faces.corners[3 * other + corner % 3];
    double[] c = faces.xyz;
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    Exact[] weights = new Exact[3];
    for (int k = 0; k < 3; k++) {
      int a = faces.corners[3 * triangle + (k + 1) % 3];
      int b = faces.corners[3 * triangle + (k + 2) % 3];
      weights[k] = Predicates.cross(c[a + u], c[a + v], c[b + u], c[b + v], c[at + u], c[at + v]);
    }
    return weights;
  }

  /** Returns what lies on the positive side of a line, on the negative side, and on it. */
  private static List<List<Trace>> part(List<Trace> traces, Line line) {
    List<List<Trace>> parts = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Trace trace : traces) {
      int from = line.side(trace.from);
      int to = line.side(trace.to);
      if (from * to < 0) {
        Point middle = trace.line.meet(line);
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
              .mapToDouble(trace -> (trace.from.share(coordinate) + trace.to.share(coordinate)) / 2)
              .sorted()
              .toArray();
      Exact level = Exact.of(-(0.382 * middles[count / 2 - 1] + 0.618 * middles[count / 2 + 1]));
      Exact[] coefficients = {level, level, level};
      coefficients[coordinate] = level.plus(Exact.ONE);
      Line line = new Line(coefficients);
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
                new Node(),
                new ArrayList<>(),
                new ArrayList<>(),
                traces.get(0),
                new ArrayList<>(cell.covers)),
            new Cell(new Node(), new ArrayList<>(), new ArrayList<>(), traces.get(1), cell.covers));
    cell.node.line = positive.line;
    cell.node.halves = List.of(halves.get(0).node, halves.get(1).node);
    int[] sides = cell.corners.stream().mapToInt(positive.line::side).toArray();
    for (int i = 0; i < sides.length; i++) {
      Border border = cell.borders.get(i);
      int next = sides[(i + 1) % sides.length];
      Point middle = sides[i] * next < 0 ? border.line.meet(positive.line) : null;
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
    cell.node.piece = piece;
    pieces.put(piece, cell.corners);
    for (int i = 0; i < cell.corners.size(); i++) {
      Border border = cell.borders.get(i);
      if (border.along >= 0) {
        double from = cell.corners.get(i).share(border.along);
        double to = cell.corners.get((i + 1) % cell.corners.size()).share(border.along);
        border.stretches.add(new Stretch(piece, Math.min(from, to), Math.max(from, to)));
      }
    }
  }
}
