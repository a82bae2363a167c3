package io.vecbridge;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

public class DiscoveryTest {
  interface Flat {}

  interface Solid extends Flat {}

  interface Other {}

  static class Base implements Flat {}

  static class Derived extends Base {}

  static class Both implements Flat, Solid {}

  static class Torn implements Flat, Other {}

  static class Absent {}

  record Stored(double x, double y) {}

  static class Wrapper {}

  public static final class Provider implements AccessorProvider {
    private static final CoordinateAccessor<Wrapper> WRAPPER =
        Views.<Wrapper, Stored>nested(Space.of(Stored.class), wrapper -> new Stored(3, 4))
            .accessor();

    @Override
    public CoordinateAccessor<?> accessorFor(Class<?> type) {
      if (type == Absent.class) {
        throw new NoClassDefFoundError("some/Library");
      } else if (type == Base.class) {
        return Accessors.<Base>of(p -> 5, p -> 6).withFactory((template, c) -> new Base());
      } else if (type == Wrapper.class) {
        return WRAPPER;
      } else if (type == Solid.class) {
        return Accessors.of(p -> 1, p -> 2, p -> 3);
      }
      return type == Flat.class || type == Other.class ? Accessors.of(p -> 1, p -> 2) : null;
    }
  }

  @Test
  void theMostSpecificMatchWins() {
    assertThat(Points.convert(new Both(), double[].class)).containsExactly(1, 2, 3);
    assertThat(Points.convert(new Derived(), double[].class)).containsExactly(5, 6);
  }

  @Test
  void aProviderMayBuildOnOtherSpaces() {
    assertThat(Points.length(new Wrapper())).isEqualTo(5);
  }

  @Test
  void unrelatedMatchesAreNotGuessedBetween() {
    assertThatThrownBy(() -> Space.of(Torn.class))
        .hasMessageContainingAll("Two accessors", "$Flat", "$Other");
  }

  @Test
  void aSubclassThatCannotBeCreatedSaysSo() {
    assertThatThrownBy(() -> Points.add(new Derived(), p(1, 1)))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContainingAll("$Derived", "Space.of(Base.class)");
  }

  @Test
  void anUnknownTypeIsNamedWithTheLineToWrite() {
    assertThatThrownBy(() -> Points.length("1, 2"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("java.lang.String", "@Coordinates", "Accessors.of");
    assertThatThrownBy(() -> Space.of(byte[].class)).hasMessageContaining("No accessor for byte[]");
    assertThatThrownBy(() -> Space.of(Absent.class))
        .hasMessageContaining("No accessor")
        .satisfies(
            e -> assertThat(e.getSuppressed()).anyMatch(NoClassDefFoundError.class::isInstance));
  }

  @Test
  void aMissingCapabilitySaysHowToAddIt() {
    Both point = new Both();
    assertThatThrownBy(() -> Points.negate(point))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("withFactory");
    assertThatThrownBy(() -> Points.negate(point, point))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("withSetters");
    assertThatThrownBy(() -> Accessors.<Both>of(p -> 1, p -> 2).withSetters(List.of((p, v) -> {})))
        .hasMessageContaining("dimension is 2");
  }
}
