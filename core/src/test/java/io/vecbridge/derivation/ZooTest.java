package io.vecbridge.derivation;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.vecbridge.Accessors;
import io.vecbridge.Affine;
import io.vecbridge.Points;
import io.vecbridge.Space;
import io.vecbridge.derivation.Linked.Layer;
import io.vecbridge.derivation.Linked.Shelf;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Each operation leaves all that an operand reaches as it was. Each field of a result is the
 * operand's very value, unless the specimen names it and says what it must be.
 */
class ZooTest {
  /** Listeners write here, where no snapshot would reach. */
  static final List<Object> HEARD = new ArrayList<>();

  private static final List<BiFunction<Object, double[], Object>> OPERATIONS =
      List.of(
          Points::add,
          Points::subtract,
          Points::min,
          (a, b) -> Points.scale(a, b[0]),
          (a, b) -> Points.scale(a, 1),
          (a, b) -> Points.negate(a),
          (a, b) -> Points.lerp(a, b, 0.5),
          (a, b) -> Points.spaceOf(a).createLike(a, b),
          (a, b) -> Affine.translation(b).apply(Points.spaceOf(a), a),
          (a, b) -> Space.ofAny().add(a, b));

  /** Spaces are shared, so only an accessor of its own makes each call the first. */
  @SuppressWarnings("unchecked") // It is derived for that object's class.
  private static Object firstCall(Object a, double[] b) {
    return a instanceof double[]
        ? b
        : Accessors.derive((Class<Object>) a.getClass()).factory().create(a, b);
  }

  private interface At<T> {
    T make(double x, double y);
  }

  private record Specimen<T>(At<T> at, Set<String> own, BiConsumer<T, T> check) {
    DynamicTest test() {
      return dynamicTest(at.make(1, 2).getClass().getSimpleName(), this::run);
    }

    @SuppressWarnings("unchecked") // A result has the class of its operand.
    void run() {
      Random random = new Random(19);
      for (int round = 0; round < 60; round++) {
        double[] a = p(random.nextInt(41) - 20, random.nextInt(41) - 20);
        double[] b = p(random.nextInt(21) - 10, random.nextInt(21) - 10);
        T operand = at.make(a[0], a[1]);
        BiFunction<Object, double[], Object> operation =
            round < 3 ? ZooTest::firstCall : OPERATIONS.get(round % OPERATIONS.size());
        HEARD.clear();
        List<String> before = Reachable.from(operand);
        T result = (T) operation.apply(operand, b);
        assertThat(Reachable.from(operand)).isEqualTo(before);
        assertThat(HEARD).isEmpty();
        assertThat(result).hasSameClassAs(operand).isNotSameAs(operand);
        assertThat(Points.distance(result, operation.apply(a, b))).isZero();
        for (Field field : Reachable.fields(operand.getClass())) {
          Object expected = Reachable.get(field, operand);
          if (!field.getName().matches("x|y") && !own.contains(field.getName())) {
            assertThat(Reachable.get(field, result))
                .as(field.getName())
                .matches(v -> field.getType().isPrimitive() ? v.equals(expected) : v == expected);
          }
        }
        check.accept(operand, result);
      }
    }
  }

  private static <T> Specimen<T> keeping(At<T> at) {
    return new Specimen<>(at, Set.of(), (operand, result) -> {});
  }

  private static <T> Specimen<T> computing(At<T> at, String own, BiConsumer<T, T> check) {
    return new Specimen<>(at, Set.of(own.split(" ", -1)), check);
  }

  /** Makes an object, moves it by its own setters or fields, and then prepares it. */
  private static <T> At<T> moved(Supplier<T> blank, Consumer<T> prepare) {
    return (x, y) -> {
      T point = Points.copy(p(x, y), blank.get());
      prepare.accept(point);
      return point;
    };
  }

  private static <T> T with(T object, Consumer<T> change) {
    change.accept(object);
    return object;
  }

  private static List<Shelf> shelves() {
    return new ArrayList<>(List.of(new Shelf(), new Shelf()));
  }

