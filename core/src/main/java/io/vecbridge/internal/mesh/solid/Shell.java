package io.vecbridge.internal.mesh.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sheets that close together, each with a factor that makes the whole face outward. */
final class Shell {
  final int[] sheets;
  final int[] factors;
  final double volume;
  final double area;

  /** 1 if most of its area is there only facing outward, −1 if only inward, and otherwise 0. */
  final int facing;

  /** Takes the factors by the numbers of one or more sheets, in order, up to a common sign. */
  Shell(List<Sheet> all, Map<Integer, Integer> members) {
    sheets = new int[members.size()];
    factors = new int[sheets.length];
    double cones = 0;
    double size = 0;
    double forward = 0;
    double backward = 0;
    int count = 0;
    for (Map.Entry<Integer, Integer> member : members.entrySet()) {
      int factor = member.getValue();
      sheets[count] = member.getKey();
      factors[count++] = factor;
      Sheet sheet = all.get(member.getKey());
      cones += factor * sheet.volume(all.get(sheets[0]).center);
      size += sheet.area;
      forward += factor > 0 ? sheet.forward : sheet.backward;
      backward += factor > 0 ? sheet.backward : sheet.forward;
    }
    int sign = cones < 0 ? -1 : 1;
    Arrays.setAll(factors, i -> sign * factors[i]);
    volume = Math.abs(cones);
    area = size;
    facing = forward > area / 2 ? sign : backward > area / 2 ? -sign : 0;
  }

  /** Returns the factors of its sum with the multiple of another shell that cancels one sheet. */
  Map<Integer, Integer> without(int sheet, Shell other) {
    int own = factors[Arrays.binarySearch(sheets, sheet)];
    int multiple = -own / other.factors[Arrays.binarySearch(other.sheets, sheet)];
    Map<Integer, Integer> sum = new TreeMap<>();
    for (int i = 0; i < sheets.length; i++) {
      sum.put(sheets[i], factors[i]);
    }
    for (int i = 0; i < other.sheets.length; i++) {
      Shells.add(sum, other.sheets[i], multiple * other.factors[i]);
    }
    return sum;
  }

  /** Takes a triangle, and the factor that makes it face out of a shell. */
  interface TriangleVisitor {
    void visit(int triangle, int factor);
  }

  void forEachTriangle(Sheets all, TriangleVisitor visitor) {
    for (int i = 0; i < sheets.length; i++) {
      for (int triangle : all.all.get(sheets[i]).triangles) {
        visitor.visit(triangle, factors[i] * (int) all.signs[triangle]);
      }
    }
  }
}
