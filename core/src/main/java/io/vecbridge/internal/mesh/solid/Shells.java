package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.mesh.DisjointSets;
import io.vecbridge.internal.mesh.MeshTopology;
import io.vecbridge.internal.read.Input;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Finds shells of which every closed surface of a mesh's sheets is a sum, whatever their winding.
 *
 * <p>Around each junction, the side of a sheet is joined to the side of the next that faces it. The
 * joined sides always close, and where parts only touch they are the walls of one cell. Where parts
 * overlap, some closed surfaces can be missed. Further rounds and then elimination find those. So
 * the angles need not be exact: they choose among the shells, but do not change what those enclose
 * together.
 */
final class Shells {
  /**
   * Each sheet is turned to its front by up to this angle, to part those in one plane alike at all
   * junctions.
   */
  private static final double TIE_BREAK = 1e-7;

  /** Only shells of so few sheets are {@linkplain #simplify simplified}, which bounds the work. */
  private static final int FEW_SHEETS = 16;

  private static final Comparator<Shell> LARGEST_FIRST =
      Comparator.comparingDouble(shell -> -shell.volume);

  final List<Shell> all = new ArrayList<>();

  /** The sheets that belong to a shell, or are walls within one. */
  final BitSet closed = new BitSet();

  private final Sheets sheets;

  /** The sheets that may still close in a way that no sum of the shells so far does. */
  private final BitSet rest = new BitSet();

  Shells(Sheets sheets) {
    this.sheets = sheets;
    List<Shell> sound = SoundWinding.find(sheets, closed);
    rest.set(0, sheets.all.size());
    rest.andNot(closed);
    Random random = new Random(0);
    for (int before = -1; !rest.isEmpty() && before != rest.cardinality(); ) {
      before = rest.cardinality();
      takeCells(random.doubles(sheets.all.size(), 0, TIE_BREAK).toArray());
      dropDangling();
    }
    eliminate();
    all.sort(LARGEST_FIRST);
    simplify();
    all.forEach(shell -> Arrays.stream(shell.sheets).forEach(closed::set));
    all.addAll(sound);
    all.sort(LARGEST_FIRST);
  }

  /**
   * Takes the walls of each cell, and gives up the sheet through which a search first comes to it.
   */
  private void takeCells(double[] ties) {
    // The front of sheet i is 2i, and its back 2i + 1.
    DisjointSets cells = new DisjointSets(2 * sheets.all.size());
    for (int[] junction : sheets.junctions) {
      int[] entries =
          Arrays.stream(junction).filter(entry -> rest.get(sheets.sheet(entry))).toArray();
      if (entries.length > 0) {
        joinAround(entries, ties, cells);
      }
    }
    Map<Integer, Shell> walls = new TreeMap<>();
    for (int[] sides :
        cells.groups(side -> rest.get(side / 2) && cells.root(side) != cells.root(side ^ 1))) {
      Map<Integer, Integer> members = new TreeMap<>();
      Arrays.stream(sides).forEach(side -> members.put(side / 2, side % 2 == 0 ? -1 : 1));
      walls.put(cells.root(sides[0]), new Shell(sheets.all, members));
    }
    boolean isFirstRound = all.isEmpty();
    for (int start : List.copyOf(walls.keySet())) {
      List<Shell> found = new ArrayList<>();
      Optional.ofNullable(walls.remove(start)).ifPresent(found::add);
      for (int i = 0; i < found.size(); i++) {
        for (int sheet : found.get(i).sheets) {
          for (int side = 2 * sheet; side < 2 * sheet + 2; side++) {
            Shell next = walls.remove(cells.root(side));
            if (next != null) {
              found.add(next);
              rest.clear(sheet);
            }
          }
        }
      }
      // The outside is the sum of the others. It is kept once, as the host of the rooms among them.
      found.sort(LARGEST_FIRST);
      all.addAll(
          found.isEmpty() || (isFirstRound && found.size() > 2)
              ? found
              : found.subList(1, found.size()));
    }
  }

