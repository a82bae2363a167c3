package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static io.vecbridge.Solids.cuboid;
import static io.vecbridge.Solids.face;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.Affine;
import io.vecbridge.Solids;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What a filled mesh takes for solid, however its triangles are wound and repeated. */
class FilledMeshTest {
  private static final int SIDE = 7;

  @SafeVarargs
  private static List<double[]> all(List<double[]>... parts) {
    List<double[]> all = new ArrayList<>();
    for (List<double[]> part : parts) {
      all.addAll(part);
    }
    return all;
  }

  private static List<double[]> reversed(List<double[]> corners) {
    List<double[]> reversed = new ArrayList<>(corners);
    Collections.reverse(reversed);
    return reversed;
  }

  private static List<double[]> doubled(List<double[]> corners) {
    return all(corners, reversed(corners));
  }

  private static List<double[]> box(double... c) {
    return cuboid(p(c[0], c[1], c[2]), p(c[3], c[4], c[5]));
  }

  private static List<double[]> cube(double from, double to) {
    return box(from, from, from, to, to, to);
  }

  private static List<double[]> flipped(List<double[]> corners, int triangle) {
    List<double[]> flipped = new ArrayList<>(corners);
    Collections.swap(flipped, 3 * triangle, 3 * triangle + 1);
    return flipped;
  }

  @SafeVarargs
  private static Mesh assertVolume(double volume, List<double[]>... parts) {
    List<double[]> corners = new ArrayList<>();
    for (List<double[]> part : parts) {
      corners.addAll(part);
    }
    Mesh mesh = Mesh.of(corners).filled();
    assertThat(mesh.volume()).isCloseTo(volume, within(1e-12 * volume));
    return mesh;
  }

  @Test
  void facesThatAreDoubledFlippedOrRepeated() {
    List<double[]> roof =
        points(
            3, 0, 0, 2, 2, 0, 2, 1, 1, 3, 2, 0, 2, 2, 2, 2, 1, 1, 3, 2, 2, 2, 0, 2, 2, 1, 1, 3, 0,
            2, 2, 0, 0, 2, 1, 1, 3);
    Mesh house = assertVolume(28 / 3.0, cube(0, 2).subList(0, 30), doubled(roof));
    assertThat(house.locate(p(1, 1, 2.5))).isEqualTo(Location.INSIDE);
    assertVolume(2, doubled(cube(0, 1)), doubled(box(0, 0, 0, 2, 1, 1)));
    for (int triangle = 0; triangle < 12; triangle++) {
      assertVolume(2, flipped(cube(0, 1), triangle), box(1, 0, 0, 2, 1, 1));
      assertVolume(8, cube(0, 2), cube(0, 2).subList(3 * triangle, 3 * triangle + 3));
    }
    assertVolume(6, box(0, 1, 0, 1, 2, 2), box(0, 0, 1, 2, 2, 2), reversed(box(1, 1, 0, 2, 2, 2)));
    assertVolume(512, cube(0, 8), doubled(face(p(2, 2, 8), p(5, 6, 8), 2, true)));
  }

  @Test
  void twoTetrahedraOnOneFaceThatCrossEachOther() {
    double[][] c = {p(3, 1, 2), p(2, 3, 1), p(1, 3, 1), p(2, 3, 3), p(3, 1, 1)};
    int[] both = {0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3, 4, 0, 2, 4, 2, 3, 2, 0, 3, 0, 4, 3};
    assertVolume(7 / 9.0, Arrays.stream(both).mapToObj(i -> c[i]).toList());
  }

  @Test
  void aBentDoubledSheetIsClothBesideSingleSidedParts() {
    List<double[]> tent =
        doubled(
            points(
                3, 0, 0, 0, 1, 0, 2, 1, 4, 2, 0, 0, 0, 1, 4, 2, 0, 4, 0, 2, 0, 0, 1, 4, 2, 1, 0, 2,
                2, 0, 0, 2, 4, 0, 1, 4, 2));
    assertThat(assertVolume(1, tent, cube(5, 6)).contains(p(1, 2, 1))).isFalse();
    for (List<double[]> model : List.of(tent, all(tent, doubled(cube(5, 6))))) {
      assertThat(Mesh.of(model).filled().contains(p(1, 2, 1))).isTrue();
      assertThat(Mesh.of(model).filled().isClosed()).isFalse();
    }
    assertVolume(1, doubled(cube(5, 6)), tent.subList(0, 6), reversed(tent.subList(0, 6)));
  }

