package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private static final Space<int[]> INTS = Space.of(int[].class);
  private static final Space<double[]> POLAR =
      Views.polar(D, AngleUnit.DEGREES, Azimuth.COUNTERCLOCKWISE_FROM_X);

  record Xy(double x, double y) {}

  record Pawn(String name, Xy position) {
    Pawn at(Xy moved) {
      return new Pawn(name, moved);
    }
  }

  @Test
  void aWriteLeavesTheOtherAxesAlone() {
    long[] point = {1, Long.MAX_VALUE, 3};
    Views.axes(Space.of(long[].class), 2, 0).assign(point, 30, 10);
    assertThat(point).containsExactly(10, Long.MAX_VALUE, 30);
    assertThat(Views.axes(D, 0, 2).scale(p(1, 2, 3), 10)).containsExactly(10, 2, 30);
    assertThat(Views.axes(D, 5, 0).negate(p(1, 2, 3, 4, 5, 6))).containsExactly(-1, 2, 3, 4, 5, -6);
    assertThat(Views.axes(D, 0, 2).create(7, 8)).containsExactly(7, 0, 8);
  }

  @Property(seed = "1", tries = 100)
  void hiddenAxesSurviveAConvertingView(@ForAll long seed) {
    double[] point = new Random(seed).doubles(3).toArray();
    double height = point[1];
    Views.axes(Views.affine(D, Affine.scaling(0.3048, 0.3048, 0.3048)), 0, 2).assign(point, 1, 2);
    assertThat(point[1]).isEqualTo(height);
    Views.axes(Views.cylindrical(D, AngleUnit.RADIANS, Azimuth.CLOCKWISE_FROM_Y), 2)
        .assign(point, 9);
    assertThat(point).containsExactly(1 / 0.3048, height, 9);
  }

  @Test
  void aViewOfTheDestinationIsReadBeforeItIsWritten() {
    double[] wide = p(1, 2, 3, 4, 5);
    assertThat(D.with(Views.axes(D, 4, 3, 2, 1, 0)).add(wide, wide, wide)).containsOnly(6);
    double[] narrow = p(1, 2);
    assertThat(D.with(Views.axes(D, 1, 0)).add(narrow, narrow, narrow)).containsOnly(3);
  }

  @Test
  void paddingIsNeverDroppedSilently() {
    Space<Xy> padded = Views.padded(Space.of(Xy.class), 3);
    assertThat(padded.with(D).distance(new Xy(1, 2), p(1, 2, 5))).isEqualTo(5);
    assertThat(padded.add(new Xy(1, 2), new Xy(1, 1))).isEqualTo(new Xy(2, 3));
    assertThatThrownBy(() -> padded.create(1, 2, 3)).hasMessageContaining("Axis 2 is padding");
    double[] dest = p(1, 2);
    assertThatThrownBy(() -> Views.padded(D, 6).assign(dest, 9, 9, 0, 0, 0, 1))
        .hasMessageContaining("Axis 5");
    assertThat(dest).containsExactly(1, 2);
  }

  @Test
  void entitiesStandForTheirPositions() {
    Space<Pawn> pawns = Views.nested(Space.of(Xy.class), Pawn::position, Pawn::at);
    assertThat(pawns.scale(new Pawn("a", new Xy(1, 2)), 2)).isEqualTo(new Pawn("a", new Xy(2, 4)));
    assertThatThrownBy(() -> pawns.create(1, 2)).hasMessageContaining("createLike");
    assertThat(Views.nested(Space.of(Xy.class), Pawn::position).accessor().factory()).isNull();
  }

  @Test
  void affineViewsRoundAndCheckInTheStoredType() {
    Space<int[]> metres = Views.affine(INTS, Affine.scaling(0.25, 0.25));
    assertThat(metres.create(1.1, -0.375)).containsExactly(4, -2);
    assertThat(metres.withRounding(RoundingMode.CEILING).create(1.1, -0.375))
        .containsExactly(5, -1);
    int[] dest = {1, 2};
    assertThatThrownBy(() -> metres.assign(dest, 5, 1e9)).isInstanceOf(ArithmeticException.class);
    assertThat(dest).containsExactly(1, 2);
    assertThat(Views.affine(D, Affine.yUpToZUp()).toArray(p(1, 2, 3))).containsExactly(1, -3, 2);
    assertThat(Views.affine(D, Affine.scaling(1, 0)).accessor().writer()).isNull();
  }

  @Test
  void badViewsAndMapsAreRefusedUpFront() {
    assertThatThrownBy(() -> Views.axes(Space.of(Xy.class), 0, 2))
        .hasMessageContainingAll("at least 3", "Xy has 2");
    assertThatThrownBy(() -> Views.axes(D, 1, 1)).hasMessageContaining("distinct");
    assertThatThrownBy(() -> Views.padded(Space.of(Xy.class), 1)).hasMessageContaining("Xy has 2");
    assertThatThrownBy(() -> POLAR.length(p(1, 2, 3))).hasMessageContaining("double[] has 3");
    assertThatThrownBy(() -> Affine.of(new double[][] {{1, 2}, {1}})).hasMessageContaining("row 1");
    assertThatThrownBy(() -> Affine.of(new double[][] {{1, 2, 3}, {4, 5, 6}, {7, 8, 9}}).inverse())
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void angularConventions() {
    assertThat(POLAR.with(D).distance(p(2, 90), p(0, 2))).isZero();
    Space<double[]> compass = Views.polar(D, AngleUnit.DEGREES, Azimuth.CLOCKWISE_FROM_Y);
    assertThat(compass.toArray(p(2, 90))).containsExactly(2, 0);
    assertThat(compass.create(-3, 0)).containsExactly(3, 270);
    for (Tilt tilt : Tilt.values()) {
      Space<double[]> spherical =
          Views.spherical(D, AngleUnit.DEGREES, Azimuth.COUNTERCLOCKWISE_FROM_X, tilt);
      assertThat(spherical.create(0, 0, 5)).containsExactly(5, 0, tilt == Tilt.ELEVATION ? 90 : 0);
      assertThat(spherical.create(0, 0, 0)).containsExactly(0, 0, 0);
      assertThat(spherical.toArray(spherical.create(0, 0, 0)))
          .containsExactly(p(0, 0, 0), within(0.0));
    }
  }

  @Test
  void oneListIsReadAndChangedInEitherForm() {
    for (List<double[]> polar : List.<List<double[]>>of(new ArrayList<>(), linked())) {
      List<Xy> cartesian = POLAR.with(Space.of(Xy.class)).view(polar);
      polar.add(p(2, 90));
      assertThat(cartesian.set(0, new Xy(-3, 0))).isEqualTo(new Xy(0, 2));
      cartesian.add(new Xy(0, -1));
      assertThat(polar).containsExactly(p(3, 180), p(1, -90));
      cartesian.replaceAll(point -> Points.scale(point, 2));
      cartesian.remove(0);
      assertThat(polar).containsExactly(p(2, -90));
    }
    List<Pawn> pawns = new ArrayList<>(List.of(new Pawn("kept", new Xy(0, 0))));
    Views.nested(Space.of(Xy.class), Pawn::position, Pawn::at).with(D).view(pawns).set(0, p(1, 2));
    assertThat(pawns).containsExactly(new Pawn("kept", new Xy(1, 2)));
  }

  @SuppressWarnings("JdkObsolete")
  private static List<double[]> linked() {
    return new LinkedList<>();
  }

  @Test
  void oneSetterGetsAllAxesAtOnceAlsoThroughAView() {
    List<double[]> calls = new ArrayList<>();
    Space<double[]> space =
        Space.of(
            Accessors.<double[]>of(a -> a[0], a -> a[1], a -> a[2])
                .withSetter((a, x, y, z, w) -> calls.add(p(x, y, z, w))));
    space.scale(p(1, 2, 3), 2, p(0, 0, 0));
    Views.axes(space, 2, 0).assign(p(1, 2, 3), 9, 8);
    space.accessor().writer().set(p(1, 2, 3), 1, 7);
    assertThat(calls).containsExactly(p(2, 4, 6, 0), p(8, 2, 9, 0), p(1, 7, 3, 0));
    assertThatThrownBy(() -> Accessors.DOUBLE_ARRAY.withSetter((a, x, y, z, w) -> {}))
        .hasMessageContaining("not fixed");
  }
}
