package io.vecbridge.internal.kernel;

import static java.util.Objects.requireNonNull;

import io.vecbridge.Bridge;
import io.vecbridge.Space;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code for points by their classes: among the {@link HotPairs}, or else in the {@link
 * PairCache}. Its methods take the points and not their classes, as the JIT then compiles each test
 * to half the code.
 */
public final class Dispatch {
  private Dispatch() {}

  /** Returns the space for the class of a point. */
  public static Space<Object> space(Object point) {
    return (Space<Object>) pair(point).bridge();
  }

  /** Returns the runner for the class of a point. */
  public static Runner<Object> runner(Object point) {
    return requireNonNull(pair(point).parts().runner());
  }

  /** Returns the reader and the writer for the class of a point. */
  public static PointAccess<Object> access(Object point) {
    return pair(point).parts().operands().left();
  }

  /** Returns the bridge between the classes of two points. */
  public static Bridge<Object, Object> bridge(Object a, Object b) {
    return pair(a, b).bridge();
  }

  /** Returns the bridge from a class to that of a point. */
  public static Bridge<Object, Object> bridgeFrom(Class<?> left, Object b) {
    return pairFrom(left, b).bridge();
  }

  /** Whether a destination has the class of a point. */
  public static boolean alike(Object point, Object dest) {
    return classOf(point) == requireNonNull(dest, "dest").getClass();
  }

  static ClassPair pair(Object a, Object b) {
    return pairFrom(classOf(a), b);
  }

  private static ClassPair pairFrom(Class<?> left, Object b) {
    HotPairs hot = Linkage.current();
    Class<?> right = classOf(b);
    return hot != null
            && hot.get(hot.slots().of(left), hot.slots().of(right)) instanceof ClassPair pair
        ? pair
        : Linkage.lookUpApart(left, right);
  }

  static ClassPair pair(Object point) {
    HotPairs hot = Linkage.current();
    Class<?> type = classOf(point);
    return hot != null && hot.get(hot.slots().of(type)) instanceof ClassPair pair
        ? pair
        : Linkage.lookUpApart(type, type);
  }

  /**
   * Returns a linkable space as a constant, if the JIT knows the class of the point; or null unless
   * it is the hot space of that class. The tests stand apart so that each has a profile of its own,
   * and the JIT drops those that a program never fails.
   */
  @SuppressWarnings("unchecked") // It is the same object.
  static <T> @Nullable Space<T> asConstant(Space<T> space, boolean isLinkable, T point) {
    HotPairs hot = Linkage.current();
    if (hot == null) {
      return null;
    }
    if (!isLinkable) {
      return null;
    }
    if (!(hot.get(hot.slots().of(classOf(point))) instanceof ClassPair pair)) {
      return null;
    }
    Object constant = pair.bridge();
    return constant == space ? (Space<T>) constant : null;
  }

  /**
   * Counts a use of a space that the caller holds, so that its class can turn hot. In a copy of a
   * template, nothing is left of this once it has.
   */
  public static void count(KernelParts parts) {
    Class<?> type = parts.linkable();
    if (type != null) {
      HotPairs hot = Linkage.current();
      if (hot == null || hot.wouldTake(type)) {
        Linkage.lookUpApart(type, type);
      }
    }
  }

  /**
   * The first target of {@link Linkage}. A handle takes longer to make for a class that is being
   * initialised.
   */
  static @Nullable Object noTable() {
    return null;
  }

  private static Class<?> classOf(Object point) {
    return requireNonNull(point, "point").getClass();
  }
}