  @Test
  void aDoubledPartWithACrackIsNoCloth() {
    List<double[]> cracked = cube(0, 2);
    cracked.set(0, p(1e-9, 0, 0));
    Mesh mesh = Mesh.of(all(doubled(cracked), cube(1, 3).subList(0, 33), cube(5, 6))).filled();
    assertThat(List.of(p(0.5, 0.5, 0.5), p(1.5, 1.5, 1.5))).allMatch(mesh::contains);
    Mesh beside = Mesh.of(all(doubled(cracked), cube(5, 6))).filled();
    assertThat(beside.contains(p(1, 1, 1))).isTrue();
    assertThatThrownBy(beside::volume).hasMessageContaining("welded(1e-9)");
    assertThat(beside.welded(1e-9).volume()).isEqualTo(9);
  }

  @Test
  void cavities() {
    assertVolume(56, doubled(cube(0, 4)), reversed(cube(1, 3)));
    assertVolume(64, doubled(cube(0, 4)), cube(1, 3));
    assertVolume(201, cube(0, 6), reversed(cube(1, 3)), reversed(cube(2, 4)));
    assertVolume(214, cube(0, 6), reversed(cube(1, 2)), reversed(box(2, 1, 1, 3, 2, 2)));
    assertVolume(56, cube(0, 4), reversed(cube(0, 2)));
    assertVolume(
        216 - 27,
        cube(0, 6),
        reversed(all(box(1, 1, 1, 2, 4, 4), box(2, 1, 1, 3, 4, 4), box(3, 1, 1, 4, 4, 4))));
    // A rod through it, a hollow island in it, and a hollow part that reaches into it.
    List<double[]> hollow = all(cube(0, 9), reversed(cube(1, 8)));
    assertVolume(386 + 13, hollow, box(4, 4, -3, 5, 5, 12));
    assertVolume(386 + 98, hollow, cube(2, 7), reversed(cube(3, 6)));
    assertVolume(
        386 + 125 - 27 - 16, hollow, box(2, 2, 7, 7, 7, 12), reversed(box(3, 3, 8, 6, 6, 11)));
    // In two parts together: which overlap, share a wall, or leave a slit between all samples.
    List<double[]> tunnel = reversed(box(1, 1, 1, 7, 2, 2));
    assertVolume(72 - 6, box(0, 0, 0, 5, 3, 3), box(4, 0, 0, 8, 3, 3), tunnel);
    assertVolume(72 - 6, box(0, 0, 0, 4, 3, 3), box(4, 0, 0, 8, 3, 3), tunnel);
    assertVolume(72 - 1, box(0, 0, 0, 2, 3, 3), box(2.125, 0, 0, 8, 3, 3), tunnel);
  }