  private void joinAround(int[] junction, double[] ties, DisjointSets cells) {
    MeshTopology topology = sheets.topology;
    int first = Sheets.side(junction[0]);
    double[] along = way(topology.tail(first), topology.head(first));
    double[] x = Input.ARRAYS.cross(along, way(topology.tail(first), topology.apex(first)));
    double[] angles = new double[junction.length];
    for (int i = 0; junction.length > 2 && i < junction.length; i++) {
      int side = Sheets.side(junction[i]);
      double[] y = Input.ARRAYS.cross(along, way(topology.tail(side), topology.apex(side)));
      double sine = (junction[0] < 0 ? -1 : 1) * Input.ARRAYS.dot(along, Input.ARRAYS.cross(x, y));
      // The turn starts at −1, where no likely sheet lies.
      angles[i] =
          (Math.atan2(sine, Input.ARRAYS.dot(x, y)) + 1 + 2 * Math.PI) % (2 * Math.PI)
              + sheets.flow(junction[i]) * ties[sheets.sheet(junction[i])];
    }
    Integer[] order = new Integer[junction.length];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparingDouble(i -> angles[i]));
    for (int i = 0; i < order.length; i++) {
      int entry = junction[order[i]];
      int next = junction[order[(i + 1) % order.length]];
      cells.join(
          2 * sheets.sheet(entry) + (sheets.flow(entry) > 0 ? 0 : 1),
          2 * sheets.sheet(next) + (sheets.flow(next) > 0 ? 1 : 0),
          false);
    }
  }

  /** The direction from one vertex to another. */
  private double[] way(int from, int to) {
    double[] xyz = sheets.topology.faces.xyz;
    double[] way = new double[3];
    Arrays.setAll(way, axis -> xyz[3 * to + axis] / 2 - xyz[3 * from + axis] / 2);
    return Objects.requireNonNullElse(Input.ARRAYS.normalizeOrNull(way, way), way);
  }

  /** Drops, over and over, the sheets that end on nothing. */
  private void dropDangling() {
    List<List<int[]>> rims =
        Stream.<List<int[]>>generate(ArrayList::new).limit(sheets.all.size()).toList();
    for (int[] junction : sheets.junctions) {
      for (int entry : junction) {
        if (junction.length > 1 && rest.get(sheets.sheet(entry))) {
          rims.get(sheets.sheet(entry)).add(junction);
        }
      }
    }
    Deque<int[]> pending = new ArrayDeque<>(sheets.junctions);
    while (!pending.isEmpty()) {
      int count = 0;
      int last = 0;
      for (int entry : pending.remove()) {
        if (rest.get(sheets.sheet(entry))) {
          last = sheets.sheet(entry);
          count++;
        }
      }
      if (count == 1) {
        rest.clear(last);
        pending.addAll(rims.get(last));
      }
    }
  }

  /**
   * Gaussian elimination. A sum of sheets has its factors at keys below 0, and its rim from 0 on.
   */
  private void eliminate() {
    Map<Integer, TreeMap<Integer, Integer>> sums = new TreeMap<>();
    rest.stream().forEach(sheet -> sums.put(sheet, new TreeMap<>(Map.of(~sheet, 1))));
    // In a sweep along x, the sums stay short.
    List<int[]> junctions = new ArrayList<>(rest.isEmpty() ? List.of() : sheets.junctions);
    junctions.sort(
        Comparator.comparingDouble(
            junction -> sheets.all.get(sheets.sheet(junction[0])).center[0]));
    for (int junction = 0; junction < junctions.size(); junction++) {
      for (int entry : junctions.get(junction)) {
        TreeMap<Integer, Integer> sum = sums.get(sheets.sheet(entry));
        if (sum != null) {
          add(sum, junction, sheets.flow(entry));
        }
      }
    }
    Map<Integer, TreeMap<Integer, Integer>> pivots = new HashMap<>();
    for (TreeMap<Integer, Integer> sum :
        sums.values().stream().sorted(Comparator.comparing(TreeMap::lastKey)).toList()) {
      while (sum.lastKey() >= 0) {
        int key = sum.lastKey();
        TreeMap<Integer, Integer> pivot = pivots.putIfAbsent(key, sum);
        if (pivot == null) {
          break;
        }
        int factor = -sum.lastEntry().getValue() / pivot.lastEntry().getValue();
        for (Map.Entry<Integer, Integer> term : pivot.entrySet()) {
          add(sum, term.getKey(), Math.multiplyExact(factor, term.getValue()));
        }
        if (sum.containsKey(key)) {
          // A remainder is the next divisor, as in Euclid's method.
          pivots.put(key, sum);
          sum = pivot;
        }
      }
      if (sum.lastKey() < 0) {
        Map<Integer, Integer> members = new TreeMap<>();
        sum.forEach((key, factor) -> members.put(~key, factor));
        all.add(new Shell(sheets.all, members));
      }
    }
  }

  /**
   * Where a part shares a face with one within it, the cell between them is no part, and its walls
   * wind both ways. So a shell gives way to its sum with a smaller one, if that has less area. The
   * largest of a component stays, as it is the host of the rooms between parts.
   */
  private void simplify() {
    Map<Integer, Shell> largest = new HashMap<>();
    all.forEach(shell -> largest.putIfAbsent(sheets.components.root(shell.sheets[0]), shell));
    all.sort(Comparator.comparingDouble(shell -> shell.area));
    Map<Integer, Shell> smallest = new HashMap<>();
    for (int i = 0; i < all.size(); i++) {
      Shell shell = all.get(i);
      boolean stays =
          shell.sheets.length > FEW_SHEETS
              || shell.equals(largest.get(sheets.components.root(shell.sheets[0])));
      for (int k = 0; !stays && k < shell.sheets.length; k++) {
        Shell other = smallest.get(shell.sheets[k]);
        Map<Integer, Integer> sum =
            other != null && other.area < shell.area
                ? shell.without(shell.sheets[k], other)
                : Map.of();
        Shell simpler = sum.isEmpty() ? shell : new Shell(sheets.all, sum);
        if (simpler.area < shell.area) {
          shell = simpler;
          k = -1;
        }
      }
      all.set(i, shell);
      for (int sheet : shell.sheets) {
        smallest.putIfAbsent(sheet, shell);
      }
    }
  }

  /** Adds to the count of a key, and keeps no count of 0. */
  static <K> void add(Map<K, Integer> counts, K key, int step) {
    if (counts.merge(key, step, Integer::sum) == 0) {
      counts.remove(key);
    }
  }
}