  @TestFactory
  Stream<DynamicTest> classesThatLinkBack() {
    return Stream.of(
            keeping(
                moved(
                    Linked.Store::new,
                    store -> {
                      store.setShelves(shelves());
                      store.setLayer(new Layer());
                    })),
            keeping((x, y) -> new Linked.Sprite(new Layer(), x, y)),
            keeping(moved(Linked.Defaulted::new, point -> {})),
            computing(
                (x, y) -> new Linked.Rack(shelves(), x, y),
                "sum",
                (operand, result) -> assertThat(result.sum).isEqualTo(result.x + result.y)),
            computing(
                (x, y) -> new Linked.Gridded(new Layer(), x, y),
                "cell",
                (operand, result) ->
                    assertThat(result.cell).isEqualTo(result.layer.cellOf(result.x))))
        .map(Specimen::test);
  }

  @TestFactory
  Stream<DynamicTest> classesThatTellOfAMove() {
    return Stream.of(
            keeping(moved(() -> with(new Linked.Reporting(), r -> r.layer = new Layer()), r -> {})),
            keeping(
                moved(
                    Linked.Relaying::new,
                    point -> {
                      point.events.listener = new Linked.Recorder();
                      point.named.put("a", HEARD::add);
                    })),
            keeping(moved(() -> new Linked.World().new Actor(), actor -> {})),
            keeping(
                moved(
                    Linked.Heard::new,
                    point -> {
                      point.listen(HEARD::add);
                      point.onMove = () -> HEARD.add("moved");
                    })),
            computing(
                moved(
                    Linked.Bound::new,
                    point -> {
                      point.name = "bound";
                      point.support.addPropertyChangeListener(HEARD::add);
                    }),
                "support",
                (operand, result) -> {
                  result.setX(99);
                  assertThat(HEARD).isEmpty();
                }))
        .map(Specimen::test);
  }

  @TestFactory
  Stream<DynamicTest> classesWhoseMethodsOnlyLookLikeCopies() {
    return Stream.of(
            computing(
                (x, y) -> with(new Linked.Flagged().withX(x).withY(y), f -> f.moved = false),
                "moved",
                (operand, result) -> assertThat(result.moved).isTrue()),
            computing(
                (x, y) -> new Linked.Traced().x(x).y(y),
                "history previousX",
                (operand, result) -> {
                  assertThat(result.history()).containsExactly(operand.x(), result.x());
                  assertThat(result.previousX).isEqualTo(operand.x());
                }),
            keeping((x, y) -> Linked.Counting.origin().withX(x).withY(y)),
            computing(
                moved(Linked.Arrayed::new, point -> point.weigh(7)),
                "data",
                (operand, result) -> assertThat(result.weight()).isEqualTo(7)),
            computing(
                moved(() -> new Linked.Placed(new Linked.Xy()), point -> {}),
                "position",
                (operand, result) -> {
                  result.setX(99);
                  assertThat(operand.getX()).isNotEqualTo(99);
                }),
            keeping(Linked.Reused::of),
            computing(
                (x, y) -> with(Linked.Interned.of(x, y).detached(), point -> point.note = "mine"),
                "",
                (operand, result) -> assertThat(Linked.Interned.ZERO.note).isNull()))
        .map(Specimen::test);
  }

  @TestFactory
  Stream<DynamicTest> classesWithStateToKeep() {
    return Stream.of(
            keeping(
                moved(
                    Stateful.Tagged::new,
                    point -> {
                      point.selected = true;
                      point.tag("u4pru", 3);
                      point.setActive(true);
                      assertThat(List.of(point.collect(), point.highest(), point.visit()))
                          .contains(true, 1);
                    })),
            computing(Stateful.Frozen::new, "data", (operand, result) -> {}),
            computing(
                moved(
                    Stateful.Body::new,
                    body -> {
                      body.velocity.y = 3;
                      body.marks.put("home", new Linked.Xy());
                    }),
                "velocity marks",
                (operand, result) -> {
                  assertThat(result.velocity)
                      .isNotSameAs(operand.velocity)
                      .extracting("y")
                      .isEqualTo(3.0);
                  assertThat(result.marks).isNotSameAs(operand.marks).isEqualTo(operand.marks);
                }),
            keeping((x, y) -> new Stateful.Parsed("42", x, y)),
            keeping(
                (x, y) -> with(new Stateful.Named("a", x, y), n -> n.name = x > 0 ? null : "b")),
            keeping(
                (x, y) ->
                    with(Stateful.Built.builder().x(x).y(y).name("a").build(), b -> b.uses = 3)),
            computing(Stateful.Prefixed::new, "m_x mY", (operand, result) -> {}),
            keeping((x, y) -> with(new Stateful.Spawned(x, y), point -> point.label = "mine")),
            computing(
                moved(
                    Stateful.Defensive::new,
                    point -> {
                      point.setTags(List.of("a"));
                      point.setTitle("title");
                    }),
                "tags title",
                (operand, result) -> {
                  assertThat(result.getTags()).containsExactly("a").isNotSameAs(operand.getTags());
                  assertThat(result.getTitle()).isEqualTo("title");
                  result.setTitle("other");
                  assertThat(operand.getTitle()).isEqualTo("title");
                }))
        .map(Specimen::test);
  }

