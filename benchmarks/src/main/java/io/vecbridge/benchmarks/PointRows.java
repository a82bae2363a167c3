package io.vecbridge.benchmarks;

import io.vecbridge.Accessors;
import io.vecbridge.Bridge;
import io.vecbridge.Space;
import io.vecbridge.benchmarks.Row.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.fixed.CommonOps_DDF3;
import org.ejml.dense.fixed.NormOps_DDF3;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SpecializedOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.joml.Vector3L;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3i;
import org.joml.Vector4i;

/**
 * Operations on two points, in a loop over pairs. The space is an ordinary field of the loop's
 * function.
 */
final class PointRows {
  private static final int PAIRS = 512;

  private final List<Row> rows = new ArrayList<>();

  private PointRows() {}

  record Xyz(double x, double y, double z) {}

  static final class Blip {
    double east;
    double north;
    double up;

    Blip(double east, double north, double up) {
      this.east = east;
      this.north = north;
      this.up = up;
    }

    Blip set(double newEast, double newNorth, double newUp) {
      east = newEast;
      north = newNorth;
      up = newUp;
      return this;
    }
  }

  /** Derived with no set-up. Its constructor has no parameter names, so it is found by trial. */
  public static final class Bean {
    private double x;
    private double y;
    private double z;

    public Bean(double x, double y, double z) {
      this.x = x;
      this.y = y;
      this.z = z;
    }

    public double getX() {
      return x;
    }

    public void setX(double value) {
      x = value;
    }

    public double getY() {
      return y;
    }

    public void setY(double value) {
      y = value;
    }

    public double getZ() {
      return z;
    }

    public void setZ(double value) {
      z = value;
    }
  }

  /** A class with more than its axes, which a result takes over. */
  public static final class Entity {
    public double x;
    public double y;
    public double z;
    public transient long id;
    public transient String name = "";
    public transient List<String> tags = List.of();

    Entity plus(Entity other) {
      Entity sum = new Entity();
      sum.x = x + other.x;
      sum.y = y + other.y;
      sum.z = z + other.z;
      sum.id = id;
      sum.name = name;
      sum.tags = tags;
      return sum;
    }
  }

  private interface Into<A, B> {
    void apply(A a, B b, A dest);
  }

  static List<Row> all() {
    PointRows rows = new PointRows();
    rows.joml();
    rows.otherLibraries();
    rows.ownTypes();
    return rows.rows;
  }

  private void joml() {
    of(Vector3d.class, 3, "JOML")
        .distance(Vector3d::distance)
        .dot(Vector3d::dot)
        .add((a, b) -> vector(a.x + b.x, a.y + b.y, a.z + b.z))
        .addInto(Vector3d::add);
    Pair<Vector3f, Vector3f> floats =
        new Pair<>(
            "Vector3f",
            "JOML",
            1.5,
            3,
            () -> Space.of(Vector3f.class),
            () -> Space.of(Vector3f.class));
    floats.into(
        "addScaled into dest",
        bridge -> (a, b, dest) -> bridge.addScaled(a, b, 0.5, dest),
        (a, b, dest) -> a.fma(0.5f, b, dest));
    floats.into("cross into dest", bridge -> bridge::cross, Vector3f::cross);
    floats.into(
        "normalize into dest",
        bridge -> (a, b, dest) -> ((Space<Vector3f>) bridge).normalize(a, dest),
        (a, b, dest) -> a.normalize(dest));
    of(Vector3i.class, 3, "JOML")
        .distance(Vector3i::distance)
        .add((a, b) -> a.add(b, new Vector3i()))
        .addInto(Vector3i::add);
    of(Vector4i.class, 4, "JOML").dot((a, b) -> (double) a.dot(b));
    new Pair<>(
            "Vector3L",
            "JOML",
            1.3,
            3,
            () -> Space.of(Vector3L.class),
            () -> Space.of(Vector3L.class))
        .distance(Vector3L::distance)
        .addInto(Vector3L::add);
    of(Vector3f.class, 3, "JOML")
        .dot(Vector3f::dot)
        .add((a, b) -> a.add(b, new Vector3f()))
        .addInto(Vector3f::add)
        .distance(1.8, Vector3f::distance);
  }

