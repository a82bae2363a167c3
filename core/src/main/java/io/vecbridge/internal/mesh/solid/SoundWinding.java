package io.vecbridge.internal.mesh.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Parts that share edges need not be told apart if their winding is sound: it closes as it was
 * given, and has a solid behind every face. It then tells the rooms between them without fail.
 */
final class SoundWinding {
  private SoundWinding() {}

  /** Returns each such component as one shell, and marks its sheets. */
  static List<Shell> find(Sheets sheets, BitSet settled) {
    BitSet open = new BitSet();
    for (int[] junction : sheets.junctions) {
      int flow = 0;
      for (int entry : junction) {
        flow += sheets.flow(entry) * sheets.all.get(sheets.sheet(entry)).copies;
      }
      if (flow != 0) {
        open.set(sheets.components.root(sheets.sheet(junction[0])));
      }
    }
    List<Shell> found = new ArrayList<>();
    for (int[] component :
        sheets.components.groups(sheet -> !open.get(sheets.components.root(sheet)))) {
      Map<Integer, Integer> members = new TreeMap<>();
      Arrays.stream(component)
          .forEach(sheet -> Shells.add(members, sheet, sheets.all.get(sheet).copies));
      Shell shell =
          component.length > 1 && !members.isEmpty() ? new Shell(sheets.all, members) : null;
      if (shell != null
          && isSound(
              sheets, component, shell.factors[0] / sheets.all.get(shell.sheets[0]).copies)) {
        found.add(shell);
        Arrays.stream(component).forEach(settled::set);
      }
    }
    return found;
  }

  /** Takes 1, or −1 if the whole is inverted. */
  private static boolean isSound(Sheets sheets, int[] component, int sense) {
    Crossings crossings = new Crossings(sheets.topology.faces);
    int root = sheets.components.root(component[0]);
    Crossings.Weights weights =
        (triangle, sign) ->
            sheets.components.root(sheets.numbers[triangle]) == root
                ? sign
                    * sheets.signs[triangle]
                    * sense
                    * sheets.all.get(sheets.numbers[triangle]).copies
                : 0;
    for (int number : component) {
      Sheet sheet = sheets.all.get(number);
      int count = sheet.triangles.length;
      for (int i = 0; i < count; i++) {
        if (!Samples.isTaken(i, count)) {
          continue;
        }
        for (double[] p :
            Samples.behind(sheets, sheet.triangles[i], sense * sheet.copies, count > 2 ? 4 : 1)) {
          if (!crossings.isInBounds(p[0], p[1], p[2])
              || crossings.winding(p[0], p[1], p[2], weights) <= 0) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
