package io.vecbridge.internal.mesh.volume;

import io.vecbridge.internal.math.Exact;
import io.vecbridge.internal.mesh.DisjointSets;
import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.MeshTopology;
import io.vecbridge.internal.mesh.volume.FaceCut.Stretch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A closed surface as patches: whole triangles and pieces of cut ones, joined where nothing else
 * touches them. One probe tells what lies on both sides of a patch. A whole triangle is the member
 * with its own number.
 */
final class Patches {
  final Faces faces;
  final long[] weights;
  final byte[] axes;
  final Contacts contacts;

  /** The triangles that are cut. */
  final Map<Integer, FaceCut> cut = new TreeMap<>();

  private final LongPredicate inside;
  private final DisjointSets members;

  // Per root that is probed, the winding numbers in front and behind, and Probe.layers.
  private final BitSet probed = new BitSet();
  private final long[] fronts;
  private final long[] backs;
  private final int[] layers;

  /** Takes weights that close the surface, and which of their sums are inside. */
  Patches(Faces faces, long[] given, LongPredicate inside) {
    this.inside = inside;
    this.faces = faces;
    MeshTopology topology = new MeshTopology(faces);
    weights = topology.merged(given, -1);
    contacts = new Contacts(topology, weights);
    axes = contacts.axes;
    members = new DisjointSets(weights.length);
    contacts.cuts.forEach(
        (triangle, cuts) ->
            cut.put(triangle, new FaceCut(faces, triangle, contacts, cuts, members)));
    cut.values().removeIf(face -> !face.isCut);
    BitSet isCut = new BitSet();
    cut.keySet().forEach(isCut::set);
    for (int side = 0; side < 3 * weights.length; side++) {
      int other = contacts.across(side);
      if (other > side) {
        boolean flipped = topology.tail(side) == topology.tail(other);
        if (isCut.get(side / 3) || isCut.get(other / 3)) {
          FaceCut.join(stretches(side, false), stretches(other, !flipped), flipped, members);
        } else {
          members.join(side / 3, other / 3, flipped);
        }
      }
    }
    fronts = new long[members.size()];
    backs = new long[fronts.length];
    layers = new int[fronts.length];
    probeAll(isCut);
  }

  private List<Stretch> stretches(int side, boolean reversed) {
    FaceCut face = cut.get(side / 3);
    return face == null
        ? List.of(new Stretch(side / 3, 0, 1))
        : face.stretches(side % 3).stream()
            .map(s -> reversed ? new Stretch(s.piece(), 1 - s.to(), 1 - s.from()) : s)
            .toList();
  }

  /**
   * A probe ends at the first patch that is known, so in a random order they cross O(log n) each.
   */
  private void probeAll(BitSet isCut) {
    Random random = new Random(0);
    List<Runnable> probes = new ArrayList<>();
    for (int triangle = 0; triangle < weights.length; triangle++) {
      int own = triangle;
      if (weights[own] != 0 && !isCut.get(own) && members.root(own) == own) {
        probes.add(() -> probe(own, own, FaceCut.WHOLE, random));
      }
    }
    cut.forEach(
        (triangle, face) ->
            face.pieces.forEach(
                (piece, corners) -> {
                  if (members.root(piece) == piece) {
                    probes.add(() -> probe(piece, triangle, corners, random));
                  }
                }));
    Collections.shuffle(probes, random);
    probes.forEach(Runnable::run);
  }

  private void probe(int root, int triangle, List<Point> corners, Random random) {
    Exact[] inner = {Exact.ZERO, Exact.ZERO, Exact.ZERO};
    for (Point corner : corners) {
      Exact share = Exact.of(1 + random.nextDouble());
      Arrays.setAll(inner, k -> inner[k].plus(corner.exact[k].times(share)));
    }
    Probe probe = new Probe(this, triangle, inner);
    boolean up = faces.turn(triangle, axes[triangle]) > 0;
    fronts[root] = up ? probe.above : probe.below;
    backs[root] = up ? probe.below : probe.above;
    layers[root] = probe.layers;
    probed.set(root);
  }

  /** Returns the member at a point of a triangle if that is probed already, and otherwise −1. */
  int knownMember(int triangle, Supplier<Exact[]> barycentric) {
    FaceCut face = cut.get(triangle);
    int member = face == null ? triangle : face.pieceAt(new Point(barycentric.get()));
    return member >= 0 && probed.get(members.root(member)) ? member : -1;
  }

  long winding(int member, boolean inFront) {
    return (inFront != members.isFlipped(member) ? fronts : backs)[members.root(member)];
  }

  /**
   * Returns 0 if it bounds nothing or others count instead. Otherwise how many triangles share
   * that, negated if it faces inward.
   */
  int facing(int member) {
    return layers[members.root(member)]
        * ((inside.test(winding(member, false)) ? 1 : 0)
            - (inside.test(winding(member, true)) ? 1 : 0));
  }

  boolean isEmpty() {
    return IntStream.range(0, layers.length).allMatch(member -> facing(member) == 0);
  }
}
