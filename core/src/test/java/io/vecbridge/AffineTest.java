package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.algorithm.Bulk;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AffineTest {
  @Property(seed = "2", tries = 100)
  void mapsComposeAndInvert(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(1, 7);
    Affine map =
        Affine.of(
            Stream.generate(() -> random.doubles(n + 1, -1, 1).toArray())
                .limit(n)
                .toArray(double[][]::new));
    Affine shift = Affine.translation(random.doubles(n).toArray());
    double[] point = random.doubles(n).toArray();
    assertThat(map.andThen(shift).apply(D, point))
        .containsExactly(shift.apply(D, map.apply(D, point)), within(1e-12));
    double[] image = point.clone();
    assertThat(map.inverse().apply(D, map.apply(D, image, image)))
        .containsExactly(point, within(1e-9));
  }

  @Property(seed = "3", tries = 300)
  void aSingularMatrixHasNoInverseHoweverItIsScaled(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 7);
    double[][] rows = new double[n][n];
    for (int i = 1; i < n; i++) {
      rows[i] = random.ints(n, -9, 10).asDoubleStream().toArray();
      D.addScaled(rows[0], rows[i], random.nextInt(-2, 3), rows[0]);
    }
    double[] scales = random.ints(n, -200, 200).mapToDouble(e -> Math.scalb(1.0, e)).toArray();
    for (Affine map :
        List.of(
            Affine.of(rows),
            Affine.of(rows).andThen(Affine.scaling(scales)),
            Affine.scaling(scales).andThen(Affine.of(rows)))) {
      assertThatThrownBy(map::inverse).isInstanceOf(ArithmeticException.class);
    }
  }

  @Test
  void singularMeansSingularWithinRounding() {
    for (double[][] rows :
        new double[][][] {
          {{-6, -5, -5}, {-9, -2, -8}, {15, 7, 13}}, {{.1, .2, .3}, {.4, .5, .6}, {.7, .8, .9}}
        }) {
      assertThatThrownBy(Affine.of(rows)::inverse).isInstanceOf(ArithmeticException.class);
      assertThat(Views.affine(D, Affine.of(rows)).accessor().writer()).isNull();
    }
    assertThat(Affine.of(new double[][] {{1, 1}, {1, 1 + 0x1p-40}}).inverse())
        .isEqualTo(Affine.of(new double[][] {{0x1p40 + 1, -0x1p40}, {-0x1p40, 0x1p40}}));
  }

  @Test
  void aBadlyScaledMatrixInverts() {
    Affine left = Affine.scaling(0x1p-300, 1, 0x1p200);
    Affine right = Affine.scaling(0x1p100, 0x1p-400, 8);
    Affine shear = Affine.of(new double[][] {{2, 3, 1, 5}, {1, 2, 1, 6}, {1, 1, 1, 7}});
    Affine back = Affine.of(new double[][] {{1, -2, 1, 0}, {0, 1, -1, 1}, {-1, 1, 1, -8}});
    assertThat(right.andThen(shear).andThen(left).inverse())
        .isEqualTo(left.inverse().andThen(back).andThen(right.inverse()));
  }

  @Test
  void theSignOfAZeroMakesNoOtherMap() {
    assertThat(Affine.scaling(2, 2).inverse())
        .isEqualTo(Affine.scaling(.5, .5))
        .hasSameHashCodeAs(Affine.scaling(.5, .5));
    assertThat(Affine.translation(-0.0))
        .isEqualTo(Affine.scaling(1))
        .hasToString("Affine[[1.0, 0.0]]");
  }

  @Test
  void nothingOverflowsOnTheWay() {
    Affine map = Affine.of(new double[][] {{1, 0, 0}, {4, -4, 1e300}});
    double[] point = p(1e308, 1e308);
    assertThat(map.apply(D, point))
        .isEqualTo(Views.affine(D, map).toArray(point))
        .containsExactly(1e308, 1e300);
    Bulk.transform(Packed.of(point).interleaved(2), map);
    assertThat(point).containsExactly(1e308, 1e300);
    assertThat(Affine.translation(1e308, 1e308).andThen(map).apply(D, p(0, 0)))
        .containsExactly(1e308, 1e300);
    assertThat(Views.affine(D, Affine.of(new double[][] {{4, -1e308}})).create(1e308))
        .containsExactly(0.5e308);
  }

  @Test
  void rotationsFollowTheRightHand() {
    assertThat(Affine.rotation(Math.PI / 2).apply(D, p(2, 0)))
        .containsExactly(p(0, 2), within(1e-15));
    assertThat(Affine.rotation(p(0, 0, 1e-200), Math.PI / 2).apply(D, p(2, 0, 5)))
        .containsExactly(p(0, 2, 5), within(1e-15));
    assertThat(Affine.rotation(new int[] {1, 1, 1}, 2 * Math.PI / 3).apply(D, p(1, 2, 3)))
        .containsExactly(p(3, 1, 2), within(2e-15));
    assertThat(Affine.rotation(p(0, 0, 3), 1e-20).entry(1, 0)).isEqualTo(1e-20);
    assertThat(Affine.rotation(p(1, 2, 3), 0)).isEqualTo(Affine.identity(3));
    assertThatThrownBy(() -> Affine.rotation(p(0, 0, 0), 1))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> Affine.rotation(p(0, 1), 1)).hasMessageContaining("3 dimensions");
    assertThatThrownBy(() -> Affine.rotation(p(0, 1, Double.NaN), 1))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> Affine.rotation(Double.NaN)).hasMessageContaining("angle");
    assertThatThrownBy(() -> Affine.identity(-1)).hasMessageContaining("at least one axis");
  }

  @Test
  void aDirectionIsNotTranslated() {
    Affine map = Affine.scaling(2, 3).andThen(Affine.translation(10, 20));
    double[] v = p(1, 1);
    assertThat(map.applyToDirection(D, v)).containsExactly(2, 3);
    assertThat(map.applyToDirection(D, v, v)).isSameAs(v).containsExactly(2, 3);
    assertThat(map.linear()).isEqualTo(Affine.scaling(2, 3));
    assertThat(p(map.entry(1, 1), map.entry(1, 2))).containsExactly(3, 20);
    assertThatThrownBy(() -> map.entry(2, 0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  private static final double[][] SHIFT = {
    {1, 0, 0, 10}, {0, 1, 0, 20}, {0, 0, 1, 30}, {0, 0, 0, 1}
  };

  @Test
  void theDimensionTellsLinearFromHomogeneous() {
    assertThat(Affine.from(SHIFT, 3).apply(D, p(1, 2, 3))).containsExactly(11, 22, 33);
    assertThat(Affine.from(SHIFT, 4)).isEqualTo(Affine.of(SHIFT));
    assertThat(Affine.from(Arrays.copyOf(SHIFT, 3), 3).to(double[][].class)).isDeepEqualTo(SHIFT);
    assertThat(Affine.scaling(2, 3).to(double[][].class, 2))
        .isDeepEqualTo(new double[][] {{2, 0}, {0, 3}});
    assertThatThrownBy(() -> Affine.from(SHIFT))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("Affine.from(matrix, 3)", "Affine.from(matrix, 4)");
    assertThatThrownBy(() -> Affine.from(SHIFT, 2)).hasMessageContainingAll("4 x 4", "dimension 2");
    assertThatThrownBy(() -> Affine.from(SHIFT, 0)).hasMessageContaining("dimension 0");
    assertThatThrownBy(() -> Affine.from(SHIFT, 3).to(double[][].class, 3))
        .hasMessageContaining("translation");
    assertThatThrownBy(() -> Affine.from(SHIFT, 3).to(double[][].class, -1))
        .hasMessageContaining("dimension 3");
  }

  @Test
  void aHomogeneousMatrixTakenForLinearPointsToFrom() {
    Affine map = Affine.of(SHIFT);
    for (Runnable use :
        List.<Runnable>of(
            () -> map.apply(D, p(1, 2, 3)),
            () -> map.applyToDirection(D, p(1, 2, 3)),
            () -> map.andThen(Affine.identity(3)),
            () -> Affine.identity(3).andThen(map),
            () -> Views.affine(D, map).get(p(1, 2, 3), 0),
            () -> Views.affine(Views.axes(D, 0, 1, 2), map),
            () ->
                io.vecbridge.algorithm.Bulk.transform(Packed.of(p(1, 2, 3)).interleaved(3), map))) {
      assertThatThrownBy(use::run)
          .hasMessageContaining("Affine.from(matrix, 3)")
          .hasMessageNotContaining("padded");
    }
  }

  @Test
  void whatIsNoAffineMatrixIsRefusedWithItsCause() {
    assertThatThrownBy(() -> Affine.from(new double[][] {{1, 0}, {1e-7, 1}}, 1))
        .hasMessageContainingAll("perspective", "ConvexRegion.frustum");
    assertThatThrownBy(() -> Affine.from(new double[][] {{1, 0}, {0, 2}}, 1))
        .hasMessageContaining("perspective");
    assertThat(Affine.from(new double[][] {{2, 0}, {1e-17, Math.nextDown(1f)}}, 1))
        .isEqualTo(Affine.scaling(2));
    assertThatThrownBy(() -> Affine.from(new double[][] {{1, 0}, {0}}, 1))
        .hasMessageContaining("row 1 has 1");
    assertThatThrownBy(() -> Affine.from(new double[][] {{1, 0}, {Double.NaN, 1}}, 1))
        .hasMessageContaining("not finite");
    assertThatThrownBy(() -> Affine.from(new double[0][], 1)).hasMessageContaining("no rows");
    assertThatThrownBy(() -> Affine.from(new double[2][5])).hasMessageContaining("no affine map");
    assertThatThrownBy(() -> Affine.from("matrix"))
        .hasMessageContainingAll("java.lang.String", "TransformAccessor");
  }

  @Test
  void aConvertedMatrixOfFloatsMovesFloatsAlikeEverywhere() {
    Space<float[]> floats = Space.of(float[].class);
    Random random = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      int n = 2 + trial % 2;
      double[][] rows = new double[n][];
      Arrays.setAll(rows, i -> random.doubles(n + 1, -1, 1).map(v -> (float) v).toArray());
      Affine map = Affine.from(rows, n);
      float[] point = floats.create(random.doubles(n, -1, 1).toArray());
      float[] image = map.apply(floats, point);
      assertThat(image)
          .containsExactly(Affine.of(rows).apply(floats, point), within(4 * Math.ulp(1f)));
      assertThat(map.apply(D, floats.toArray(point)))
          .isEqualTo(Affine.of(rows).apply(D, floats.toArray(point)));
      float[] listed = point.clone();
      io.vecbridge.algorithm.Bulk.transform(floats.sequence(List.of(listed)), map);
      io.vecbridge.algorithm.Bulk.transform(Packed.of(point).interleaved(n), map);
      assertThat(point).isEqualTo(image).isEqualTo(listed);
    }
    Affine cancelling = Affine.from(new double[][] {{4, -4}, {0, 1}}, 2);
    assertThat(cancelling.apply(floats, new float[] {3e38f, 3e38f})).containsExactly(0, 3e38f);
    assertThat(cancelling.applyToDirection(floats, new float[] {Float.NaN, 2})[1]).isEqualTo(2);
  }

  @Test
  void negativeEntriesAreNotTakenForRounding() {
    assertThatThrownBy(() -> Affine.translation(-5, 0).to(double[][].class, 2))
        .hasMessageContaining("no translation");
    for (double[] last : List.of(p(0, 0, -1, 1), p(-1e-3, 0, 0, 1), p(0, 0, 0, 0.5))) {
      double[][] rows = {p(1, 0, 0, 0), p(0, 1, 0, 0), p(0, 0, 1, 0), last};
      assertThatThrownBy(() -> Affine.from(rows, 3)).hasMessageContaining("perspective");
    }
  }
}
