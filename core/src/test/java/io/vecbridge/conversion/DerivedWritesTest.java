package io.vecbridge.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Affine;
import io.vecbridge.Convert;
import io.vecbridge.Points;
import io.vecbridge.conversion.Values.Aabb;
import io.vecbridge.conversion.Values.Body;
import io.vecbridge.conversion.Values.Circle;
import io.vecbridge.conversion.Values.Pose;
import io.vecbridge.conversion.Values.Quat;
import io.vecbridge.conversion.Values.Quaternionf;
import io.vecbridge.conversion.Values.Rect;
import io.vecbridge.conversion.Values.Robot;
import io.vecbridge.conversion.Values.Vec;
import io.vecbridge.conversion.Values.Vector;
import io.vecbridge.shape.Ball;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** How derived rotations, poses and boxes are created and written to. */
class DerivedWritesTest extends Fresh {
  private static final Pose POSE = new Pose(new Vec(1, 2, 3), new Quat(-8, 5, 6, 7));

  /** Its parameters have other names, and another order. */
  static final class ShuffledQuat {
    static int made;

    final double x;
    final double y;
    final double z;
    final double w;

    ShuffledQuat(double a, double b, double c, double d) {
      made++;
      w = a;
      z = b;
      x = c;
      y = d;
    }
  }

  @Test
  void aTrialFindsTheOrderOfParametersAndReadingRunsNone() {
    ShuffledQuat source = new ShuffledQuat(4, 3, 1, 2);
    int before = ShuffledQuat.made;
    assertThat(Convert.to(source, Quat.class)).isEqualTo(new Quat(4, 1, 2, 3));
    assertThat(ShuffledQuat.made).isEqualTo(before);
    assertThat(Convert.to(new Quat(4, 1, 2, 3), ShuffledQuat.class))
        .usingRecursiveComparison()
        .isEqualTo(source);
  }

  static final class Sized {
    final double minX;
    final double minY;
    final double maxX;
    final double maxY;

    Sized(double a, double b, double width, double height) {
      minX = a;
      minY = b;
      maxX = a + width;
      maxY = b + height;
    }
  }

  @Test
  void aConstructorThatMeansSomethingElseIsNotUsed() {
    assertThatThrownBy(() -> Convert.between(Rect.class, Sized.class))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Cannot create");
    assertThatThrownBy(() -> Convert.to(new Rect(1, 2, 3, 4), Sized.class))
        .isInstanceOf(UnsupportedOperationException.class);
  }

  static final class Built {
    private final Vec min;
    private final Vec max;

    private Built(Builder builder) {
      min = builder.low;
      max = builder.high;
    }

    static Builder builder() {
      return new Builder();
    }

    Vec min() {
      return min;
    }

    Vec max() {
      return max;
    }

    static final class Builder {
      private Vec low;
      private Vec high;

      void setMin(Vec value) {
        low = value;
      }

      Builder setMax(Vec value) {
        high = value;
        return this;
      }

      Built build() {
        return new Built(this);
      }
    }
  }

  static final class Made {
    final Vec min;
    final Vec max;

    private Made(Vec min, Vec max) {
      this.min = min;
      this.max = max;
    }

    static Made of(Vec high, Vec low) {
      return new Made(low, high);
    }
  }

  @Test
  void buildersAndFactories() {
    Aabb box = new Aabb(new Vec(1, 2, 3), new Vec(4, 5, 6));
    assertThat(Convert.to(Convert.to(box, Built.class), Aabb.class)).isEqualTo(box);
    assertThat(Convert.to(box, Made.class).max).isEqualTo(box.max());
  }

  static final class Entity extends Body {
    String name = "kept";
  }

  @Test
  void aClassThatHoldsMoreIsOnlyWrittenTo() {
    record Named(String name, Vec position, Quat orientation) {}
    assertThatThrownBy(() -> Convert.between(Pose.class, Named.class))
        .hasMessageContaining("no value for [name]");
    assertThatThrownBy(() -> Convert.to(POSE, Entity.class))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("Convert.into");
    Entity entity = Convert.between(Pose.class, Entity.class).into(POSE, new Entity());
    assertThat(entity.name).isEqualTo("kept");
    assertThat(Convert.to(entity, Pose.class)).isEqualTo(POSE);
    assertThatThrownBy(() -> Convert.into(POSE, POSE))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("Convert.to");
  }

  static final class Loose {
    Vector position = Vector.ZERO;
    Quaternionf rotation;
  }

  @Test
  void partsChangeInPlaceUnlessTheyAreNullOrConstants() {
    Loose loose = new Loose();
    assertThatThrownBy(() -> Affine.from(loose))
        .hasMessageContaining("rotation")
        .hasMessageContaining("is null");
    Convert.into(POSE, loose);
    Vector own = loose.position;
    assertThat(Convert.to(loose, Pose.class)).isEqualTo(POSE);
    assertThat(Affine.translation(4, 5, 6).into(loose).position).isSameAs(own);
    assertThat(own.all()).containsExactly(4, 5, 6);
    assertThat(Convert.to(POSE, Loose.class).position.all()).containsExactly(1, 2, 3);
    assertThat(Vector.ZERO.all()).containsExactly(0, 0, 0);
  }

