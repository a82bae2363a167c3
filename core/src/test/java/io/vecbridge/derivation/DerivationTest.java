package io.vecbridge.derivation;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Accessors;
import io.vecbridge.Points;
import io.vecbridge.Space;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.junit.jupiter.api.Test;

class DerivationTest {
  private record Shop(String name, double y, int id, double x) {}

  record Mixed(short x, float y, Long z, double w) {}

  record Sized(int x, int y, int w, int h) {}

  record City(double lat, double lon) {}

  record Projected(double x, double y, double latitude, double longitude) {}

  record Precise(double x, double y, String z) {}

  record Wide(double a, double b, double c, double d, int e) {}

  static final class Swapped {
    final double east;
    final double north;

    Swapped(double north, double east) {
      this.east = east;
      this.north = north;
    }
  }

  static final class Unclear {
    final double x;
    final double y;

    Unclear(double first, double second) {
      x = second;
      y = first;
    }
  }

  static final class Labelled {
    String label;
    int x;
    int y;
  }

  static final class Copyable {
    String label;
    float x;
    float y;

    Copyable() {}

    Copyable(Copyable other) {
      label = other.label;
    }
  }

  static final class Hidden {
    private double x = 3;
    private double y = 4;

    @Override
    public String toString() {
      return x + " " + y;
    }
  }

  @Test
  void aResultKeepsTheOtherComponents() {
    assertThat(Points.add(new Shop("bakery", 2, 7, 1), p(10, 20)))
        .isEqualTo(new Shop("bakery", 22, 7, 11));
    assertThat(Points.add(new Sized(1, 2, 30, 40), p(1, 1))).isEqualTo(new Sized(2, 3, 30, 40));
    assertThatThrownBy(() -> Points.convert(p(1, 2), Shop.class))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("name, id");
  }

  @Test
  void eachAxisRoundsToItsOwnScalar() {
    assertThat(Space.of(Mixed.class).create(-1.5, 0.1, 2.5, 0.1))
        .isEqualTo(new Mixed((short) -2, 0.1f, 3L, 0.1));
    assertThatThrownBy(() -> Space.of(Mixed.class).create(40000, 0, 0, 0))
        .hasMessageContaining("short");
    assertThatThrownBy(() -> Space.of(Mixed.class).create(1, 2))
        .hasMessageContaining("Mixed has 4");
    Space<Wide> wide = Space.of(Accessors.derive(Wide.class, "a", "b", "c", "d", "e"));
    assertThat(wide.scale(new Wide(1, 2, 3, 4, 5), 0.5)).isEqualTo(new Wide(0.5, 1, 1.5, 2, 3));
  }

  @Test
  void constructorParametersGoByNameOrByTrial() {
    Swapped made = Space.of(Accessors.derive(Swapped.class, "east", "north")).create(1, 2);
    assertThat(p(made.east, made.north)).containsExactly(1, 2);
    Unclear unclear = Space.of(Unclear.class).create(1, 2);
    assertThat(p(unclear.x, unclear.y)).containsExactly(1, 2);
    assertThat(Accessors.derive(Unclear.class).get(new Unclear(1, 2), 0)).isEqualTo(2);
  }

  @Test
  void otherStateIsCopied() {
    Labelled labelled = new Labelled();
    labelled.label = "kept";
    assertThat(Points.add(labelled, p(1, 2))).extracting("label", "y").containsExactly("kept", 2);
    assertThat(Space.of(Accessors.derive(Labelled.class)).assign(new Labelled(), 1.5, 2).x)
        .isEqualTo(2);
    Copyable original = new Copyable();
    original.label = "kept";
    Copyable moved = Space.of(Accessors.derive(Copyable.class)).createLike(original, 1, 2);
    assertThat(List.<Object>of(moved.label, moved.x, moved.y)).containsExactly("kept", 1f, 2f);
  }

  @Test
  void aMethodThatMakesACopyIsNoSetter() {
    @SuppressWarnings("UnusedMethod")
    interface Immutable {
      double getX();

      double getY();

      Immutable setX(double x);

      Immutable setY(double y);
    }
    assertThat(Accessors.derive(Immutable.class).writer()).isNull();
  }

  @Test
  void privateMembersNeedALookup() {
    assertThatThrownBy(() -> Accessors.derive(Hidden.class))
        .hasMessageContainingAll("out of reach", "MethodHandles.lookup()");
    Space<Hidden> space = Space.of(Accessors.derive(MethodHandles.lookup(), Hidden.class));
    assertThat(space.scale(new Hidden(), 2)).hasToString("6.0 8.0");
  }

  @Test
  void failuresListWhatWasSoughtAndFound() {
    assertThatThrownBy(() -> Accessors.derive(Swapped.class))
        .hasMessageContainingAll("x(), getX() and a field x", "found [east, north]");
    assertThatThrownBy(() -> Space.of(Precise.class))
        .hasMessageContainingAll("Axis z", "java.lang.String");
    assertThatThrownBy(() -> Accessors.derive(Sized.class, "x", "x"))
        .hasMessageContaining("distinct");
  }

  @Test
  void latitudeAndLongitudeAreNotCartesian() {
    assertThatThrownBy(() -> Space.of(City.class)).hasMessageContaining("Globe");
    assertThatThrownBy(() -> Space.of(Projected.class)).hasMessageContaining("Globe");
    assertThat(
            Space.of(Accessors.derive(Projected.class, "x", "y"))
                .length(new Projected(3, 4, 50, 8)))
        .isEqualTo(5);
  }

  static final class Styled {
    final double x;
    final double y;
    final transient String style;

    Styled(double x, double y, String style) {
      this.x = x;
      this.y = y;
      this.style = style;
    }
  }

  @Test
  void aNamedParameterIsFedAlsoFromATransientField() {
    assertThat(Points.negate(new Styled(1, 2, "bold")).style).isEqualTo("bold");
    assertThatThrownBy(() -> Points.convert(p(1, 2), Styled.class))
        .hasMessageContaining("createLike");
  }
}
