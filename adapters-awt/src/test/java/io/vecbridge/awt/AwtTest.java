package io.vecbridge.awt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import io.vecbridge.testkit.TransformContract;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class AwtTest {
  /** Takes the library's own way of moving a point. */
  private static <M> Stream<DynamicTest> moves(
      Class<M> type, int n, BiFunction<M, double[], Object> move) {
    return TransformContract.of(type, n, (m, p) -> Points.convert(move.apply(m, p), double[].class))
        .tests();
  }

  @TestFactory
  Stream<DynamicTest> eachTypeMovesPointsAsItsLibraryDoes() {
    return moves(
        AffineTransform.class, 2, (m, p) -> m.transform(new Point2D.Double(p[0], p[1]), null));
  }

  @Test
  void aWriteKeepsTheTypeOfATransformTrue() {
    AffineTransform dest = new AffineTransform();
    assertThat(Affine.translation(1, 2).into(dest).getType())
        .isEqualTo(AffineTransform.TYPE_TRANSLATION);
    assertThat(Affine.identity(2).into(dest).isIdentity()).isTrue();
  }

  @Test
  void rectanglesAreRoundedOutwards() {
    Box box = Box.of(List.of(-0.1, 0.1), List.of(2.5, 7));
    assertThat(box.to(Rectangle.class)).isEqualTo(box.to(Rectangle2D.class).getBounds());
    assertThat(
            box.to(Rectangle2D.Float.class).contains(new Rectangle2D.Double(-0.1, 0.1, 2.6, 6.9)))
        .isTrue();
    assertThat(Box.from(new Rectangle(1, 2, Integer.MAX_VALUE, 0)))
        .isEqualTo(Box.of(List.of(1, 2), List.of(0x1p31, 2)));
    assertThatThrownBy(() -> Box.from(new Rectangle(1, 2, -1, -1))).hasMessageContaining("empty");
    assertThatThrownBy(() -> Box.of(List.of(-2e9, 0), List.of(2e9, 0)).to(Rectangle.class))
        .hasMessageContaining("too large");
  }

  @Test
  void anEllipseIsABallIfItIsRound() {
    assertThat(Ball.from(new Ellipse2D.Float(1, 2, 4, 4))).hasToString("Ball[(3.0, 4.0), 2.0]");
    assertThat(Ball.of(List.of(3, 4), 2).to(Ellipse2D.class))
        .isEqualTo(new Ellipse2D.Double(1, 2, 4, 4));
    Ball far = Ball.from(Ball.of(List.of(1e6, 0), 0.01).to(Ellipse2D.Float.class));
    assertThat(List.of(1e6 - 0.01, 1e6 + 0.01)).allMatch(x -> far.contains(List.of(x, 0)));
    assertThatThrownBy(() -> Ball.from(new Ellipse2D.Double(0, 0, 1, 2)))
        .hasMessageContaining("no circle");
  }
}