  private static final Vector ELSEWHERE = new Vector();

  static final class Sharing {
    final Vector position;
    final Quaternionf rotation;

    Sharing() {
      this(ELSEWHERE, new Quaternionf());
    }

    Sharing(Vector position, Quaternionf rotation) {
      this.position = position;
      this.rotation = rotation;
    }
  }

  @Test
  void aNewObjectMovesNothingThatItShares() {
    assertThat(Convert.to(POSE, Sharing.class).position.all()).containsExactly(1, 2, 3);
    assertThat(ELSEWHERE.all()).containsExactly(0, 0, 0);
    assertThatThrownBy(() -> Convert.into(POSE, new Sharing(Vector.ZERO, new Quaternionf())))
        .hasMessageContaining("shared constant");
    assertThat(Vector.ZERO.all()).containsExactly(0, 0, 0);
  }

  static class Bean {
    private Vector position = new Vector();
    private Quaternionf rotation = new Quaternionf();

    public Vector getPosition() {
      return Points.convert(position, Vector.class);
    }

    public void setPosition(Vector value) {
      position = value;
    }

    public Quaternionf getRotation() {
      return rotation;
    }

    public void setRotation(Quaternionf value) {
      if (value.r == 0) {
        throw new IllegalStateException("no half turns");
      }
      rotation = value;
    }
  }

  static final class Watched extends Bean {
    int changes;

    @Override
    public void setRotation(Quaternionf value) {
      changes += Arrays.equals(value.all(), getRotation().all()) ? 0 : 1;
      super.setRotation(value);
    }
  }

  @Test
  void settersSeeAChangeAndGettersMayCopy() {
    assertThat(Convert.to(Convert.into(POSE, new Bean()), Pose.class)).isEqualTo(POSE);
    assertThat(Convert.into(POSE, new Watched()).changes).isEqualTo(1);
  }

  @Test
  void aRefusedWriteLeavesAllAsItWas() {
    Bean bean = Convert.into(POSE, new Bean());
    assertThatThrownBy(() -> Convert.into(new Pose(new Vec(9, 9, 9), new Quat(0, 1, 0, 0)), bean))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("no half turns");
    assertThat(Convert.to(bean, Pose.class)).isEqualTo(POSE);

    Pose far = new Pose(new Vec(9, 9, 9), new Quat(1e300, 0, 0, 0));
    Body body = Convert.to(POSE, Body.class);
    assertThatThrownBy(() -> Convert.into(far, body)).hasMessageContaining("Infinity");
    assertThat(Convert.to(body, Pose.class)).isEqualTo(POSE);

    Loose loose = new Loose();
    assertThatThrownBy(
            () -> Convert.into(new Pose(new Vec(1e300, 0, 0), POSE.orientation()), loose))
        .hasMessageContaining("Infinity");
    assertThat(loose.rotation).isNull();
    assertThat(loose.position.all()).containsExactly(0, 0, 0);

    record Corners(Vector min, Vector max) {}
    Vector both = new Vector();
    assertThatThrownBy(
            () ->
                Convert.into(new Aabb(new Vec(1, 2, 3), new Vec(4, 5, 6)), new Corners(both, both)))
        .hasMessageContaining("would hold");
    assertThat(both.all()).containsExactly(0, 0, 0);
  }

  static final class UnitQuat {
    private double x;
    private double y;
    private double z;
    private double s = 1;

    public void set(double a, double b, double c, double d) {
      double length = Math.sqrt(a * a + b * b + c * c + d * d);
      s = a / length;
      x = b / length;
      y = c / length;
      z = d / length;
    }

    public double getX() {
      return x;
    }

    public double getY() {
      return y;
    }

    public double getZ() {
      return z;
    }

    public double getS() {
      return s;
    }
  }

  @Test
  void aClassMayNormaliseButNotChangeTheMap() {
    UnitQuat unit = Convert.into(new Quat(-4, 0, 3, 0), new UnitQuat());
    assertThat(Convert.to(unit, Quat.class)).isEqualTo(new Quat(-0.8, 0, 0.6, 0));
    assertThatThrownBy(() -> Convert.into(new Quat(0, 0, 0, 0), unit)).hasMessageContaining("NaN");
    assertThat(unit.getY()).isEqualTo(0.6);

    record Tile(int x, int y, double degrees) {}
    assertThat(Convert.to(new Robot(1, 2, Math.PI), Tile.class)).isEqualTo(new Tile(1, 2, 180));
    assertThatThrownBy(() -> Convert.to(new Robot(1.5, 2, 0), Tile.class))
        .hasMessageContaining("would hold");
  }

  static final class Boxed {
    Double x;
    Double y;
    Float radius;
  }

  @Test
  void boxedNumbersMayStartAsNull() {
    assertThatThrownBy(() -> Ball.from(new Boxed())).hasMessageContaining("is null");
    Boxed boxed = new Boxed();
    assertThatThrownBy(() -> Convert.into(new Circle(1, 2, 1e300), boxed))
        .hasMessageContaining("Infinity");
    assertThat(boxed.x).isNull();
    assertThat(Convert.into(new Circle(1, 2, 0.1), boxed).radius).isEqualTo(0.1f);
  }
}
