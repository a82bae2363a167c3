package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static io.vecbridge.Solids.cuboid;
import static io.vecbridge.Solids.scrambled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Solids;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Volumes by both rules where parts overlap, touch, are inverted or are there twice. */
class OverlappingPartsTest {
  @SafeVarargs
  private static Mesh of(List<double[]>... parts) {
    List<double[]> all = new ArrayList<>();
    for (List<double[]> part : parts) {
      all.addAll(part);
    }
    return Mesh.of(all);
  }

  private static List<double[]> reversed(List<double[]> corners) {
    List<double[]> reversed = new ArrayList<>(corners);
    Collections.reverse(reversed);
    return reversed;
  }

  /** With each triangle facing away from the middle. */
  static List<double[]> outward(List<double[]> corners) {
    double[] middle = Box.bounding(corners).center(D);
    List<double[]> result = new ArrayList<>(corners);
    for (int i = 0; i < result.size(); i += 3) {
      if (HalfSpace.through(result.get(i), result.get(i + 1), result.get(i + 2)).contains(middle)) {
        Collections.swap(result, i, i + 1);
      }
    }
    return result;
  }

  private static List<double[]> cube(double from, double to) {
    return outward(cuboid(p(from, from, from), p(to, to, to)));
  }

  private static void assertVolumes(Mesh mesh, double evenOdd, double filled) {
    assertThat(mesh.volume()).isCloseTo(evenOdd, within(1e-12 * evenOdd));
    assertThat(mesh.filled().volume()).isCloseTo(filled, within(1e-12 * filled));
  }

  @Test
  void partsThatOverlap() {
    assertVolumes(
        of(outward(cuboid(p(0, 0, 3), p(4, 4, 4))), outward(cuboid(p(1, 1, 0), p(2, 2, 3.001)))),
        18.999,
        19);
    assertVolumes(of(cube(0, 2), cube(1, 3)), 14, 15);
    assertThat(of(cube(0, 1), cube(0.1, 1.1)).centroid(D))
        .containsExactly(p(0.55, 0.55, 0.55), within(1e-12));
    List<double[]> row =
        IntStream.range(0, 4)
            .mapToObj(x -> outward(cuboid(p(x * 0.7f - 0.35f, 0, 0), p(x * 0.7f + 0.35f, 1, 1))))
            .flatMap(List::stream)
            .toList();
    assertThat(of(row).volume()).isCloseTo(2.8, within(1e-6));
    assertThat(of(row).filled().volume()).isCloseTo(2.8, within(1e-6));
    double ulp = Math.ulp(2.0);
    assertVolumes(of(cube(1, 2), cube(1 + ulp, 2 + ulp)), 6 * ulp, 1);
    assertVolumes(
        of(cube(0, 2), cube(1, 3), cube(1e15, 1e15 + 2), cube(1e15 + 1, 1e15 + 3)), 28, 30);
  }

  /**
   * Many faces lie on each other, with their outlines and diagonals crossing. The oracle counts the
   * boxes over each unit cell.
   */
  @Property(seed = "4", tries = 12)
  void boxesThatSharePlanes(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 12;
    List<double[]> corners = new ArrayList<>();
    int[] counts = new int[n * n];
    for (int box = 0; box < n; box++) {
      boolean stairs = seed % 3 == 0;
      int x = stairs ? box : random.nextInt(n / 2);
      int z = stairs ? 0 : random.nextInt(n / 2);
      int endX = stairs ? n : random.nextInt(n / 2, n) + 1;
      int endZ = stairs ? box + 1 : random.nextInt(n / 2, n) + 1;
      corners.addAll(outward(cuboid(p(x, 0, z), p(endX, 10, endZ))));
      IntStream.range(0, n * n)
          .filter(cell -> cell % n >= x && cell % n < endX && cell / n >= z && cell / n < endZ)
          .forEach(cell -> counts[cell]++);
    }
    // A shear keeps the volume and the planes, and mirroring turns the faces over.
    Mesh mesh =
        Mesh.of(
            seed % 2 == 0
                ? corners
                : corners.stream().map(c -> p(c[0] + c[1], -c[1] - 2 * c[2], c[2])).toList());
    double odd = 10.0 * IntStream.of(counts).filter(count -> count % 2 == 1).count();
    assertThat(mesh.volume()).isCloseTo(odd, within(1e-12 * odd));
    double moment =
        IntStream.range(0, n * n)
            .mapToDouble(cell -> counts[cell] % 2 * 10 * (Math.floorDiv(cell, n) + 0.5))
            .sum();
    assertThat(mesh.centroid(D)[2]).isCloseTo(moment / odd, within(1e-11));
  }