  private void otherLibraries() {
    of(Vector3D.class, 3, "Commons Math")
        .distance((a, b) -> a.distance(b))
        .dot((a, b) -> a.dotProduct(b))
        .add(Vector3D::add);
    of(ArrayRealVector.class, 3, "Commons Math")
        .distance(ArrayRealVector::getDistance)
        .dot(ArrayRealVector::dotProduct)
        .add(ArrayRealVector::add);
    of(RealVector.class, 128, "Commons Math").distance(RealVector::getDistance);
    of(DMatrix3.class, 3, "EJML")
        .distance(
            (a, b) -> {
              DMatrix3 difference = new DMatrix3();
              CommonOps_DDF3.subtract(a, b, difference);
              return NormOps_DDF3.fastNormF(difference);
            })
        .dot(CommonOps_DDF3::dot)
        .add(
            (a, b) -> {
              DMatrix3 sum = new DMatrix3();
              CommonOps_DDF3.add(a, b, sum);
              return sum;
            })
        .addInto(CommonOps_DDF3::add);
    of(DMatrixRMaj.class, 3, "EJML")
        .distance(SpecializedOps_DDRM::diffNormF_fast)
        .dot(VectorVectorMult_DDRM::innerProd)
        .add((a, b) -> CommonOps_DDRM.add(a, b, null))
        .addInto(CommonOps_DDRM::add);
    of(DMatrixRMaj.class, 128, "EJML").distance(SpecializedOps_DDRM::diffNormF_fast);
    new Pair<>(
            "DMatrixRMaj(128)",
            "EJML",
            Double.NaN,
            128,
            () -> Space.of(DMatrixRMaj.class),
            () -> Space.of(DMatrixRMaj.class))
        .addInto(CommonOps_DDRM::add);
  }

  private void ownTypes() {
    Supplier<Space<Blip>> blips =
        () ->
            Space.of(
                Accessors.<Blip>of(p -> p.east, p -> p.north, p -> p.up)
                    .withFactory((template, c) -> new Blip(c[0], c[1], c[2]))
                    .withSetters(
                        List.of((p, v) -> p.east = v, (p, v) -> p.north = v, (p, v) -> p.up = v)));
    new Pair<>("lambdas", "by hand", 1.15, 3, blips, blips)
        .distance((a, b) -> length(a.east - b.east, a.north - b.north, a.up - b.up))
        .dot((a, b) -> a.east * b.east + a.north * b.north + a.up * b.up)
        .add((a, b) -> blip(a.east + b.east, a.north + b.north, a.up + b.up))
        .addInto((a, b, dest) -> dest.set(a.east + b.east, a.north + b.north, a.up + b.up));
    new Pair<>("record", "by hand", 1.15, 3, () -> Space.of(Xyz.class), () -> Space.of(Xyz.class))
        .distance((a, b) -> length(a.x() - b.x(), a.y() - b.y(), a.z() - b.z()))
        .dot((a, b) -> a.x() * b.x() + a.y() * b.y() + a.z() * b.z())
        .add(PointRows::plus);
    // The same code on both sides shows what the method can tell apart.
    Supplier<Space<Xyz>> records = () -> Space.of(Xyz.class);
    new Pair<>("control: by hand,", "by hand", Double.NaN, 3, records, records)
        .control("add", PointRows::plus, PointRows::plus)
        .control(
            "add that allocates first",
            (a, b) -> new Xyz(a.x() + b.x(), a.y() + b.y(), a.z() + b.z()),
            PointRows::plus);
    new Pair<>(
            "derived class",
            "by hand",
            1.15,
            3,
            () -> Space.of(Bean.class),
            () -> Space.of(Bean.class))
        .distance((a, b) -> length(a.x - b.x, a.y - b.y, a.z - b.z))
        .add((a, b) -> bean(a.x + b.x, a.y + b.y, a.z + b.z))
        .addInto(
            (a, b, dest) -> {
              dest.x = a.x + b.x;
              dest.y = a.y + b.y;
              dest.z = a.z + b.z;
            });
    Supplier<Space<Entity>> entities = () -> Space.of(Entity.class);
    new Pair<>("derived entity", "by hand", 1.15, 3, entities, entities).add(Entity::plus);
    new Pair<>(
            "Bridge",
            "by hand",
            1.15,
            3,
            () -> Space.of(Vector3d.class),
            () -> Space.of(Vector3D.class))
        .distance((a, b) -> length(a.x - b.getX(), a.y - b.getY(), a.z - b.getZ()))
        .dot((a, b) -> a.x * b.getX() + a.y * b.getY() + a.z * b.getZ())
        .add((a, b) -> vector(a.x + b.getX(), a.y + b.getY(), a.z + b.getZ()))
        .addInto((a, b, dest) -> dest.set(a.x + b.getX(), a.y + b.getY(), a.z + b.getZ()));
  }

  /**
   * Java allocates before it evaluates the arguments of a constructor, and must then zero the
   * object first. Ours computes first, so a fair peer does too.
   */
  private static Xyz plus(Xyz a, Xyz b) {
    return xyz(a.x() + b.x(), a.y() + b.y(), a.z() + b.z());
  }

