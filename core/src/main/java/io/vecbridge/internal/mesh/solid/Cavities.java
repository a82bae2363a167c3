package io.vecbridge.internal.mesh.solid;

import io.vecbridge.internal.mesh.Faces;
import io.vecbridge.internal.mesh.volume.MeshVolume;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which shells are cavities: those that wind against the smallest solid shell around them. A
 * cavity is cut from the shells around it, its hosts, and from no others.
 */
final class Cavities {
  /** A shell with this share of another's volume is a copy of it, not a cavity in it. */
  private static final double SAME_VOLUME = 1 - 1e-12;

  /** Per cavity, how many hosts it takes away. */
  final Map<Shell, Integer> depths = new HashMap<>();

  /** The shells that have a cavity, or an open sheet that may be one. */
  final Set<Shell> hosts = new HashSet<>();

  private final Sheets sheets;
  private final Shells shells;
  private final Faces faces;
  private final Crossings crossings;
  private final @Nullable WindingTree bridged;

  /** Per sheet, the shells that have it and their factors. */
  private final Map<Integer, Map<Shell, Integer>> uses = new HashMap<>();

  Cavities(Sheets sheets, Shells shells, BitSet open, @Nullable WindingTree bridged) {
    this.sheets = sheets;
    this.shells = shells;
    this.bridged = bridged;
    faces = sheets.topology.faces;
    crossings = new Crossings(faces);
    // A shell needs samples only once there is something that it could wind against.
    boolean anyInverted = bridged != null;
    boolean anyUpright =
        bridged != null || shells.all.stream().anyMatch(shell -> shell.facing >= 0);
    for (Shell shell : shells.all) {
      if (shell.facing < 0 ? anyUpright : shell.facing > 0 && anyInverted) {
        classify(shell);
      }
      anyInverted |= shell.facing < 0 && !depths.containsKey(shell);
    }
    for (int sheet : shells.all.isEmpty() ? new int[0] : open.stream().toArray()) {
      Set<Shell> common = null;
      for (double[] sample : Samples.within(new Shell(sheets.all, Map.of(sheet, 1)), sheets)) {
        Map<Shell, Integer> around = common == null || !common.isEmpty() ? around(sample) : null;
        common = around == null ? common : shared(common, around.keySet());
      }
      hosts.addAll(common == null ? Set.of() : common);
    }
  }

  private void classify(Shell shell) {
    // What is made of the shell's own walls cannot lie around it.
    Set<Shell> apart = new HashSet<>();
    for (int i = 0; i < shell.sheets.length; i++) {
      if (sheets.all.get(shell.sheets[i]).facing() * Integer.signum(shell.factors[i])
          == shell.facing) {
        apart.addAll(uses(shell.sheets[i]).keySet());
      }
    }
    Set<Shell> common = null;
    Map<Shell, Integer> met = new HashMap<>();
    boolean inOpenPart = false;
    for (double[] p : Samples.within(shell, sheets)) {
      Map<Shell, Integer> windings = around(p);
      if (windings == null || !windings.containsKey(shell)) {
        continue;
      }
      Set<Shell> around = windings.keySet();
      around.removeAll(apart);
      if (around.stream().noneMatch(other -> opposes(other, shell) && isInnermost(other, around))) {
        if (bridged == null || shell.facing * bridged.winding(p[0], p[1], p[2], 5) > -0.5) {
          return;
        }
        inOpenPart = true;
      }
      windings.forEach((other, winding) -> met.merge(other, Math.abs(winding), Math::max));
      common = shared(common, around);
    }
    if (common != null) {
      cut(shell, common, met, inOpenPart);
    }
  }

  private void cut(
      Shell shell, Set<Shell> common, Map<Shell, Integer> windings, boolean inOpenPart) {
    Set<Shell> met = windings.keySet();
    met.removeIf(depths::containsKey);
    List<Shell> outer = met.stream().filter(common::contains).toList();
    if (!outer.isEmpty()) {
      double least = outer.stream().mapToDouble(other -> other.volume).min().orElseThrow();
      if (shell.volume > SAME_VOLUME * least
          || outer.stream().noneMatch(other -> other.volume == least && opposes(other, shell))) {
        return;
      }
      met.removeIf(other -> outer.stream().noneMatch(host -> areJoined(host, other)));
    } else if (!inOpenPart && !isCovered(shell, met)) {
      return;
    }
    hosts.addAll(met);
    int depth =
        windings.values().stream().mapToInt(winding -> winding).sum() + (inOpenPart ? 1 : 0);
    int taken = common.stream().mapToInt(other -> depths.getOrDefault(other, 0)).sum();
    depths.put(shell, Math.max(0, depth - taken));
  }

  /** A shell with no winding of its own, as a double-sided one, counts as facing outward. */
  private boolean opposes(Shell other, Shell shell) {
    return !depths.containsKey(other) && (other.facing < 0) != (shell.facing < 0);
  }

  /**
   * Of the solid shells of one component, the smallest has the winding of the part that is there.
   */
  private boolean isInnermost(Shell shell, Set<Shell> around) {
    return around.stream()
        .noneMatch(
            other ->
                other.volume < shell.volume
                    && areJoined(shell, other)
                    && !depths.containsKey(other));
  }

  private boolean areJoined(Shell one, Shell other) {
    return sheets.components.root(one.sheets[0]) == sheets.components.root(other.sheets[0]);
  }

  private static Set<Shell> shared(@Nullable Set<Shell> common, Set<Shell> next) {
    next.removeIf(shell -> common != null && !common.contains(shell));
    return next;
  }

  /** Whether the shells that its samples met leave nothing of one uncovered, exactly. */
  private boolean isCovered(Shell shell, Set<Shell> met) {
    Map<Integer, Long> weights = new TreeMap<>();
    Random random = new Random(0);
    for (Shell other : shells.all) {
      if (other.equals(shell) || (met.contains(other) && opposes(other, shell))) {
        long step = other.equals(shell) ? 1 : Filling.solid(random);
        other.forEachTriangle(
            sheets, (triangle, factor) -> weights.merge(triangle, step * factor, Long::sum));
      }
    }
    double[] xyz =
        weights.keySet().stream()
            .flatMapToDouble(t -> IntStream.range(0, 9).mapToDouble(k -> faces.coordinate(t, k)))
            .toArray();
    return MeshVolume.isEmpty(
        new Faces(xyz),
        weights.values().stream().mapToLong(weight -> weight).toArray(),
        sum -> sum != 0 && !Filling.isInSolid(sum));
  }

  private Map<Shell, Integer> uses(int sheet) {
    if (uses.isEmpty()) {
      for (Shell shell : shells.all) {
        for (int i = 0; i < shell.sheets.length; i++) {
          uses.computeIfAbsent(shell.sheets[i], key -> new HashMap<>(4))
              .put(shell, shell.factors[i]);
        }
      }
    }
    return uses.getOrDefault(sheet, Map.of());
  }

  /**
   * The shells around a point, with their winding numbers; or null if it lies on a triangle or
   * beyond the bounds.
   */
  private @Nullable Map<Shell, Integer> around(double[] p) {
    Map<Shell, Integer> windings = new HashMap<>();
    Crossings.Weights tally =
        (triangle, sign) -> {
          int step = sign * (int) sheets.signs[triangle];
          uses(sheets.numbers[triangle])
              .forEach((shell, factor) -> Shells.add(windings, shell, step * factor));
          return 0;
        };
    return crossings.isInBounds(p[0], p[1], p[2]) && crossings.winding(p[0], p[1], p[2], tally) == 0
        ? windings
        : null;
  }
}
