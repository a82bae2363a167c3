package io.vecbridge.internal.kernel;

import io.vecbridge.PointWriter;
import org.jspecify.annotations.Nullable;

/**
 * Rounds coordinates for one point type, and creates a point from them or writes all or none of
 * them to one. Methods with x, y, z and w use the first n of those. Methods with an array may
 * change and keep it.
 */
public abstract class ResultWriter<T> {
  ResultWriter() {}

  /**
   * Refuses n coordinates from {@code source} unless the template, or else the type, has n, or can
   * grow to n in place.
   */
  public abstract void requireDimension(
      @Nullable Object source, int n, @Nullable T template, boolean inPlace);

  /** As {@link PointWriter#canGrow}. */
  public abstract boolean canGrow(T point, int n);

  /**
   * Stores the result of an operation in {@code dest}, or without one in a point like the operand.
   */
  public abstract T result(
      T operand, @Nullable T dest, int n, double x, double y, double z, double w);

  /** The same for any dimension. */
  public abstract T result(T operand, @Nullable T dest, double[] coordinates);

  /** The same for values that need no rounding. */
  abstract T roundedResult(
      T operand, @Nullable T dest, int n, double x, double y, double z, double w);

  /** Changes a point of dimension n or creates one like it, as the mode says. */
  public abstract T store(
      @Nullable T point, WriteMode mode, int n, double x, double y, double z, double w);

  /** The same for any dimension. */
  public abstract T store(@Nullable T point, WriteMode mode, double[] coordinates);

  /** As {@code store}, for an integer type and exactly. */
  abstract T storeLongs(@Nullable T point, boolean inPlace, int n, long x, long y, long z, long w);

  /** The same for any dimension. */
  public abstract T storeLongs(@Nullable T point, boolean inPlace, long[] coordinates);

  /** Returns {@code dest}, after refusing one that cannot take n coordinates from the operand. */
  abstract T destination(T operand, int n, T dest);

  /** Returns an action that puts back what a writable point now stores, to the bit. */
  public final Runnable checkpoint(T point) {
    return checkpoint(point, 0);
  }

  /** The same for a point that may grow to n axes. */
  public abstract Runnable checkpoint(T point, int n);

  /**
   * Rounds and writes one coordinate of a point that is no view, and leaves in {@code old} what
   * {@link #undone} needs.
   */
  abstract void exchange(T dest, int axis, double value, double[] old);

  /** Puts back the first axes of a point whose write was refused, and returns the refusal. */
  public abstract RuntimeException undone(
      RuntimeException refusal, T dest, int axes, double... old);
}