  /**
   * Cubes that double in size make a tree far deeper than a ray keeps track of. An outlier makes
   * the slabs seem few along their stack, so a ray that way gives up.
   */
  @Test
  void containmentInDeepTreesAndAmongSlabs() {
    List<double[]> nested = new ArrayList<>();
    List<double[]> slabs = new ArrayList<>(outward(cuboid(p(0, 0, 0), p(1, 1, 1))));
    slabs.replaceAll(c -> p(c[0] - 1e6, c[1] + 1e6, c[2]));
    slabs.addAll(slabs.stream().map(c -> p(-c[0], -c[1], c[2])).toList());
    for (int i = 0; i < 300; i++) {
      nested.addAll(cube(-Math.scalb(1.0, i), Math.scalb(1.0, i)));
      slabs.addAll(outward(cuboid(p(0, 0, i), p(50, 50, i + 0.5))));
    }
    Mesh onion = Mesh.of(nested);
    Mesh stack = Mesh.of(slabs);
    for (int i = 1; i < 300; i++) {
      assertThat(onion.contains(p(0.25, Math.scalb(0.75, i), 0))).isEqualTo(i % 2 == 1);
      assertThat(onion.locate(p(0.25, 0, Math.scalb(1.0, i)))).isEqualTo(Location.BOUNDARY);
      assertThat(stack.locate(p(20, 20, i + 0.25))).isEqualTo(Location.INSIDE);
      assertThat(stack.locate(p(20, 30, i + 0.5))).isEqualTo(Location.BOUNDARY);
      assertThat(stack.locate(p(20, 30, i - 0.25))).isEqualTo(Location.OUTSIDE);
    }
  }

  @Test
  void invertedPartsCavitiesAndDoubleSides() {
    assertVolumes(of(reversed(cube(0, 2)), reversed(cube(1, 3))), 14, 15);
    assertVolumes(of(cube(0, 2), reversed(cube(1, 3))), 14, 15);
    assertVolumes(of(cube(0, 4), cube(1, 2)), 63, 64);
    assertVolumes(of(cube(0, 4), reversed(cube(1, 2))), 63, 63);
    assertVolumes(of(reversed(cube(0, 4)), cube(1, 2)), 63, 63);
    assertVolumes(of(cube(0, 5), reversed(cube(1, 4)), cube(2, 3)), 99, 99);
    assertVolumes(of(cube(-9, -4), reversed(cube(0, 4)), cube(1, 2)), 188, 188);
    assertVolumes(of(cube(0, 1), reversed(cube(0, 1))), 0, 1);
    assertVolumes(of(cube(0, 1), cube(0, 1)), 0, 1);
    assertThat(of(cube(0, 1), reversed(cube(0, 1))).filled().locate(p(0.5, 0.5, 0.5)))
        .isEqualTo(Location.INSIDE);
    // Mirrored, its back has the other diagonals.
    assertVolumes(
        of(
            cube(-1, 1),
            cube(-1, 1).stream()
                .map(c -> p(-c[1], c[0], c[2]))
                .map(c -> p(c[0], c[1], -c[2]))
                .toList()),
        0,
        8);
    List<double[]> slant = points(3, 6, 0, 0, 0, 6, 0, 0, 0, 6);
    List<double[]> wedge =
        points(3, 0, 0, 0, 0, 6, 0, 6, 0, 0, 0, 0, 0, 6, 0, 0, 0, 0, 6, 0, 6, 0, 0, 0, 0, 0, 0, 6);
    assertVolumes(of(wedge, slant, slant, reversed(slant)), 36, 36);
    List<double[]> fin = points(3, -1, 1, 2, 1, 1, 2, 1, 3, 2);
    assertVolumes(of(cube(0, 2), fin, reversed(fin)), 8, 8);
    List<double[]> oneFlipped = cube(0, 2);
    Collections.swap(oneFlipped, 0, 1);
    assertVolumes(of(oneFlipped, cube(1, 3)), 14, 15);
  }

