package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.allocatedBy;
import static io.vecbridge.Oracle.hardPoints;
import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;

import io.vecbridge.internal.kernel.KernelParts;
import io.vecbridge.internal.kernel.PointAccess;
import io.vecbridge.internal.kernel.SpaceCache;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SpecializationTest {
  private static final boolean SPECIALIZED =
      !"false".equals(System.getProperty("vecbridge.specialize"));

  @Test
  void thePropertyChoosesBetweenCopiesAndTheFallback() {
    assertThat(D.getClass().isHidden()).isEqualTo(SPECIALIZED);
    assertThat(D.with(Space.of(int[].class)).getClass().isHidden()).isEqualTo(SPECIALIZED);
    assertThat(D).hasToString(SPECIALIZED ? "Space[double[]]" : "Space[double[], fallback]");
  }

  @Test
  void equalAccessorsInALoopShareOneClass() {
    Set<Class<?>> classes = new HashSet<>();
    for (int i = 0; i < 100; i++) {
      classes.add(Space.of(Accessors.<double[]>of(a -> a[0], a -> a[1])).getClass());
      classes.add(Views.axes(D, 1, 0).getClass());
      classes.add(Space.of(Accessors.derive(Pixel.class)).getClass());
    }
    assertThat(classes).hasSize(SPECIALIZED ? 3 : 1);
  }

  record Pixel(int x, int y) {}

  @Test
  void accessorsThatDifferInOneValueDoNotShareASpace() {
    List<Space<double[]>> spaces =
        new ArrayList<>(
            List.of(
                Views.axes(D, 0, 1),
                Views.axes(D, 1, 0),
                Views.padded(D, 3),
                Views.padded(D, 4),
                Views.affine(D, Affine.scaling(2, 2)),
                Views.affine(D, Affine.scaling(2, 3)),
                Views.polar(D, AngleUnit.DEGREES, Azimuth.CLOCKWISE_FROM_Y),
                Views.polar(D, AngleUnit.RADIANS, Azimuth.CLOCKWISE_FROM_Y),
                Views.polar(D, AngleUnit.RADIANS, Azimuth.COUNTERCLOCKWISE_FROM_X),
                Views.cylindrical(D, AngleUnit.RADIANS, Azimuth.CLOCKWISE_FROM_Y),
                D.withRounding(RoundingMode.UP),
                D.withRounding(RoundingMode.DOWN)));
    Stream.of(Tilt.values())
        .forEach(
            tilt ->
                spaces.add(Views.spherical(D, AngleUnit.RADIANS, Azimuth.CLOCKWISE_FROM_Y, tilt)));
    Stream.of(Scalar.values())
        .forEach(scalar -> spaces.add(Space.of(Accessors.DOUBLE_ARRAY.withScalar(scalar))));
    assertThat(spaces).doesNotHaveDuplicates();
  }

  @Test
  void accessorsThatCaptureValuesCannotFillMetaspace() {
    Set<Class<?>> classes = new HashSet<>();
    for (int i = 0; i < 1000; i++) {
      double factor = i;
      Space<double[]> space = Space.of(Accessors.of(a -> factor * a[0], a -> a[1]));
      assertThat(space.length(p(1, 0))).isEqualTo(factor);
      classes.add(space.getClass());
    }
    assertThat(classes).hasSize(SPECIALIZED ? SpaceCache.COPIES_PER_CODE + 1 : 1);
    assertThat(Space.of(Accessors.<double[]>of(a -> a[1], a -> a[0])).getClass().isHidden())
        .isEqualTo(SPECIALIZED);
  }

  @Test
  void noTemplateHasAnythingThatACopyWouldLose() throws ClassNotFoundException {
    for (String name :
        List.of(
            "Kernel",
            "internal.kernel.ReaderTemplate",
            "internal.kernel.WriterTemplate",
            "internal.kernel.MetricsTemplate",
            "internal.kernel.ArithmeticTemplate",
            "internal.kernel.RunnerTemplate",
            "internal.kernel.SelectionTemplate",
            "internal.sequence.PackedRunnerTemplate")) {
      Class<?> template = Class.forName("io.vecbridge." + name);
      assertThat(template.getNestMembers()).containsExactly(template);
      assertThat(template.getDeclaredMethods())
          .noneMatch(method -> method.getName().startsWith("lambda$"));
    }
  }

  @Test
  void everyPartOfASpaceIsACopy() {
    KernelParts parts = D.parts();
    PointAccess<Object> access = parts.operands().left();
    assertThat(
            List.of(
                access.reader(),
                access.writer(),
                parts.metrics(),
                parts.arithmetic(),
                parts.runner()))
        .allMatch(part -> part.getClass().isHidden() == SPECIALIZED);
  }

  @Test
  void derivedSpacesAreFoundAgain() {
    Space<int[]> ints = Space.of(int[].class);
    Bridge<double[], int[]> bridge = D.with(ints);
    Space<int[]> flooring = ints.withRounding(RoundingMode.FLOOR);
    assertThat(
            allocatedBy(
                () -> {
                  for (int i = 0; i < 1000; i++) {
                    if (D.with(ints) != bridge
                        || ints.withRounding(RoundingMode.FLOOR) != flooring) {
                      throw new AssertionError("Made anew");
                    }
                  }
                }))
        .isZero();
    assertThat(bridge.reversed().reversed()).isSameAs(bridge);
    assertThat(flooring.withRounding(RoundingMode.HALF_UP)).isSameAs(ints);
    assertThat(Views.padded(ints, 3)).isSameAs(Views.padded(ints, 3));
  }

  @Test
  @SuppressWarnings("LockOnNonEnclosingClassLiteral") // It is the lock that making a space takes.
  void aCachedViewIsFoundWhileAnotherThreadMakesASpace() throws Exception {
    Space<double[]> view = Views.padded(D, 7);
    synchronized (SpaceCache.class) {
      assertThat(CompletableFuture.supplyAsync(() -> Views.padded(D, 7)).get(1, TimeUnit.MINUTES))
          .isSameAs(view);
    }
  }

  @Property(seed = "1", tries = 300)
  void functionsGiveTheBitsThatAnArrayDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(2, 4);
    Scalar scalar = random.nextBoolean() ? Scalar.DOUBLE : Scalar.FLOAT;
    Space<double[]> array = Space.of(Accessors.DOUBLE_ARRAY.withScalar(scalar));
    CoordinateAccessor<double[]> getters =
        n == 2 ? Accessors.of(c -> c[0], c -> c[1]) : Accessors.of(c -> c[0], c -> c[1], c -> c[2]);
    Space<double[]> functions =
        Space.of(
            getters
                .withScalar(scalar)
                .withFactory((template, c) -> c)
                .withSetter((c, x, y, z, w) -> System.arraycopy(p(x, y, z), 0, c, 0, c.length)));
    Supplier<double[]> source = hardPoints(random, n);
    double[] a = array.create(source.get());
    double[] b = array.create(source.get());
    assertThat(p(functions.distance(a, b))).isEqualTo(p(array.distance(a, b)));
    assertThat(functions.add(a, b)).isEqualTo(array.add(a, b));
    assertThat(functions.subtract(a, b, new double[n])).isEqualTo(array.subtract(a, b));
  }
}
