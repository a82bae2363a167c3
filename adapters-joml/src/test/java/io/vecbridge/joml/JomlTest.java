package io.vecbridge.joml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.testkit.AccessorContract;
import io.vecbridge.testkit.TransformContract;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.AxisAngle4d;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.joml.Vector4i;
import org.joml.Vector4ic;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class JomlTest {
  @TestFactory
  Stream<DynamicNode> everyTypeKeepsTheContract() {
    return Stream.of(
            both(
                Vector2d.class,
                JomlAccessors.VECTOR2D,
                Vector2dc.class,
                JomlAccessors.VECTOR2DC,
                c -> new Vector2d().set(c[0], c[1])),
            both(
                Vector3d.class,
                JomlAccessors.VECTOR3D,
                Vector3dc.class,
                JomlAccessors.VECTOR3DC,
                c -> new Vector3d().set(c[0], c[1], c[2])),
            both(
                Vector4d.class,
                JomlAccessors.VECTOR4D,
                Vector4dc.class,
                JomlAccessors.VECTOR4DC,
                c -> new Vector4d().set(c[0], c[1], c[2], c[3])),
            both(
                Vector2f.class,
                JomlAccessors.VECTOR2F,
                Vector2fc.class,
                JomlAccessors.VECTOR2FC,
                c -> new Vector2f().set((float) c[0], (float) c[1])),
            both(
                Vector3f.class,
                JomlAccessors.VECTOR3F,
                Vector3fc.class,
                JomlAccessors.VECTOR3FC,
                c -> new Vector3f().set((float) c[0], (float) c[1], (float) c[2])),
            both(
                Vector4f.class,
                JomlAccessors.VECTOR4F,
                Vector4fc.class,
                JomlAccessors.VECTOR4FC,
                c -> new Vector4f().set((float) c[0], (float) c[1], (float) c[2], (float) c[3])),
            both(
                Vector2i.class,
                JomlAccessors.VECTOR2I,
                Vector2ic.class,
                JomlAccessors.VECTOR2IC,
                c -> new Vector2i().set((int) c[0], (int) c[1])),
            both(
                Vector3i.class,
                JomlAccessors.VECTOR3I,
                Vector3ic.class,
                JomlAccessors.VECTOR3IC,
                c -> new Vector3i().set((int) c[0], (int) c[1], (int) c[2])),
            both(
                Vector4i.class,
                JomlAccessors.VECTOR4I,
                Vector4ic.class,
                JomlAccessors.VECTOR4IC,
                c -> new Vector4i().set((int) c[0], (int) c[1], (int) c[2], (int) c[3])))
        .flatMap(List::stream);
  }

  static <C, M extends C> List<DynamicNode> both(
      Class<M> type,
      CoordinateAccessor<M> accessor,
      Class<C> readOnlyType,
      CoordinateAccessor<C> readOnly,
      Function<double[], M> constructor) {
    assertThat(accessor.writer()).isNotNull();
    assertThat(readOnly.writer()).isNull();
    return List.of(
        contract(type, accessor, constructor), contract(readOnlyType, readOnly, constructor));
  }

  private static <T> DynamicNode contract(
      Class<T> type, CoordinateAccessor<T> constant, Function<double[], ? extends T> constructor) {
    return dynamicContainer(
        type.getSimpleName(),
        Stream.concat(
            AccessorContract.of(constant, constructor).tests(),
            Stream.of(
                dynamicTest(
                    "is discovered",
                    () -> assertThat(Space.of(type).accessor()).isEqualTo(constant)))));
  }

  @Test
  void rightWhereJomlOverflows() {
    assertThat(Points.distance(new Vector2i(-2_000_000_000, 0), new Vector2i(2_000_000_000, 0)))
        .isEqualTo(4e9);
    assertThatThrownBy(() -> Points.add(new Vector2i(Integer.MAX_VALUE, 0), new Vector2i(1, 0)))
        .isInstanceOf(ArithmeticException.class);
    assertThat(Points.length(new Vector3f(1e20f, 0, 0))).isEqualTo(1e20f);
    assertThat(Points.angle(new Vector3d(1, 0, 0), new Vector3d(1, 1e-9, 0))).isEqualTo(1e-9);
    assertThatThrownBy(() -> Points.normalize(new Vector3f()))
        .isInstanceOf(ArithmeticException.class);

    assertThat(Points.convert(new Vector2d(-1.5, 2.5), Vector2i.class))
        .isEqualTo(new Vector2i(-2, 3));
  }

  @Test
  @SuppressWarnings("serial")
  void subclassesResolve() {
    class Tagged extends Vector3d {}
    Tagged tagged = new Tagged();
    assertThat(Points.add(tagged, new Vector3f(1, 2, 3), tagged).z).isEqualTo(3);
    assertThat(Space.of(Vector3dc.class).negate(tagged)).isEqualTo(new Vector3d(-1, -2, -3));
    assertThat(Points.negate(tagged))
        .isInstanceOf(Tagged.class)
        .extracting("x", "z")
        .containsExactly(-1.0, -3.0);
  }

  @Test
  @SuppressWarnings("serial")
  void aSubclassIsReadThroughItsGettersAndWrittenOnlyIfTheyShowIt() {
    Vector2d pinned =
        new Vector2d(1, 2) {
          @Override
          public double x() {
            return 3;
          }

          @Override
          public double y() {
            return 4;
          }
        };
    assertThat(Points.distance(new Vector2d(), pinned))
        .isEqualTo(new Vector2d().distance(pinned))
        .isEqualTo(5);
    assertThatThrownBy(() -> Points.scale(pinned, 2, pinned))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("overrides the getters");
    assertThat(List.of(pinned.x, pinned.y)).containsExactly(1.0, 2.0);
    Vector3f plain = new Vector3f(1, 2, Float.NaN) {};
    assertThat(Points.convert(Points.scale(plain, 2, plain), float[].class))
        .containsExactly(2, 4, Float.NaN);
  }

  @TestFactory
  Stream<DynamicTest> transformsOfEveryVersion() {
    return Stream.of(
            TransformContract.of(
                Matrix4d.class,
                3,
                (m, p) ->
                    Points.convert(
                        m.transformPosition(new Vector3d(p[0], p[1], p[2])), double[].class)),
            TransformContract.of(
                Quaterniond.class,
                3,
                (q, p) ->
                    Points.convert(q.transform(new Vector3d(p[0], p[1], p[2])), double[].class)),
            TransformContract.of(
                    AxisAngle4d.class,
                    3,
                    (a, p) ->
                        Points.convert(
                            new Matrix3d().set(a).transform(new Vector3d(p[0], p[1], p[2])),
                            double[].class))
                .withTolerance(1e-7))
        .flatMap(TransformContract::tests);
  }
}