  /** Cells of a grid know the answer, and a whole matrix slants them without rounding. */
  @Property(seed = "1", tries = 150)
  void boxesOnAGrid(@ForAll long seed) {
    Random random = new Random(seed);
    Affine map =
        random.nextBoolean()
            ? Affine.identity(3)
            : Affine.of(new double[][] {{1, 2, 0, 1e6}, {1, 3, 1, 0}, {0, 1, 2, -7}});
    List<Box> boxes =
        Stream.generate(() -> random.ints(3, 0, 4).asDoubleStream().toArray())
            .map(min -> Box.of(min, D.add(min, random.ints(3, 1, 4).asDoubleStream().toArray())))
            .distinct()
            .limit(random.nextInt(1, 9))
            .toList();
    List<double[]> corners =
        boxes.stream()
            .flatMap(box -> outward(cuboid(box.min(D), box.max(D))).stream())
            .map(c -> map.apply(D, c))
            .toList();
    Mesh evenOdd = Mesh.of(scrambled(corners, random));
    Mesh filled = Mesh.of(corners).filled();
    for (Mesh mesh : List.of(evenOdd, filled)) {
      double[] sum = new double[3];
      int count = 0;
      for (int i = 0; i < 216; i++) {
        double[] middle = p(i % 6 + 0.5, Math.floorDiv(i, 6) % 6 + 0.5, Math.floorDiv(i, 36) + 0.5);
        long around = boxes.stream().filter(box -> box.contains(middle)).count();
        boolean inside = mesh.equals(filled) ? around > 0 : around % 2 == 1;
        assertThat(mesh.contains(map.apply(D, middle))).isEqualTo(inside);
        D.addScaled(sum, middle, inside ? 1 : 0, sum);
        count += inside ? 1 : 0;
      }
      assertThat(mesh.volume()).isCloseTo(count, within(1e-10));
      assertThat(mesh.centroid(D))
          .containsExactly(map.apply(D, D.scale(sum, 1.0 / count)), within(1e-9));
    }
  }

  /**
   * On so small a grid, faces lie in one plane, and edges cross at vertices and run along faces.
   */
  @Property(seed = "3", tries = 300)
  void theTwoRulesAgreeOnThreeTetrahedra(@ForAll long seed) {
    Random random = new Random(seed);
    double step = random.nextBoolean() ? 1 : 0.1;
    List<List<double[]>> parts =
        Stream.generate(() -> points(3, random.ints(12, 1, 4).asDoubleStream().toArray()))
            .filter(c -> Solids.volume(c.get(0), c.get(1), c.get(2), c.get(3)).signum() > 0)
            .map(
                c ->
                    IntStream.of(0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3)
                        .mapToObj(i -> D.scale(c.get(i), step))
                        .toList())
            .limit(3)
            .toList();
    // By inclusion and exclusion, odd = 4 (all three) - 2 (each two) + (each one), for unions.
    double expected = 4 * of(parts.get(0), parts.get(1), parts.get(2)).filled().volume();
    for (int i = 0; i < 3; i++) {
      expected +=
          of(parts.get(i)).volume()
              - 2 * of(parts.get(i), parts.get((i + 1) % 3)).filled().volume();
    }
    assertThat(of(parts.get(0), parts.get(1), parts.get(2)).volume())
        .isCloseTo(expected, within(1e-11 * Math.pow(step, 3)));
  }

  /** Sums the lengths inside along lines in z, which rays measure. */
  private static double byScanLines(Mesh mesh, int steps) {
    Box box = mesh.bounds();
    double sum = 0;
    for (int i = 0; i < steps * steps; i++) {
      double x = box.min(0) + box.size(0) * (i % steps + 0.4871) / steps;
      double y = box.min(1) + box.size(1) * (Math.floorDiv(i, steps) + 0.5237) / steps;
      for (double z = box.min(2) - 1; ; ) {
        double next =
            Ray.of(D, p(x, y, z + 1e-9), p(0, 0, 1))
                .cast(mesh)
                .map(hit -> hit.position()[2])
                .orElse(Double.NaN);
        if (Double.isNaN(next)) {
          break;
        }
        sum += mesh.contains(D, p(x, y, (z + next) / 2)) ? next - z : 0;
        z = next;
      }
    }
    return sum * box.size(0) * box.size(1) / steps / steps;
  }

  @Property(seed = "2", tries = 6)
  void aSurfaceThatPassesThroughItself(@ForAll long seed) {
    Random random = new Random(seed);
    Mesh ball = Solids.blob(4, 0).welded(1e-9);
    List<double[]> shaken =
        Stream.generate(() -> random.doubles(3, -1, 1).toArray())
            .limit(ball.vertices().size())
            .toList();
    Mesh tangle = Mesh.of(shaken, ball.indices());
    // Turned by a quarter, other axes lead the probes and other traces come first.
    Mesh turned = Mesh.of(shaken.stream().map(c -> p(c[2], -c[1], c[0])).toList(), ball.indices());
    assertVolumes(turned, tangle.volume(), tangle.filled().volume());
    assertThat(tangle.volume()).isCloseTo(byScanLines(tangle, 70), within(0.01));
    assertThat(tangle.filled().volume()).isCloseTo(byScanLines(tangle.filled(), 70), within(0.01));
  }

