package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.math.Norms;
import io.vecbridge.internal.math.TripleProduct;
import io.vecbridge.internal.mesh.DisjointSets;
import io.vecbridge.internal.mesh.EdgeChain;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshTopology;
import io.vecbridge.internal.mesh.Weld;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Weighs the triangles of a filled mesh. What a shell encloses is solid, unless it is one of the
 * {@link Cavities}. Sheets of no shell are bridged, or are cloth.
 *
 * <p>A sum of weights has three fields. The upper 32 bits are for the shells without a cavity, each
 * with a random factor below 2²⁴. So up to 256 that wind one way around a point never add up to 0,
 * and those that wind both ways do by one chance in 2²⁴. The next 16 count hosts, and the last 16
 * cavities.
 */
final class Filling {
  /** A sheet with less volume than this, beside its area to the power 1.5, is flat. */
  private static final double FLAT = 1e-4;

  /**
   * A gap of this share of the mesh's size comes from rounding to floats: a hundred of their ulps.
   */
  private static final double SEAM = 1e-5;

  private static final int HOST = 1 << 16;

  final long[] weights;

  /** The edges on which the sheets that are bridged end. */
  final EdgeChain rim;

  /** Null if there are no such edges. */
  final @Nullable WindingTree bridged;

  /** Where bridges end: on those edges, and where open sheets wind against each other. */
  final int[] bridgeEnds;

  Filling(MeshTopology topology) {
    Sheets sheets = new Sheets(topology);
    Shells shells = new Shells(sheets);
    BitSet open = openSheets(sheets, shells);
    int[] wound = asWound(sheets, open);
    if (shells.closed.cardinality() < sheets.all.size()) {
      addDoubleSided(sheets, shells.closed, wound);
    }
    long[] odd = Arrays.stream(wound).mapToLong(sign -> sign * Crossings.EVEN_ODD).toArray();
    rim = topology.boundary(odd);
    bridged = rim.cancels() ? null : new WindingTree(topology.faces, wound);
    bridgeEnds =
        bridged == null
            ? new int[0]
            : topology.boundary(Arrays.stream(wound).asLongStream().toArray()).ends();
    // A surface that closes with one side only, as Klein's bottle does, has no other rule.
    weights = bridged == null ? odd : new long[odd.length];
    Cavities cavities = new Cavities(sheets, shells, open, bridged);
    Random random = new Random(0);
    for (Shell shell : shells.all) {
      Integer depth = cavities.depths.get(shell);
      // A bridged cavity cancels its host by their windings.
      long host = bridged != null && shell.facing < 0 ? -HOST : HOST;
      long step = depth != null ? depth : cavities.hosts.contains(shell) ? host : solid(random);
      shell.forEachTriangle(sheets, (triangle, factor) -> weights[triangle] += step * factor);
    }
  }

  /** The sheets that belong to no shell, and are not cloth. */
  private static BitSet openSheets(Sheets sheets, Shells shells) {
    boolean allDoubled =
        sheets.all.stream().noneMatch(sheet -> sheet.forward + sheet.backward > sheet.area / 2);
    BitSet open = new BitSet();
    for (int i = 0; i < sheets.all.size(); i++) {
      Sheet sheet = sheets.all.get(i);
      boolean bent = Math.abs(sheet.volume) > FLAT * Math.pow(sheet.area, 1.5);
      if (sheet.forward + sheet.backward > 0 || (allDoubled && bent)) {
        open.set(i);
      }
    }
    open.andNot(shells.closed);
    return open;
  }

  /** Winds the open sheets as most of their area does, and double-sided ones outward. */
  private static int[] asWound(Sheets sheets, BitSet open) {
    int[] wound = new int[sheets.signs.length];
    for (Sheet sheet : open.stream().mapToObj(sheets.all::get).toList()) {
      int facing = sheet.facing() != 0 ? sheet.facing() : sheet.volume < 0 ? -1 : 1;
      Arrays.stream(sheet.triangles).forEach(t -> wound[t] = facing * (int) sheets.signs[t]);
    }
    return wound;
  }

  /**
   * Adds the double-sided faces that are no cloth: a wall on most of whose edges open sheets end,
   * and a part that would close but for rounding.
   */
  private static void addDoubleSided(Sheets sheets, BitSet closed, int[] wound) {
    long[] doubled = new long[wound.length];
    Arrays.setAll(doubled, t -> sheets.facings[t] == 0 && wound[t] == 0 ? sheets.signs[t] : 0);
    if (Arrays.stream(doubled).allMatch(sign -> sign == 0)) {
      return;
    }
    Faces faces = sheets.topology.faces;
    double[] bounds = faces.tree().bounds();
    MeshTopology topology =
        new MeshTopology(Weld.of(faces, SEAM * Norms.distance(bounds, 0, bounds, 3, 3)));
    DisjointSets walls = Sheets.joined(topology, doubled);
    int[] edges = new int[wound.length];
    int[] votes = new int[wound.length];
    topology.forEachEdge(
        sheets.signs,
        (sides, count) -> {
          int flow = 0;
          int meeting = 0;
          for (int i = 0; i < count; i++) {
            flow += wound[sides[i] / 3] * topology.direction(sides[i]);
            meeting += doubled[sides[i] / 3] != 0 ? 1 : 0;
          }
          for (int i = 0; meeting != 2 && i < count; i++) {
            int t = sides[i] / 3;
            edges[walls.root(t)]++;
            votes[walls.root(t)] -=
                Integer.signum(flow) * topology.direction(sides[i]) * (walls.isFlipped(t) ? -1 : 1);
          }
        });
    TripleProduct cone = new TripleProduct();
    for (int[] wall : walls.groups(t -> doubled[t] != 0)) {
      int root = walls.root(wall[0]);
      double sense = 2 * Math.abs(votes[root]) > edges[root] ? votes[root] : 0;
      for (int t : edges[root] == 0 && !closed.get(sheets.numbers[root]) ? wall : new int[0]) {
        sense +=
            (walls.isFlipped(t) ? -1 : 1) * faces.cone(t, faces.corners[3 * root], cone).value();
      }
      for (int t : wall) {
        wound[t] = (int) Math.signum(sense) * (walls.isFlipped(t) ? -1 : 1);
      }
    }
  }

  /** Returns a weight for a shell without a cavity. */
  static long solid(Random random) {
    return (1L + random.nextInt((1 << 24) - 1)) << 32;
  }

  static boolean isInSolid(long sum) {
    return sum != (int) sum;
  }

  static int hosts(long sum) {
    return ((int) sum - cavities(sum)) >> 16;
  }

  static int cavities(long sum) {
    return (short) sum;
  }

  /** Takes a sum of the weights of a closed mesh, also by the even-odd rule. */
  static boolean isInside(long sum) {
    return isInSolid(sum) || Math.abs(hosts(sum)) > Math.abs(cavities(sum));
  }
}
