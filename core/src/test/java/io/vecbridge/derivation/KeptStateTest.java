package io.vecbridge.derivation;

import static io.vecbridge.Oracle.p;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vecbridge.Accessors;
import io.vecbridge.PointFactory;
import io.vecbridge.Points;
import io.vecbridge.Space;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.junit.jupiter.api.Test;

/** State that looks like a cache, code that looks harmless, and the other way round. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable", "AssignmentExpression"}) // They are samples.
class KeptStateTest {
  private static final double[] STEP = p(3, 4);

  /** Spaces are shared, so only a factory of its own makes a call the first. */
  @SuppressWarnings("unchecked") // It is derived for that object's class.
  private static <T> Supplier<T> adding(T operand) {
    PointFactory<T> factory = Accessors.derive((Class<T>) operand.getClass()).factory();
    return () -> factory.create(operand, Points.add(STEP, operand));
  }

  /** Checks enough results to see both reflection and linked handles. */
  private static <T> void moved(T operand, Consumer<T> check) {
    List<String> before = Reachable.from(operand);
    Supplier<T> adding = adding(operand);
    for (int round = 0; round < 8; round++) {
      T result = round < 7 ? adding.get() : Points.add(operand, STEP);
      assertThat(Points.distance(result, operand)).isEqualTo(5);
      check.accept(result);
      assertThat(Reachable.from(operand)).isEqualTo(before);
    }
  }

  private static void refused(Object operand, String... words) {
    List<String> before = Reachable.from(operand);
    for (Supplier<Object> call : List.of(adding(operand), () -> Points.add(operand, STEP))) {
      assertThatThrownBy(call::get)
          .isInstanceOf(UnsupportedOperationException.class)
          .hasMessageContainingAll(words);
      assertThat(Reachable.from(operand)).isEqualTo(before);
    }
  }

  static class Frozen {
    final double x;
    final double y;

    Frozen(double x, double y) {
      this.x = x;
      this.y = y;
    }
  }

  static class Layer {
    final List<Item> items = new ArrayList<>();

    boolean remove(Item item) {
      boolean found = items.remove(item);
      if (found) {
        item.layer = null;
      }
      return found;
    }
  }

  static final class Item extends Frozen {
    Layer layer;
    Frozen target;
    ToLongFunction<Object> db = row -> 42;
    private Long id;

    Item(double x, double y) {
      super(x, y);
    }

    boolean remove() {
      return layer != null && layer.remove(this);
    }

    long id() {
      if (id == null) {
        id = db.applyAsLong(this);
      }
      return id;
    }

    Frozen target() {
      if (target != null && Math.hypot(target.x - x, target.y - y) > 10) {
        target = null;
      }
      return target;
    }
  }

  @Test
  void aLinkAnIdAndATargetAreNoCaches() {
    Item item = new Item(3, 4);
    item.layer = new Layer();
    item.layer.items.add(item);
    item.target = new Frozen(5, 5);
    assertThat(item.id()).isEqualTo(42);
    item.db = row -> 43;
    moved(
        item,
        result ->
            assertThat(List.of(result.layer, result.id(), result.target()))
                .containsExactly(item.layer, 42L, item.target));
  }

  static final class Labelled extends Frozen {
    private String label;
    int rate = 1;
    private double price;

    Labelled(double x, double y) {
      super(x, y);
    }

    void rename(String name) {
      label = name;
    }

    String label() {
      return label != null ? label : (label = "at " + x);
    }

    double price() {
      return price != 0 ? price : (price = rate * y);
    }
  }

  @Test
  void whatIsNotProvedIsDerivedOnlyIfItCanBeComputedAgain() {
    Labelled point = new Labelled(3, 4);
    assertThat(List.<Object>of(point.label(), point.price())).containsExactly("at 3.0", 4.0);
    moved(
        point,
        result ->
            assertThat(List.<Object>of(result.label(), result.price()))
                .containsExactly("at 6.0", 8.0));
    point.rename("home");
    point.rate = 5;
    moved(
        point,
        result ->
            assertThat(List.<Object>of(result.label(), result.price()))
                .containsExactly("home", 4.0));
  }

  static final class Stats {
    boolean selected;
    double length;
  }

  static final class Inspected extends Frozen {
    private final Stats stats = new Stats();
    private final Map<String, Double> values = new HashMap<>();

    Inspected(double x, double y) {
      super(x, y);
    }

    void select() {
      stats.selected = true;
    }

    void weigh(double weight) {
      values.put("weight", weight);
    }

    double length() {
      return stats.length != 0 ? stats.length : (stats.length = Math.hypot(x, y));
    }

    double sum() {
      return values.computeIfAbsent("sum", key -> x + y);
    }
  }

  @Test
  void anObjectThatHoldsACacheMayHoldStateToo() {
    Inspected point = new Inspected(3, 4);
    assertThat(List.of(point.length(), point.sum())).containsExactly(5.0, 7.0);
    moved(
        point,
        result -> assertThat(List.of(result.length(), result.sum())).containsExactly(10.0, 14.0));
    point.select();
    refused(point, "whether stats is a cache");
    Inspected weighed = new Inspected(3, 4);
    weighed.weigh(2);
    refused(weighed, "whether values is a cache");
  }

  static final class Withered extends Frozen {
    private double norm = -1;

    private Withered(double x, double y) {
      super(x, y);
    }

    Withered withX(double value) {
      return value == x ? this : new Withered(value, y);
    }

    Withered withY(double value) {
      return value == y ? this : new Withered(x, value);
    }

    double norm() {
      return norm < 0 ? norm = Math.hypot(x, y) : norm;
    }
  }

  @Test
  void aWitherThatFindsNothingToChangeStillGivesAnotherPoint() {
    Withered point = new Withered(3, 4);
    assertThat(point.norm()).isEqualTo(5);
    PointFactory<Withered> factory = Accessors.derive(Withered.class).factory();
    for (int round = 0; round < 7; round++) {
      assertThat(factory.create(point, p(3, 4))).isNotSameAs(point);
      assertThat(factory.create(point, p(6, 8)).norm()).isEqualTo(10);
      assertThat(point.norm).isEqualTo(5);
    }
  }

  static final class Drifting {
    double x;
    double y;
    int drift;

    double getX() {
      return x += drift;
    }
  }

  @Test
  void anOperandThatSomethingElseMovesIsAnErrorThatOnce() {
    PointFactory<Drifting> factory = Accessors.derive(Drifting.class).factory();
    Drifting point = new Drifting();
    for (int round = 0; round < 7; round++) {
      point.drift = 1;
      assertThatThrownBy(() -> factory.create(point, STEP)).hasMessageContaining("another thread");
      point.drift = 0;
      assertThat(factory.create(point, STEP).y).isEqualTo(4);
    }
  }

  static final class Announcing extends Linked.Xy {
    final List<Object> news = new ArrayList<>();
    private String first;

    String first() {
      if (first == null) {
        first = "at " + x;
        news.add("named");
      }
      return first;
    }
  }

  @Test
  void codeWithAnotherEffectFillsNoCache() {
    Announcing point = new Announcing();
    assertThat(point.first()).isEqualTo("at 0.0");
    moved(point, result -> assertThat(result.first()).isEqualTo("at 0.0"));
  }

  static final class Measured extends Frozen {
    final DoubleBinaryOperator metric;
    private Double length;

    Measured(DoubleBinaryOperator metric, double x, double y) {
      super(x, y);
      this.metric = metric;
    }

    double length() {
      return length != null ? length : (length = metric.applyAsDouble(x, y));
    }
  }

  static final class Euclid implements DoubleBinaryOperator {
    @Override
    public double applyAsDouble(double x, double y) {
      return Math.hypot(x, y);
    }
  }

  @Test
  void whatUnknownCodeFilledIsRefusedWithARemedy() {
    Measured point = new Measured(Math::hypot, 3, 4);
    moved(point, result -> assertThat(result.length()).isEqualTo(10));
    assertThat(point.length()).isEqualTo(5);
    refused(
        point,
        "whether length is a cache",
        "Accessors.derive(KeptStateTest.Measured.class, \"x\", \"y\").withFactory(");
    Space<Measured> advised =
        Space.of(
            Accessors.derive(KeptStateTest.Measured.class, "x", "y")
                .withFactory((t, c) -> new Measured(t.metric, c[0], c[1])));
    assertThat(advised.scale(point, 2).length()).isEqualTo(10);

    Measured known = new Measured(new Euclid(), 3, 4);
    assertThat(known.length()).isEqualTo(5);
    moved(known, result -> assertThat(result.length()).isEqualTo(10));
  }

  static final class Stored extends Linked.Xy {
    ToLongFunction<Object> db = row -> 42;
    java.util.function.ToDoubleFunction<Stored> metric = point -> point.x;
    private Long key;
    private Double length;

    long key() {
      return key != null ? key : (key = db.applyAsLong(this));
    }

    double length() {
      return length != null ? length : (length = metric.applyAsDouble(this));
    }
  }

  @Test
  void unknownCodeThatGetsThePointMayGiveAKeyButNoMeasure() {
    Stored point = new Stored();
    assertThat(point.key()).isEqualTo(42);
    point.db = row -> 43;
    moved(point, result -> assertThat(result.key()).isEqualTo(42));
    assertThat(point.length()).isZero();
    refused(point, "whether length is a cache");
  }

  static final class Slot {
    static final double[] POOL = {3, 4};
    final int at;

    Slot(int at) {
      this.at = at;
    }

    double x() {
      return POOL[at];
    }

    double y() {
      return POOL[at + 1];
    }

    Slot x(double value) {
      POOL[at] = value;
      return this;
    }

    Slot y(double value) {
      POOL[at + 1] = value;
      return this;
    }
  }

  static final class Buffered {
    final DoubleBuffer memory = java.nio.ByteBuffer.allocateDirect(16).asDoubleBuffer();

    double getX() {
      return memory.get(0);
    }

    double getY() {
      return memory.get(1);
    }

    void setX(double value) {
      memory.put(0, value);
    }

    void setY(double value) {
      memory.put(1, value);
    }
  }

  @Test
  void aSetterThatWritesElsewhereNeverRunsOnACopy() throws ReflectiveOperationException {
    refused(new Slot(0), "Slot.POOL");
    assertThatThrownBy(() -> Points.scale(new Slot(0), 1)).hasMessageContaining("Slot.POOL");
    assertThat(Slot.POOL).containsExactly(3, 4);
    Buffered buffered = Points.copy(STEP, new Buffered());
    refused(buffered, "cannot copy memory");
    assertThat(buffered.getX()).isEqualTo(3);
  }

  static class Grid {
    int asked;

    int cell(double x) {
      return (int) x;
    }
  }

  static final class CountingGrid extends Grid {
    @Override
    int cell(double x) {
      return (int) x + asked++;
    }
  }

  static final class CoarseGrid extends Grid {
    @Override
    int cell(double x) {
      return (int) x / 2;
    }
  }

  static final class Gridded extends Frozen {
    final Grid grid;
    final int cell;

    Gridded(Grid grid, double x, double y) {
      super(x, y);
      this.grid = grid;
      cell = grid.cell(x);
    }
  }

  record Tile(Grid grid, double x, double y) {
    Tile {
      if (grid.cell(x) < 0) {
        throw new IllegalArgumentException("off the grid");
      }
    }
  }

  @Test
  void aCallIsFollowedIntoTheClassThatTheOperandHolds() {
    moved(new Gridded(new Grid(), 3, 4), result -> assertThat(result.cell).isEqualTo(6));
    moved(new Gridded(new CoarseGrid(), 3, 4), result -> assertThat(result.cell).isEqualTo(3));
    refused(new Gridded(new CountingGrid(), 3, 4), "computes cell");
    Tile tile = new Tile(new Grid(), 3, 4);
    assertThat(Points.negate(Points.scale(tile, 0)).grid()).isSameAs(tile.grid());
    assertThatThrownBy(() -> Points.negate(tile)).hasMessage("off the grid");
    refused(new Tile(new CountingGrid(), 3, 4), "may change the operand's grid");
  }

  record Member(Linked.Layer layer, double x, double y) {
    Member {
      if (layer != null) {
        layer.members.add("a member");
      }
    }
  }

  @Test
  void aRecordThatJoinsItsComponentIsRefusedOnlyIfItHasOne() {
    moved(new Member(null, 3, 4), result -> assertThat(result.layer()).isNull());
    refused(new Member(new Linked.Layer(), 3, 4), "may change the operand's layer");
  }

  static final class Listed extends Frozen {
    static final List<Object> ALL = new ArrayList<>();

    Listed(double x, double y) {
      super(x, y);
      ALL.add(this);
    }
  }

  static final class ListedAndChecked extends Frozen {
    ListedAndChecked(double x, double y) {
      super(x, y);
      if (x < 0) {
        throw new IllegalArgumentException();
      }
      Listed.ALL.add(this);
    }
  }

  static final class Numbered extends Linked.Xy {
    private static int next;
    private final int number = ++next;
  }

  static final class Serial extends Frozen {
    private static int next;
    final String name;

    Serial(double x, double y) {
      super(x, y);
      name = x + "#" + ++next;
    }
  }

  @Test
  void staticStateIsLeftAloneOrTheCallIsRefused() {
    Listed listed = new Listed(3, 4);
    ListedAndChecked checked = new ListedAndChecked(3, 4);
    Numbered numbered = new Numbered();
    int count = Listed.ALL.size();
    moved(listed, result -> {});
    refused(checked, "changes the static Listed.ALL");
    moved(numbered, result -> assertThat(result.number).isEqualTo(numbered.number));
    assertThat(List.of(Listed.ALL.size(), Numbered.next)).containsExactly(count, numbered.number);
    Serial serial = new Serial(3, 4);
    moved(serial, result -> assertThat(result.name).isEqualTo(serial.name));
    // Without an operand, it is the constructor that the caller asks for.
    assertThat(Listed.ALL).contains(Points.convert(STEP, ListedAndChecked.class));
  }

  static final class Projected extends Frozen {
    static final AtomicInteger MADE = new AtomicInteger();
    final int number = MADE.incrementAndGet();
    final AffineTransform view;
    final double screenX;

    Projected(AffineTransform view, double x, double y) {
      super(x, y);
      this.view = view;
      screenX = view.transform(new Point2D.Double(x, y), null).getX();
    }
  }

  @Test
  void aConstructorMayCountAndAskTheJdk() {
    Projected point = new Projected(AffineTransform.getScaleInstance(2, 2), 3, 4);
    moved(
        point,
        result ->
            assertThat(List.<Object>of(result.number, result.screenX))
                .containsExactly(point.number, 12.0));
  }

  static final class Cell extends Frozen {
    private static final Map<List<Double>, Cell> CELLS = new HashMap<>();

    private Cell(double x, double y) {
      super(x, y);
    }

    static Cell of(double x, double y) {
      return CELLS.computeIfAbsent(List.of(x, y), key -> new Cell(x, y));
    }
  }

  @Test
  void aFactoryMayIntern() {
    Cell cell = Cell.of(3, 4);
    moved(cell, result -> assertThat(result).isSameAs(Cell.of(6, 8)));
    assertThat(Points.scale(cell, 1)).isSameAs(cell);
  }

  static final class Guarded extends Linked.Bean {
    Runnable listener;
    Linked.Layer layer;
    boolean told;
    boolean counted;

    @Override
    void changed(double value) {
      if (listener != null) {
        told = true;
        listener.run();
      }
      if (layer != null) {
        counted = true;
        layer.moved();
      }
    }
  }

  @Test
  void whatDependsOnAWithheldObjectIsNotGuessed() {
    ZooTest.HEARD.clear();
    Guarded point = new Guarded();
    moved(point, result -> assertThat(result.told).isFalse());
    point.listener = () -> ZooTest.HEARD.add("moved");
    moved(
        point,
        result -> assertThat(List.of(result.told, result.counted)).containsExactly(true, false));
    point.layer = new Linked.Layer();
    refused(point, "computes counted");
    assertThat(ZooTest.HEARD).isEmpty();
  }

  static final class Fenced extends Frozen {
    Fenced(double x, double y) {
      super(Math.min(x, 10), Math.min(y, 10));
    }
  }

  @Test
  void aLinkedRecipeStillReadsEachAxisBack() {
    PointFactory<Fenced> factory = Accessors.derive(Fenced.class).factory();
    Fenced point = new Fenced(1, 2);
    for (int round = 0; round < 7; round++) {
      assertThat(factory.create(point, STEP).y).isEqualTo(4);
    }
    for (double[] outside : List.of(p(11, 0), p(0, 11))) {
      assertThatThrownBy(() -> factory.create(point, outside))
          .hasMessageContaining("does not read back");
    }
  }

  static final class Stubborn extends Linked.Xy {
    void setX(double value) {
      if (value < 5) {
        x = value;
      }
    }
  }

  static final class Logged extends Linked.Bean {
    private static final List<Double> MOVES = new ArrayList<>();
    double last;

    @Override
    void changed(double value) {
      last = value;
      MOVES.add(value);
    }
  }

  static final class Native extends Linked.Bean {
    @Override
    native void changed(double value);
  }

  @Test
  void aSetterIsSkippedOnlyIfAWriteGivesTheSame() {
    Stubborn stubborn = new Stubborn();
    stubborn.x = 3;
    refused(stubborn, "does not read back");
    refused(new Logged(), "changes the static Logged.MOVES");
    assertThat(Logged.MOVES).isEmpty();
    refused(new Native(), "changed, which cannot be followed");
  }

  @Test
  void withoutATemplateNoOtherFieldIsMadeUp() {
    assertThat(Accessors.derive(Logged.class).factory().create(null, STEP).last).isEqualTo(4);
    Logged.MOVES.clear();
    for (Class<?> type :
        List.of(Guarded.class, Gridded.class, Withered.class, Stateful.Defensive.class)) {
      assertThatThrownBy(() -> Accessors.derive(type).factory().create(null, STEP), type.getName())
          .hasMessageContaining("createLike");
    }
  }

  static final class Watching extends Frozen {
    private final Sight sight = new Sight();
    private java.util.function.DoubleSupplier task;

    final class Sight {
      Runnable onSeen = () -> {};
      final int[] seen = {0};

      double x() {
        return x;
      }
    }

    Watching(double x, double y) {
      super(x, y);
    }

    void start() {
      task = () -> x;
    }
  }

  @Test
  void whatIsBoundToTheOperandIsBoundToTheResultOrRefused() {
    Watching point = new Watching(3, 4);
    point.sight.seen[0] = 7;
    moved(
        point,
        result -> {
          assertThat(List.of(result.sight.x(), result.sight.onSeen, result.sight.seen[0]++))
              .containsExactly(6.0, point.sight.onSeen, 7);
        });
    point.start();
    refused(point, "cannot copy task");
  }

  static final class Bounded {
    private double x;
    private double y;
    Runnable listener = () -> ZooTest.HEARD.add("moved");

    double getX() {
      return x;
    }

    double getY() {
      return y;
    }

    void setX(double value) {
      if (value > 10) {
        throw new IllegalArgumentException("too far");
      }
      x = value;
      if (listener != null) {
        listener.run();
      }
    }

    void setY(double value) {
      y = value;
    }
  }

  @Test
  void aSetterThatChecksStillRuns() {
    ZooTest.HEARD.clear();
    Bounded point = new Bounded();
    moved(point, result -> assertThat(result.listener).isSameAs(point.listener));
    assertThatThrownBy(() -> Points.add(point, p(11, 0))).hasMessage("too far");
    assertThat(ZooTest.HEARD).isEmpty();
  }
}