  private static Xyz xyz(double x, double y, double z) {
    return new Xyz(x, y, z);
  }

  static Vector3d vector(double x, double y, double z) {
    return new Vector3d(x, y, z);
  }

  private static Blip blip(double x, double y, double z) {
    return new Blip(x, y, z);
  }

  private static Bean bean(double x, double y, double z) {
    return new Bean(x, y, z);
  }

  private static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  private <T> Pair<T, T> of(Class<T> type, int dimension, String peer) {
    String name =
        type.getSimpleName()
            + (type.getSimpleName().matches(".*\\d.*") ? "" : "(" + dimension + ")");
    return new Pair<>(name, peer, 1.10, dimension, () -> Space.of(type), () -> Space.of(type));
  }

  /** Adds the rows for one pair of operand types. */
  private final class Pair<A, B> {
    private final String name;
    private final String peer;
    private final double target;
    private final int dimension;
    private final Supplier<Space<A>> left;
    private final Supplier<Space<B>> right;

    Pair(
        String name,
        String peer,
        double target,
        int dimension,
        Supplier<Space<A>> left,
        Supplier<Space<B>> right) {
      this.name = name;
      this.peer = peer;
      this.target = target;
      this.dimension = dimension;
      this.left = left;
      this.right = right;
    }

    Pair<A, B> distance(ToDoubleBiFunction<A, B> theirs) {
      return distance(target, theirs);
    }

    Pair<A, B> distance(double ownTarget, ToDoubleBiFunction<A, B> theirs) {
      return measure("distance", ownTarget, bridge -> bridge::distance, theirs);
    }

    Pair<A, B> dot(ToDoubleBiFunction<A, B> theirs) {
      return measure("dot", target, bridge -> bridge::dot, theirs);
    }

    Pair<A, B> measure(
        String work,
        double ownTarget,
        Function<Bridge<A, B>, ToDoubleBiFunction<A, B>> ours,
        ToDoubleBiFunction<A, B> theirs) {
      return row(work, ownTarget, () -> summing(ours.apply(bridge())), () -> summing(theirs));
    }

    Pair<A, B> add(BiFunction<A, B, A> theirs) {
      return row("add", target, () -> creating(bridge()::add), () -> creating(theirs));
    }

    Pair<A, B> control(String work, BiFunction<A, B, A> first, BiFunction<A, B, A> second) {
      return row(work, target, () -> creating(first), () -> creating(second));
    }

    Pair<A, B> addInto(Into<A, B> theirs) {
      return into("add into dest", bridge -> bridge::add, theirs);
    }

    Pair<A, B> into(String work, Function<Bridge<A, B>, Into<A, B>> ours, Into<A, B> theirs) {
      return row(work, target, () -> writing(ours.apply(bridge())), () -> writing(theirs));
    }

    private Pair<A, B> row(
        String work, double ownTarget, Supplier<Work> ours, Supplier<Work> theirs) {
      rows.add(new Row(name + " " + work, peer, ownTarget, PAIRS, false, ours, theirs));
      return this;
    }

    /** For one type, this is its space. */
    private Bridge<A, B> bridge() {
      return left.get().with(right.get());
    }

    private Work summing(ToDoubleBiFunction<A, B> function) {
      A[] a = points(left, 1);
      B[] b = points(right, 2);
      return () -> {
        double sum = 0;
        for (int i = 0; i < PAIRS; i++) {
          sum += function.applyAsDouble(a[i], b[i]);
        }
        return sum;
      };
    }

    private Work creating(BiFunction<A, B, A> function) {
      A[] a = points(left, 1);
      B[] b = points(right, 2);
      return Row.work(
          () -> {
            Object[] results = new Object[PAIRS];
            for (int i = 0; i < PAIRS; i++) {
              results[i] = function.apply(a[i], b[i]);
            }
            return results;
          },
          this::digest);
    }

    private Work writing(Into<A, B> function) {
      A[] a = points(left, 1);
      B[] b = points(right, 2);
      A[] dest = points(left, 3);
      return Row.<Object[]>work(
          () -> {
            for (int i = 0; i < PAIRS; i++) {
              function.apply(a[i], b[i], dest[i]);
            }
            return dest;
          },
          this::digest);
    }

    @SuppressWarnings("unchecked") // The results have the left type.
    private double digest(Object[] results) {
      return Arrays.stream(results).mapToDouble(result -> left.get().length((A) result)).sum();
    }

    private <T> T[] points(Supplier<Space<T>> space, long seed) {
      return Inputs.array(space.get(), PAIRS, dimension, seed);
    }
  }
}
