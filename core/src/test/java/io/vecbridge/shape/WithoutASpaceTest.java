package io.vecbridge.shape;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Space;
import io.vecbridge.index.KdSearch;
import io.vecbridge.index.KdTree;
import io.vecbridge.index.MovingIndex;
import io.vecbridge.index.RegionIndex;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WithoutASpaceTest {
  private record Xy(double x, double y) {}

  private static List<Class<?>> without(Method method) {
    return Stream.of(method.getParameterTypes())
        .filter(type -> type != Space.class && type != Class.class)
        .toList();
  }

  @Test
  void everyCallHasAFormWithoutASpace() {
    Set<String> lacking = new HashSet<>();
    for (Class<?> type :
        List.of(
            Ball.class,
            Box.class,
            ConvexRegion.class,
            HalfSpace.class,
            Mesh.class,
            Polygon.class,
            Triangle.class,
            Segment.class,
            Orientation.class,
            Ray.class,
            Ray.Hit.class,
            RayCaster.class,
            KdTree.class,
            MovingIndex.class,
            KdSearch.class,
            RegionIndex.class)) {
      for (Method method : type.getMethods()) {
        if (Stream.of(type.getMethods())
            .noneMatch(
                other ->
                    other.getName().equals(method.getName())
                        && !List.of(other.getParameterTypes()).contains(Space.class)
                        && without(other).equals(without(method)))) {
          lacking.add(method.getName() + method.getParameterCount());
        }
      }
    }
    // These write to an argument or bind the space, and exist for speed.
    assertThat(lacking)
        .containsExactlyInAnyOrder(
            "asPredicate1",
            "barycentric3",
            "clamp3",
            "snapToEdge3",
            "pushOutside3",
            "wrap3",
            "wrap4");
  }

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
