package io.vecbridge.shape;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class WithoutASpaceTest {
  private record Xy(double x, double y) {}

  @Test
  void typesMix() {
    Xy corner = new Xy(3, 4);
    Segment segment = Segment.of(corner, new int[] {3, 0});
    assertThat(segment.distance(List.of(0, 8))).isEqualTo(5);
    assertThat(segment.closestPoint(new Xy(9, 1))).isEqualTo(new Xy(3, 1));
    assertThat(segment.end(Xy.class)).isEqualTo(new Xy(3, 0));
    assertThat(Triangle.of(corner, p(0, 0), new float[] {3, 0}).barycentric(corner))
        .containsExactly(1, 0, 0);
    assertThat(Orientation.of(p(0, 0), new int[] {1, 0}, corner))
        .isEqualTo(Orientation.COUNTERCLOCKWISE);
    assertThat(Ray.of(new Xy(0, 1), p(1, 0)).cast(segment).orElseThrow().position())
        .isEqualTo(new Xy(3, 1));
    RayCaster caster = new RayCaster().aim(new Xy(0, 1), new int[] {1, 0});
    assertThat(caster.cast(segment)).isTrue();
    assertThat(caster.normal(new double[2])).containsExactly(-1, 0);
    assertThat(Box.of(p(0, 0), p(2, 2)).wrap(corner)).isEqualTo(new Xy(1, 0));
    assertThat(
            Polygon.of(
                    List.of(corner, p(0, 0), p(3, 0)),
                    List.of(List.of(p(2, 1), new Xy(3, 1), p(3, 2))))
                .size())
        .isEqualTo(5.5);
    assertThatThrownBy(() -> Segment.of(corner, p(1, 2, 3)))
        .hasMessageContaining("Dimensions differ");
  }
}
