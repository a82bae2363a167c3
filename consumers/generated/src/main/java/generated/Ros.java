package generated;

import io.vecbridge.Affine;
import io.vecbridge.AxisConvention;
import io.vecbridge.Convert;
import io.vecbridge.Layout;
import java.util.Arrays;

/** Converts protobuf messages that are shaped like those of ROS. */
public final class Ros {
  private Ros() {}

  public static void main(String[] args) {
    Pose pose =
        Pose.newBuilder()
            .setPosition(Point.newBuilder().setX(1).setY(2).setZ(3))
            .setOrientation(Quaternion.newBuilder().setZ(-1).setW(-1))
            .build();
    System.out.println(Arrays.toString(Affine.from(pose).apply(new int[] {1, 0, 0})));
    Transform transform = Convert.to(pose, Transform.class);
    System.out.println(Convert.to(transform, Pose.class).equals(pose));
    Pose unity =
        Convert.between(Pose.class, Pose.class)
            .withAxes(AxisConvention.ROS, AxisConvention.UNITY)
            .apply(pose);
    System.out.println(unity.getPosition().getX() + " " + unity.getOrientation().getY());
    System.out.println(Convert.into(transform, Pose.newBuilder()).build().equals(pose));
    Convert.declare(Pose2D.class, Layout.RADIANS);
    System.out.println(Affine.rotation(1).to(Pose2D.class).getTheta());
    for (Object refused :
        new Object[] {Pose.getDefaultInstance(), PoseStamped.getDefaultInstance()}) {
      try {
        System.out.println(Affine.from(refused));
      } catch (IllegalArgumentException e) {
        System.out.println("refused");
      }
    }
  }
}
