package io.vecbridge;

import static io.vecbridge.Oracle.D;
import static io.vecbridge.Oracle.p;
import static io.vecbridge.Storages.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.vecbridge.algorithm.Bulk;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Any write, through any stack of views and containers, reads back or changes nothing. */
@SuppressWarnings("JdkObsolete")
class WritesTest {
  private static final Space<Cell> CELLS = Space.of(Cell.class);

  record Cell(int x, int y) {}

  /** Refuses to go below y = −20. */
  static final class Diver {
    double x;
    double y;

    void setY(double value) {
      if (value < -20) {
        throw new IllegalStateException("too deep");
      }
      y = value;
    }
  }

  /** A space, the objects behind it, and what they really store. */
  record Stack<T>(Space<T> space, List<T> list, Supplier<String> state) {}

  private static Stack<?> base(Random random) {
    Space<?> space =
        List.of(D, Space.of(int[].class), CELLS, Space.of(Accessors.derive(Diver.class)))
            .get(random.nextInt(4));
    return base(random, space);
  }

  private static <T> Stack<T> base(Random random, Space<T> space) {
    List<T> points =
        Stream.generate(() -> space.create(random.nextInt(-9, 9), random.nextInt(-9, 9)))
            .limit(5)
            .toList();
    List<T> list =
        switch (random.nextInt(4)) {
          case 0 -> new ArrayList<>(points);
          case 1 -> new LinkedList<>(points);
          case 2 -> new ArrayList<>(points).subList(0, 4);
          default -> points;
        };
    return new Stack<>(space, list, () -> list.stream().map(space::format).toList().toString());
  }

  /** Each layer keeps whole numbers whole, or nearly so. */
  private static <T> Stack<?> layer(Random random, Stack<T> below) {
    Space<T> space = below.space();
    Space<T> view =
        switch (random.nextInt(8)) {
          case 0 -> Views.axes(space, 1, 0);
          case 1 -> Views.affine(space, Affine.of(new double[][] {{0, -1, 3}, {1, 0, 0}}));
          case 2 -> Views.axes(Views.padded(space, 5), 0, 1);
          case 3 -> Views.nested(space, point -> point, (old, point) -> point);
          case 4 ->
              Views.nested(
                  space,
                  point -> space.createLike(point, space.toArray(point)),
                  (old, point) -> point);
          default -> null;
        };
    if (view != null) {
      return new Stack<>(view, below.list(), below.state());
    }
    return random.nextBoolean()
        ? new Stack<>(D, space.with(D).view(below.list()), below.state())
        : new Stack<>(CELLS, space.with(CELLS).view(below.list()).subList(0, 4), below.state());
  }

  @Property(seed = "1", tries = 1500)
  void readsBackOrChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    Stack<?> stack = base(random);
    for (int depth = random.nextInt(4); depth > 0; depth--) {
      stack = layer(random, stack);
    }
    PointSequence points = sequence(stack);
    points = random.nextBoolean() ? points : points.withRounding(RoundingMode.FLOOR);
    double[] expected = contents(points);
    String before = stack.state().get();
    try {
      write(random, points, expected);
    } catch (ArithmeticException | IllegalStateException | UnsupportedOperationException refused) {
      assertThat(stack.state().get()).isEqualTo(before);
      return;
    }
    assertThat(contents(sequence(stack))).containsExactly(expected, within(0.0));
  }

  private static <T> PointSequence sequence(Stack<T> stack) {
    return stack.space().sequence(stack.list());
  }

  private static void write(Random random, PointSequence points, double[] expected) {
    double by = p(1, -17, 17, Integer.MAX_VALUE - 4)[random.nextInt(4)];
    switch (random.nextInt(4)) {
      case 0 -> {
        expected[5] += by;
        points.set(2, 1, expected[5]);
      }
      case 1 -> {
        Arrays.setAll(expected, at -> expected[at] + by);
        Bulk.translate(points, D, p(by, by));
      }
      case 2 -> {
        Arrays.setAll(expected, at -> at == expected.length - 1 ? 2 * by : at);
        Bulk.copy(Packed.of(expected).interleaved(2), points);
      }
      default -> {
        Arrays.setAll(expected, at -> 3 * expected[at]);
        Bulk.transform(points, Affine.scaling(3, 3));
      }
    }
  }

  @Test
  void aSequenceOverAConvertingViewMovesTheStoredRecords() {
    List<Cell> cells = new ArrayList<>(List.of(new Cell(1, 2), new Cell(3, 4)));
    PointSequence points = D.sequence(CELLS.with(D).view(cells));
    Bulk.translate(points, D, p(10, 0));
    points.set(1, 1, 7);
    assertThat(cells).containsExactly(new Cell(11, 2), new Cell(13, 7));
  }

  @Test
  void twoSequencesOverALinkedListSeeEachOthersWrites() {
    List<Cell> cells = new LinkedList<>(List.of(new Cell(0, 0)));
    PointSequence first = CELLS.sequence(cells);
    Bulk.translate(first.withRounding(RoundingMode.FLOOR), D, p(10.5, 10.5));
    assertThat(first.get(0, 1)).isEqualTo(10);
    Bulk.translate(first, D, p(1, 1));
    assertThat(cells).containsExactly(new Cell(11, 11));
    cells.add(0, new Cell(5, 6));
    assertThat(first.get(1, 0)).isEqualTo(11);
  }

  @Test
  void aRefusalNamesItsPoint() {
    Space<Diver> divers = Space.of(Accessors.derive(Diver.class));
    List<Diver> list = List.of(divers.create(0, 0), divers.create(0, -15));
    assertThatThrownBy(() -> Bulk.translate(divers.sequence(list), D, p(1, -10)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContainingAll("index 1", "too deep");
    assertThat(contents(divers.sequence(list))).containsExactly(0, 0, 0, -15);
  }

  @Test
  void anEntityThatHandsOutCopiesRefusesAWrite() {
    Space<double[]> copies = Views.nested(D, double[]::clone);
    double[] point = p(1, 2);
    assertThatThrownBy(() -> copies.negate(point, point))
        .hasMessageContaining("a copy of its point");
  }

  @Test
  @SuppressWarnings("serial")
  void aViewRemovesAndAddsManyElementsInOneStep() {
    List<Cell> cells =
        new ArrayList<>() {
          @Override
          public Cell remove(int index) {
            throw new AssertionError("Each removal shifts all later elements");
          }

          @Override
          public void add(int index, Cell cell) {
            throw new AssertionError("Each insertion shifts all later elements");
          }
        };
    List<Cell> view = Views.axes(CELLS, 1, 0).with(CELLS).view(cells);
    view.addAll(0, IntStream.range(0, 10).mapToObj(i -> new Cell(i, 0)).toList());
    view.removeIf(cell -> cell.x() % 2 == 0);
    view.removeAll(Set.of(new Cell(1, 0)));
    view.retainAll(Set.of(new Cell(3, 0), new Cell(5, 0), new Cell(7, 0)));
    view.subList(0, 1).clear();
    view.sort(Comparator.comparing(Cell::x).reversed());
    assertThat(cells).containsExactly(new Cell(0, 7), new Cell(0, 5));
    view.clear();
    assertThat(cells).isEmpty();
  }
}
