package io.vecbridge.internal.bounds;

import static java.util.Objects.requireNonNull;

import io.vecbridge.BoundsAccessor;
import io.vecbridge.internal.Failures;
import java.util.Arrays;

/** Converts boxes or balls to and from other types, and names the type in what it refuses. */
public enum BoundsKind {
  BOX("Box"),
  BALL("Ball");

  private final String name;

  BoundsKind(String name) {
    this.name = name;
  }

  private void requireKind(BoundsAccessor<?> accessor) {
    if (accessor.isBall() != (this == BALL)) {
      throw new IllegalArgumentException(
          this == BALL ? "it is a box, so use Box" : "it is a ball, so use Ball");
    }
  }

  /** Returns finite numbers, of a box that is not empty or a ball whose radius is not negative. */
  public <S> double[] numbers(BoundsAccessor<S> accessor, S shape) {
    requireKind(accessor);
    double[] c = accessor.read(requireNonNull(shape, "shape"));
    boolean empty = c.length < 2 || (this == BALL && c[c.length - 1] < 0);
    boolean finite = true;
    for (int i = 0, half = c.length / 2; i < c.length; i++) {
      empty |= this == BOX && i < half && c[i] > c[half + i];
      finite &= Double.isFinite(c[i]);
    }
    if (empty || !finite) {
      throw new IllegalArgumentException(
          empty
              ? "it is empty, which no " + name + " is"
              : "it is not finite: " + Arrays.toString(c));
    }
    return c;
  }

  /** The same, with the type named in a refusal. */
  public <S> double[] read(BoundsAccessor<S> accessor, S shape) {
    try {
      return numbers(accessor, shape);
    } catch (IllegalArgumentException refusal) {
      throw new IllegalArgumentException(
          "Cannot make a "
              + name
              + " of this "
              + Failures.name(shape)
              + ": "
              + refusal.getMessage(),
          refusal);
    }
  }

  /** Returns a new object of a class, or for {@code Object}, of whatever class it creates. */
  public <S> S create(BoundsAccessor<S> accessor, Class<?> type, double[] numbers) {
    try {
      requireKind(accessor);
      return Failures.requireCreated(type, accessor.create(numbers));
    } catch (IllegalArgumentException refusal) {
      throw new IllegalArgumentException(
          "Cannot make a "
              + (type == Object.class ? "shape" : type.getTypeName())
              + " of this "
              + name
              + ": "
              + refusal.getMessage(),
          refusal);
    }
  }
}