  @TestFactory
  Stream<DynamicTest> classesWithStateThatFollowsTheCoordinates() {
    At<Stateful.Memoised> memoised =
        moved(
            Stateful.Memoised::new,
            point -> {
              point.name = "kept";
              assertThat(point.all()).hasSize(7);
            });
    return Stream.of(
            computing(
                memoised,
                "norm hash known slope quadrant results buffer sum",
                (operand, result) -> {
                  assertThat(result.all()).isEqualTo(memoised.make(result.x, result.y).all());
                  assertThat(result.toArray()).isNotSameAs(operand.toArray());
                }),
            computing(
                (x, y) ->
                    with(
                        Stateful.CloningWithers.origin().withX(x).withY(y),
                        p -> assertThat(p.norm()).isNotNegative()),
                "norm",
                (operand, result) ->
                    assertThat(result.norm()).isEqualTo(Math.hypot(result.getX(), result.getY()))),
            computing(
                Stateful.Measured::new,
                "length side band",
                (operand, result) ->
                    assertThat(result)
                        .usingRecursiveComparison()
                        .isEqualTo(new Stateful.Measured(result.x, result.y))),
            computing(
                (x, y) -> new Stateful.Outlined(x, y, 3),
                "corners anchor",
                (operand, result) ->
                    assertThat(result)
                        .usingRecursiveComparison()
                        .isEqualTo(new Stateful.Outlined(result.x, result.y, 3))),
            computing(
                (x, y) -> with(new Stateful.Outlined(x, y), point -> point.anchor.y = 99),
                "corners",
                (operand, result) -> assertThat(result.corners.get(1).x).isEqualTo(result.x + 1)),
            computing(
                Stateful.Scaled::new,
                "length",
                (operand, result) ->
                    assertThat(result.length).isEqualTo(Math.hypot(result.x, result.y))),
            computing(
                Stateful.Spawned::new,
                "label",
                (operand, result) -> assertThat(result.label).isEqualTo("at " + result.x)),
            computing(
                moved(Stateful.Framed::new, point -> point.setWidth(5)),
                "bounds right",
                (operand, result) -> {
                  assertThat(result.right).isEqualTo(result.getX() + 5);
                  assertThat(result.bounds().getMaxX()).isEqualTo(result.right);
                }))
        .map(Specimen::test);
  }

  @TestFactory
  Stream<DynamicTest> aRefusedCallChangesNothingAndNamesTheCause() {
    return Stream.of(
        refused(new Linked.Entered(new Layer(), 3, 4), "the operand's layer"),
        refused(with(new Linked.Reentering(), point -> point.layer = new Layer()), "computes cell"),
        refused(new Stateful.Frozen(new Stateful.Frozen(3, 4), 2), "Frozen(double, double)"),
        refused(new Stateful.Scaled(3, 4, 2), "Scaled(double, double)"),
        refused(new Linked.Sprite(new Layer(), -600, 4), "off the map"));
  }

  private static DynamicTest refused(Object operand, String cause) {
    return dynamicTest(
        cause,
        () -> {
          List<String> before = Reachable.from(operand);
          for (int again = 0; again < 2; again++) {
            assertThatThrownBy(() -> Points.scale(operand, 2)).hasMessageContaining(cause);
            assertThatThrownBy(() -> firstCall(operand, p(-1200, 8))).hasMessageContaining(cause);
            assertThat(Reachable.from(operand)).isEqualTo(before);
          }
        });
  }
}
