package io.vecbridge.algorithm;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.distanceToSegment;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Oracle.packed;
import static io.vecbridge.Oracle.points;
import static io.vecbridge.Oracle.turn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConvexHullTest {
  @Property(seed = "1", tries = 200)
  void isStrictlyConvexAndHoldsEveryPointExactly(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> points =
        Stream.generate(hardPoints(random, 2))
            .limit(random.nextInt(1, random.nextInt(9) == 0 ? 700 : 20))
            .toList();
    int[] indices = ConvexHull.of(packed(2, points));
    List<double[]> hull = ConvexHull.of(D, points);
    assertThat(hull).isEqualTo(Arrays.stream(indices).mapToObj(points::get).toList());
    for (int i = 0; i < hull.size(); i++) {
      double[] a = hull.get(i);
      double[] b = hull.get((i + 1) % hull.size());
      assertThat(points.stream().filter(point -> D.equal(point, a)).findFirst()).containsSame(a);
      assertThat(points).allMatch(point -> turn(a, b, point) >= 0);
      if (hull.size() > 2) {
        assertThat(turn(a, b, hull.get((i + 2) % hull.size()))).isPositive();
      } else {
        assertThat(points).allMatch(point -> distanceToSegment(a, b, point) == 0);
      }
    }
    assertThat(hull.stream().map(Arrays::toString)).doesNotHaveDuplicates();
    assertThat(points).allMatch(point -> Arrays.compare(hull.get(0), point) <= 0);
  }

  @Test
  void degenerateInput() {
    assertThat(ConvexHull.of(D, List.of())).isEmpty();
    assertThat(ConvexHull.of(D, points(2, 1, 1, 1, 1))).containsExactly(p(1, 1));
    assertThat(ConvexHull.of(D, points(2, 0, 0, 1, 1, 2, 2))).containsExactly(p(0, 0), p(2, 2));
    assertThatThrownBy(() -> ConvexHull.of(D, points(2, 0, 0, 1, Double.NaN, Double.NaN, 1)))
        .hasMessageContaining("index 1");
    assertThatThrownBy(() -> ConvexHull.of(D, points(3, 0, 0, 0)))
        .hasMessageContaining("double[] has 3");
  }

  @Test
  void signedZerosAreEqual() {
    List<double[]> points = new ArrayList<>();
    for (double x : p(-0.2, -0.0, 0.0, 0.2)) {
      points.addAll(points(2, x, -0.1, x, 0.1));
    }
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Collections.shuffle(points, random);
      assertThat(ConvexHull.of(D, points))
          .containsExactly(p(-0.2, -0.1), p(0.2, -0.1), p(0.2, 0.1), p(-0.2, 0.1));
    }
  }
}