  private static List<double[]> cylinder(
      int sides, double radius, double from, double to, double twist) {
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < sides; i++) {
      double[] a =
          p(
              radius * Math.cos((i + twist) * 2 * Math.PI / sides),
              radius * Math.sin((i + twist) * 2 * Math.PI / sides));
      double[] b =
          p(
              radius * Math.cos(((i + 1) % sides + twist) * 2 * Math.PI / sides),
              radius * Math.sin(((i + 1) % sides + twist) * 2 * Math.PI / sides));
      corners.addAll(
          points(
              3, 0, 0, from, b[0], b[1], from, a[0], a[1], from, 0, 0, to, a[0], a[1], to, b[0],
              b[1], to, a[0], a[1], from, b[0], b[1], from, b[0], b[1], to, a[0], a[1], from, b[0],
              b[1], to, a[0], a[1], to));
    }
    return corners;
  }

  @Test
  void cylindersWithFansForCaps() {
    double disc = 100 * Math.sin(Math.PI / 100);
    List<double[]> base = cylinder(200, 1, 0, 1, 0);
    assertVolumes(of(base, cylinder(200, 1, 1, 2, 0)), 2 * disc, 2 * disc);
    assertVolumes(of(base, cylinder(200, 1, 1, 2, 0.3)), 2 * disc, 2 * disc);
    assertVolumes(of(base, cylinder(200, 0.5, 0.5, 2, 0.3)), 1.125 * disc, 1.25 * disc);
    assertVolumes(of(cube(-2, 2), cylinder(200, 1, 2, 3, 0.1)), 64 + disc, 64 + disc);
    assertVolumes(of(cube(-2, 2), cylinder(200, 1, 1, 2, 0.1)), 64 - disc, 64);
    Affine turn = Affine.rotation(p(1, 2, 3), 1);
    List<double[]> turned =
        Stream.concat(cylinder(24, 1, 0, 1, 0).stream(), cylinder(24, 1, 1, 2, 0.3).stream())
            .map(c -> turn.apply(D, c))
            .toList();
    assertVolumes(of(turned), 24 * Math.sin(Math.PI / 12), 24 * Math.sin(Math.PI / 12));
  }

  /**
   * Adds a rectangle at z = 8 in n × n cells, seen from above or below, split by either diagonal.
   */
  private static void addSheet(List<double[]> corners, double[] r, int n, boolean up) {
    for (int cell = 0; cell < n * n; cell++) {
      double[][] c = new double[4][];
      for (int k = 0; k < 4; k++) {
        int i = cell % n + (k == 1 || k == 2 ? 1 : 0);
        int j = cell / n + k / 2;
        c[k] = p(r[0] + r[2] * i / n, r[1] + r[3] * j / n, 8);
      }
      (up ? IntStream.of(0, 1, 2, 0, 2, 3) : IntStream.of(1, 0, 3, 1, 3, 2))
          .forEach(k -> corners.add(c[k]));
    }
  }

  /** It fills whole subtrees in the plane of the large face, which must still find its rim. */
  @Test
  void aSmallFineSheetOnALargeFaceAddsNoVolume() {
    List<double[]> cube = new ArrayList<>(Solids.cuboid(p(0, 0, 0), p(8, 8, 8)).subList(0, 30));
    addSheet(cube, p(0, 0, 8, 8), 1, true);
    List<double[]> sheet = new ArrayList<>();
    addSheet(sheet, p(5, 1, 2, 2), 8, true);
    addSheet(sheet, p(5, 1, 2, 2), 8, false);
    assertVolumes(of(cube, sheet), 512, 512);
    assertVolumes(of(sheet, cube), 512, 512);
  }

  /** Their two sides are split differently, so they do not cancel triangle by triangle. */
  @Test
  void doubleSidedSheetsOnACubeAddNoVolume() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      List<double[]> corners =
          new ArrayList<>(Solids.cuboid(p(0, 0, 0), p(8, 8, 8)).subList(0, 30));
      addSheet(corners, p(0, 0, 8, 8), 1 << (trial % 4), true);
      for (int sheet = 0; sheet <= trial % 3; sheet++) {
        double[] r =
            p(
                random.nextInt(-8, 28) / 4.0,
                random.nextInt(-8, 28) / 4.0,
                random.nextInt(1, 24) / 4.0,
                random.nextInt(1, 24) / 4.0);
        int n = 1 << random.nextInt(3);
        addSheet(corners, r, n, true);
        addSheet(corners, r, n, false);
      }
      assertVolumes(Mesh.of(corners), 512, 512);
      // Flipped at random, a sheet is no longer double-sided, so only the even-odd rule closes it.
      assertThat(Mesh.of(Solids.scrambled(corners, random)).volume()).isCloseTo(512, within(1e-10));
    }
  }
}
