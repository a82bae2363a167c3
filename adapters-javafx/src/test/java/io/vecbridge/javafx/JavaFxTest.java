package io.vecbridge.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.testkit.TransformContract;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point3D;
import javafx.geometry.Rectangle2D;
import javafx.scene.shape.Circle;
import javafx.scene.transform.Rotate;
import javafx.scene.transform.Transform;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class JavaFxTest {
  /** Takes the library's own way of moving a point. */
  private static <M> Stream<DynamicTest> moves(
      Class<M> type, int n, BiFunction<M, double[], Object> move) {
    return TransformContract.of(type, n, (m, p) -> Points.convert(move.apply(m, p), double[].class))
        .tests();
  }

  @TestFactory
  Stream<DynamicTest> eachTypeMovesPointsAsItsLibraryDoes() {
    return Stream.of(
            moves(Transform.class, 3, (m, p) -> m.transform(p[0], p[1], p[2])),
            moves(Transform.class, 2, (m, p) -> m.transform(p[0], p[1])))
        .flatMap(tests -> tests);
  }

  @Test
  void eachKindOfTransformIsReadButOnlyAnAffineIsWritten() {
    Rotate turn = new Rotate(30, 1, 2, 3, Rotate.X_AXIS);
    Point3D point = new Point3D(4, 5, 6);
    assertThat(
            Affine.from(turn).apply(Space.of(Point3D.class), point).distance(turn.transform(point)))
        .isLessThan(1e-14);
    assertThatThrownBy(() -> Affine.from(turn, 2)).hasMessageContaining("out of the plane");
    assertThatThrownBy(() -> Affine.identity(3).into(turn))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void aBoundEntryStopsAWriteBeforeItStarts() {
    var dest =
        Affine.rotation(1).into(new javafx.scene.transform.Affine(new Rotate(9, Rotate.X_AXIS)));
    assertThat(dest.isType2D()).isTrue();
    dest.tyProperty().bind(new SimpleDoubleProperty());
    assertThatThrownBy(() -> Affine.scaling(2, 2).into(dest)).hasMessageContaining("bound");
    assertThat(dest.getMxx()).isEqualTo(Math.cos(1));
  }

  @Test
  void boundsServeIn2DAnd3D() {
    Bounds flat = new BoundingBox(1, 2, 3, 4);
    assertThat(Box.from(flat).dimension()).isEqualTo(3);
    assertThat(Box.from(flat, 2).to(Bounds.class)).isEqualTo(flat);
    assertThat(Box.from(flat, 2).to(Rectangle2D.class)).isEqualTo(new Rectangle2D(1, 2, 3, 4));
    assertThat(Box.from(new Rectangle2D(1, 2, 3, 4)))
        .isEqualTo(Box.of(List.of(1, 2), List.of(4, 6)));
    Bounds deep = new BoundingBox(1, 2, 3, 4, 5, 6);
    assertThat(Box.from(deep).to(BoundingBox.class)).isEqualTo(deep);
    assertThatThrownBy(() -> Box.from(deep, 2)).hasMessageContaining("no box of dimension 2");
    assertThatThrownBy(() -> Box.from(new BoundingBox(0, 0, -1, -1))).hasMessageContaining("empty");
    assertThat(Ball.from(Ball.of(List.of(1, 2), 3).to(Circle.class)))
        .hasToString("Ball[(1.0, 2.0), 3.0]");
  }
}
