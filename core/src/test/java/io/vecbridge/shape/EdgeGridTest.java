package io.vecbridge.shape;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.points;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.PointSequence;
import io.vecbridge.internal.polygon.PolygonQuery;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EdgeGridTest {
  private static int locate(Polygon polygon, double[] point, int[] work) {
    return ((PolygonQuery) polygon.query()).locate(point[0], point[1], work);
  }

  private static Polygon indexed(Polygon polygon) {
    double[] corner = polygon.bounds().min(D);
    IntStream.range(0, 400).forEach(i -> polygon.locate(D, corner));
    return polygon;
  }

  /** The even-odd rule by a plain walk along each ring. */
  private static Location byScan(Polygon polygon, double[] point) {
    List<Location> each =
        polygon.rings().stream().map(ring -> Polygon.locateInRing(ring, D, point)).toList();
    return each.contains(Location.BOUNDARY)
        ? Location.BOUNDARY
        : Collections.frequency(each, Location.INSIDE) % 2 == 1
            ? Location.INSIDE
            : Location.OUTSIDE;
  }

  private static void assertAgreesNearItsEdges(Polygon polygon, Random random, int queries) {
    indexed(polygon);
    List<PointSequence> rings = polygon.rings();
    for (int query = 0; query < queries; query++) {
      PointSequence ring = rings.get(random.nextInt(rings.size()));
      int i = random.nextInt(ring.size());
      int j = random.nextInt(4) == 0 ? random.nextInt(ring.size()) : (i + 1) % ring.size();
      double[] point =
          D.lerp(
              p(ring.get(i, 0), ring.get(i, 1)),
              p(ring.get(j, 0), ring.get(j, 1)),
              random.nextInt(17) / 16.0);
      Arrays.setAll(point, axis -> point[axis] + random.nextInt(-1, 2) * Math.ulp(point[axis]));
      assertThat(polygon.locate(D, point)).as(D.format(point)).isEqualTo(byScan(polygon, point));
    }
  }

  @Property(seed = "1", tries = 100)
  void aDiagonalThroughTheCornersOfCellsIsFound(@ForAll long seed) {
    Random random = new Random(seed);
    double side = random.nextDouble(1, 9);
    int flip = random.nextBoolean() ? 1 : -1;
    List<double[]> ring = new ArrayList<>(points(2, 0, 0, side, flip * side));
    for (int steps = random.nextInt(16, 90), i = 0; i < steps; i++) {
      ring.add(p(side - side * i / steps, 0));
    }
    Polygon polygon = indexed(Polygon.of(D, ring));
    // Whatever the size of the grid, its corners lie at simple fractions.
    for (int parts = 2; parts <= 32; parts++) {
      for (int i = 1; i < parts; i++) {
        for (int ulps = -2; ulps <= 2; ulps++) {
          double x = side * i / parts + ulps * Math.ulp(side * i / parts);
          assertThat(polygon.locate(D, p(x, flip * x))).isEqualTo(Location.BOUNDARY);
        }
      }
    }
  }

  @Property(seed = "2", tries = 120)
  void finerGridsAgreeWithAScan(@ForAll long seed) {
    Random random = new Random(seed);
    double offset = p(0, 0, 1.5e8, 4e15)[random.nextInt(4)];
    double scale = p(1, 1, 0.1, 1e-300, 1e280)[random.nextInt(5)];
    List<Polygon> parts = new ArrayList<>();
    for (int part = random.nextInt(1, 5); part > 0; part--) {
      // A walk on a grid, somewhere, with a far spike now and then.
      double[] at =
          random.doubles(2).map(v -> Math.rint(v * Math.pow(10, random.nextInt(9)))).toArray();
      boolean level = random.nextInt(8) == 0;
      List<double[]> ring = new ArrayList<>();
      for (int i = random.nextInt(50, 700); i > 0; i--) {
        D.add(at, p(random.nextInt(-2, 3), level ? 0 : random.nextInt(-2, 3)), at);
        double spike = random.nextInt(400) == 0 ? Math.pow(10, random.nextInt(3, 20)) : 0;
        ring.add(
            p(
                (at[0] + offset + spike) * scale,
                (at[1] - offset + spike * random.nextInt(-1, 2)) * scale));
      }
      parts.add(Polygon.of(D, ring));
    }
    assertAgreesNearItsEdges(Polygon.multi(parts), random, 200);
  }

  @Test
  void largeShapesAgreeWithAScan() {
    for (Polygon polygon :
        List.of(
            Outlines.mainland(20_000, 1e3, 1e7),
            Outlines.islands(2500),
            Outlines.comb(5000, 0),
            Outlines.comb(5000, 0.5))) {
      assertAgreesNearItsEdges(polygon, new Random(3), 300);
    }
  }

  @Test
  void aQueryTestsFewEdgesAtEverySize() {
    for (int edges : new int[] {6000, 60_000}) {
      for (Polygon polygon :
          List.of(
              Outlines.mainland(edges),
              Outlines.mainland(edges, 1e3),
              Outlines.mainland(edges, 1e3, 1e6, 1e9),
              Outlines.islands(edges / 6))) {
        indexed(polygon);
        Random random = new Random(4);
        int[] work = {0};
        IntStream.range(0, 1000)
            .forEach(i -> locate(polygon, random.doubles(2, 0, 1.2).toArray(), work));
        assertThat(work[0] / 1000.0).isLessThan(10);
      }
    }
  }

  @Test
  void aFewQueriesBuildNoIndex() {
    Polygon polygon = Outlines.mainland(1000);
    int[] work = {0};
    IntStream.range(0, 65).forEach(i -> locate(polygon, p(0, 0), work));
    assertThat(work).containsExactly(65_000);
  }

  @Test
  void theIndexKeepsToItsBudget() throws ReflectiveOperationException {
    List<double[]> tangle = points(2, new Random(5).doubles(4000).toArray());
    for (Polygon polygon :
        List.of(
            Outlines.mainland(16),
            Outlines.mainland(1000),
            Outlines.mainland(50_000, 1e3, 1e6),
            Outlines.islands(10_000),
            Outlines.comb(5000, 0.5),
            Polygon.of(D, tangle))) {
      Field grid = PolygonQuery.class.getDeclaredField("grid");
      grid.setAccessible(true);
      assertThat(bytes(grid.get(indexed(polygon).query())))
          .isLessThanOrEqualTo(40L * polygon.rings().stream().mapToInt(PointSequence::size).sum());
    }
  }

  /** An upper bound on the size of an object graph, with 16 bytes a header and 8 a field. */
  private static long bytes(Object object) throws IllegalAccessException {
    if (object instanceof int[] ints) {
      return 16 + 4L * ints.length;
    }
    long bytes = 16;
    if (object instanceof Object[] array) {
      for (Object element : array) {
        bytes += 8 + bytes(element);
      }
      return array.length == 0 ? 0 : bytes;
    }
    for (Field field : object.getClass().getDeclaredFields()) {
      field.setAccessible(true);
      bytes +=
          Modifier.isStatic(field.getModifiers())
              ? 0
              : 8 + (field.getType().isPrimitive() ? 0 : bytes(field.get(object)));
    }
    return bytes;
  }
}