  @Test
  void cavitiesWithinCavitiesAtAnyScale() {
    List<double[]> onion = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      onion.addAll(i % 2 == 0 ? cube(i, 12 - i) : reversed(cube(i, 12 - i)));
    }
    for (double scale : p(1, 0x1p-330, 0x1p330)) {
      double volume = (1728 - 1000 + 512 - 216 + 64 - 8) * scale * scale * scale;
      assertVolume(volume, onion.stream().map(c -> D.scale(c, scale)).toList());
    }
    Mesh far = Mesh.of(onion.stream().map(c -> D.scale(c, 0x1p900)).toList()).filled();
    assertThat(far.contains(D.scale(p(1.5, 6, 6), 0x1p900))).isFalse();
  }

  @Test
  void aFinelySplitInvertedPartThatSticksOutAtItsEnd() {
    Mesh blob = Solids.blob(12, 0);
    List<double[]> ball =
        IntStream.range(0, 3 * blob.triangleCount())
            .mapToObj(i -> blob.triangle(i / 3).corner(i % 3, D))
            .toList();
    for (double floor : p(-2, -0.8)) {
      Mesh mesh = Mesh.of(all(box(-2, -2, floor, 2, 2, 2), reversed(ball))).filled();
      assertThat(mesh.contains(p(0, 0, 0))).isEqualTo(floor > -1);
    }
  }

  @Test
  void partsOnOneFaceWithinEachOther() {
    for (int triangle = 0; triangle < 12; triangle++) {
      List<double[]> shorter = flipped(box(1, 1, 1, 10, 2, 2), triangle);
      List<double[]> longer = flipped(box(1, 1, 1, 11, 2, 2), 11 - triangle);
      assertVolume(
          10,
          shorter,
          doubled(box(1, 1, 1, 11, 2, 2)),
          reversed(box(1, 1, 1, 11, 2, 2)).subList(0, 3));
      assertVolume(10, shorter, longer, box(1, 1, 1, 9, 2, 2));
      assertVolume(108 - 10, box(0, 0, 0, 12, 3, 3), reversed(all(shorter, longer)));
      assertVolume(
          108 - 10, box(0, 0, 0, 12, 3, 3), reversed(all(shorter, longer, box(1, 1, 1, 9, 2, 2))));
    }
    // The small box lies in an inverted part and in its neighbour, but is a cavity of neither.
    assertVolume(18, reversed(box(0, 1, 2, 3, 3, 4)), box(0, 1, 1, 3, 3, 2), box(0, 1, 1, 2, 2, 3));
  }

  /**
   * A box whose sides are cut into strips that meet the other sides at T-junctions. One side is
   * inverted.
   */
  private static List<double[]> inStrips(double from, double to, Random random) {
    List<double[]> corners = new ArrayList<>();
    for (int side = 0; side < 6; side++) {
      int strips = 1 << random.nextInt(3);
      for (int i = 0; i < strips; i++) {
        double[] min = p(from, from, from);
        double[] max = p(to, to, to);
        min[(side / 2 + 1) % 3] = from + (to - from) * i / strips;
        max[(side / 2 + 1) % 3] = from + (to - from) * (i + 1) / strips;
        List<double[]> strip = face(min, max, side / 2, side % 2 == 1);
        corners.addAll(side == 0 ? reversed(strip) : strip);
      }
    }
    return corners;
  }

  @Property(seed = "5", tries = 20)
  void partsThatCloseAtTJunctions(@ForAll long seed) {
    Random random = new Random(seed);
    assertVolume(64 + 64 - 8, inStrips(0, 4, random), inStrips(2, 6, random));
    assertVolume(512 - 64, inStrips(100, 108, random), reversed(inStrips(101, 105, random)));
  }

  @Property(seed = "6", tries = 20)
  void copiesWithOtherDiagonals(@ForAll long seed) {
    Random random = new Random(seed);
    Box inner = Box.of(p(1, 2, 3), p(3, 5, 4));
    Function<Boolean, List<double[]>> copy =
        inward -> inward ? reversed(exported(inner, random)) : exported(inner, random);
    assertVoxels(
        all(cube(0, SIDE), copy.apply(true), copy.apply(true)),
        v -> !inner.contains(v),
        random,
        seed);
    assertVoxels(
        all(cube(0, SIDE), copy.apply(true), copy.apply(false), copy.apply(true)),
        v -> true,
        random,
        seed);
  }

  @Test
  void openPartsUniteThoughTrianglesAreFlippedOrAllAreDoubled() {
    List<double[]> lower = cube(0, 4).subList(0, 33);
    for (int triangle = 0; triangle < 11; triangle++) {
      List<double[]> other = flipped(cube(1, 5).subList(0, 33), triangle);
      for (List<double[]> corners :
          List.of(all(lower, other), all(doubled(lower), doubled(other)))) {
        assertThat(List.of(p(0.5, 0.5, 0.5), p(2, 2, 2), p(4.5, 4.5, 2)))
            .allMatch(Mesh.of(corners).filled()::contains);
      }
    }
  }

  /** The projective plane on six vertices passes through itself, and has one side. */
  @Test
  void aClosedSurfaceThatCannotBeWoundFollowsTheEvenOddRule() {
    int[] faces = {
      0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0, 5, 1, 1, 2, 4, 2, 3, 5, 3, 4, 1, 4, 5, 2, 5, 1, 3
    };
    Mesh mesh = Mesh.of(points(3, new Random(1).doubles(18).toArray()), faces);
    assertThat(mesh.filled().volume()).isPositive().isEqualTo(mesh.volume());
  }

  @Test
  void aRoomBetweenPartsStaysEmpty() {
    List<double[]> star = new ArrayList<>();
    List<double[]> block = new ArrayList<>();
    for (int i = 0; i < 27; i++) {
      double[] min = p(i % 3 - 1, Math.floorDiv(i, 3) % 3 - 1, Math.floorDiv(i, 9) - 1);
      List<double[]> unit = i == 13 ? List.of() : cuboid(min, D.add(min, p(1, 1, 1)));
      block.addAll(unit);
      star.addAll(D.length(min) == 1 ? unit : List.of());
    }
    assertVolume(6, star);
    assertVolume(6, reversed(star));
    assertVolume(26, flipped(block, 4 * 12 + 10));
    assertVolume(27, block, cube(0, 1));
    assertVolume(125, star, cube(-2, 3));
    assertVolume(6.5, star, box(0, 0, -0.5, 1, 0.5, 1.5));
    assertVolume(26.125, block, cube(0.25, 0.75));
  }

  @Test
  void holesInAHostACavityOrANeighbour() {
    double[] wall = p(0.5, 5, 5);
    double[] middle = p(5, 5, 5);
    List<double[]> inner = reversed(cube(1, 9));
    for (List<double[]> corners :
        List.of(all(cube(0, 10).subList(0, 33), inner), all(cube(0, 10), inner.subList(0, 33)))) {
      for (Mesh mesh : List.of(Mesh.of(corners).filled(), Mesh.of(reversed(corners)).filled())) {
        assertThat(mesh.contains(wall)).isTrue();
        assertThat(mesh.contains(middle)).isFalse();
      }
    }
    Mesh crateInARoom = Mesh.of(all(inner.subList(0, 30), cube(0, 6))).filled();
    assertThat(crateInARoom.contains(middle)).isTrue();
    Mesh annex = Mesh.of(all(box(-1, 0, 0, 0, 10, 10), cube(0, 10).subList(0, 30))).filled();
    assertThat(annex.contains(p(0.1, 5, 9))).isTrue();
    assertThat(annex.contains(p(-0.5, 5, 9))).isTrue();
  }

  /** Each face has either diagonal. */
  private static List<double[]> exported(Box box, Random random) {
    List<double[]> corners = new ArrayList<>();
    for (int side = 0; side < 6; side++) {
      List<double[]> face = face(box.min(D), box.max(D), side / 2, side % 2 == 1);
      int[] order = side % 2 == 1 ? new int[] {0, 1, 5, 1, 2, 5} : new int[] {0, 4, 2, 4, 1, 2};
      corners.addAll(
          random.nextInt(4) > 0 ? face : Arrays.stream(order).mapToObj(face::get).toList());
    }
    return corners;
  }

  /** Flips, repeats or doubles up to two triangles, which leaves most of a box as it was. */
  private static List<double[]> damaged(List<double[]> corners, Random random) {
    List<double[]> damaged = corners;
    for (int i = random.nextInt(3); i > 0; i--) {
      int triangle = random.nextInt(12);
      List<double[]> one = damaged.subList(3 * triangle, 3 * triangle + 3);
      int kind = random.nextInt(3);
      damaged =
          kind == 0 ? flipped(damaged, triangle) : all(damaged, kind == 1 ? one : reversed(one));
    }
    return damaged;
  }

  private static Box randomBox(Random random, int from, int starts, int most) {
    double[] min = random.ints(3, from, from + starts).asDoubleStream().toArray();
    return Box.of(min, D.add(min, random.ints(3, 1, most + 1).asDoubleStream().toArray()));
  }

  private static List<double[]> voxels() {
    return IntStream.range(0, SIDE * SIDE * SIDE)
        .mapToObj(
            i ->
                p(
                    i % SIDE + 0.5,
                    Math.floorDiv(i, SIDE) % SIDE + 0.5,
                    Math.floorDiv(i, SIDE * SIDE) + 0.5))
        .toList();
  }

  private static void assertVoxels(
      List<double[]> corners, Predicate<double[]> solid, Random random, Object scene) {
    // A whole matrix slants the grid without rounding, and keeps volumes.
    Affine map =
        random.nextBoolean()
            ? Affine.identity(3)
            : Affine.of(new double[][] {{1, 2, 0, 1e6}, {1, 3, 1, 0}, {0, 1, 2, -7}});
    List<List<double[]>> triangles = new ArrayList<>();
    for (int i = 0; i < corners.size(); i += 3) {
      triangles.add(corners.subList(i, i + 3).stream().map(c -> map.apply(D, c)).toList());
    }
    Collections.shuffle(triangles, random);
    Mesh mesh = Mesh.of(triangles.stream().flatMap(List::stream).toList()).filled();
    assertThat(voxels())
        .as("%s", scene)
        .allMatch(v -> mesh.contains(map.apply(D, v)) == solid.test(v));
    assertThat(mesh.volume())
        .as("%s", scene)
        .isCloseTo((double) voxels().stream().filter(solid).count(), within(1e-9));
  }

  @Property(seed = "1", tries = 200)
  void boxesThatTouchNestAndOverlapUnite(@ForAll long seed) {
    Random random = new Random(seed);
    int starts = random.nextInt(2, 5);
    int most = random.nextInt(1, 4);
    List<Box> boxes =
        Stream.generate(() -> randomBox(random, 0, starts, most))
            .limit(random.nextInt(1, 10))
            .toList();
    List<double[]> corners = new ArrayList<>();
    for (Box box : boxes) {
      List<double[]> part = damaged(exported(box, random), random);
      int kind = random.nextInt(6);
      corners.addAll(
          kind == 0
              ? doubled(part)
              : kind == 1
                  ? all(part, reversed(exported(box, random)))
                  : kind == 2 ? all(part, part) : part);
    }
    assertVoxels(corners, v -> boxes.stream().anyMatch(box -> box.contains(v)), random, boxes);
  }

  @Property(seed = "4", tries = 25)
  void aHeapOfBoxesKeepsTheRoomsBetweenThem(@ForAll long seed) {
    Random random = new Random(seed);
    List<Box> boxes =
        Stream.generate(() -> randomBox(random, 0, 4, random.nextInt(8) > 0 ? 1 : 2))
            .limit(70)
            .toList();
    List<double[]> corners = boxes.stream().flatMap(box -> exported(box, random).stream()).toList();
    assertVoxels(corners, v -> boxes.stream().anyMatch(box -> box.contains(v)), random, boxes);
  }

  @Property(seed = "2", tries = 100)
  void anInvertedBoxThatSticksOutIsSolid(@ForAll long seed) {
    Random random = new Random(seed);
    Box inverted = randomBox(random, 0, 3, 3);
    // A box within it would be its cavity.
    List<Box> boxes =
        Stream.generate(() -> randomBox(random, 0, 3, 3))
            .limit(random.nextInt(1, 7))
            .filter(box -> !inverted.union(box).equals(inverted))
            .toList();
    Predicate<double[]> inOthers = v -> boxes.stream().anyMatch(box -> box.contains(v));
    List<double[]> corners = reversed(exported(inverted, random));
    boxes.forEach(box -> corners.addAll(exported(box, random)));
    boolean sticksOut = !voxels().stream().filter(inverted::contains).allMatch(inOthers);
    assertVoxels(
        sticksOut ? corners : corners.subList(36, corners.size()),
        sticksOut ? inOthers.or(inverted::contains) : inOthers,
        random,
        List.of(inverted, boxes));
  }

  @Property(seed = "3", tries = 100)
  void inwardBoxesWithinAnotherAreCavities(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> host = damaged(cube(0, SIDE), random);
    List<double[]> corners = random.nextBoolean() ? doubled(host) : all(host);
    List<Box> cavities =
        Stream.generate(() -> randomBox(random, 1, 3, 3)).limit(random.nextInt(1, 4)).toList();
    cavities.forEach(box -> corners.addAll(damaged(reversed(exported(box, random)), random)));
    assertVoxels(
        corners, v -> cavities.stream().noneMatch(box -> box.contains(v)), random, cavities);
  }
}
