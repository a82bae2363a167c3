package engines;

import io.vecbridge.Affine;
import io.vecbridge.shape.Ball;
import io.vecbridge.shape.Box;
import java.util.List;

/** Takes a half turn, a box and a ball through each library, and prints what is left of them. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Affine turn = Affine.scaling(-1, -1, 1);
    for (Class<?> type :
        List.of(
            com.badlogic.gdx.math.Matrix4.class,
            com.jme3.math.Transform.class,
            javax.vecmath.Quat4d.class,
            javafx.scene.transform.Affine.class,
            org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation.class,
            org.hipparchus.geometry.euclidean.threed.Rotation.class)) {
      turn = Affine.from(turn.to(type));
    }
    Box box = Box.from(new java.awt.Rectangle(1, 2, 3, 4));
    Ball ball = Ball.of(List.of(1, 2), 3);
    System.out.println(turn.entry(0, 0));
    System.out.println(box.to(javafx.geometry.Rectangle2D.class).getMaxY());
    System.out.println(
        ball.to(org.apache.commons.geometry.euclidean.twod.shape.Circle.class).getRadius());
  }
}
