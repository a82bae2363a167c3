package io.vecbridge.internal.introspect.bytecode;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A constant in the code, as the origin of a value. Null also stands for the 0 of a new field. */
public final class Literal {
  private final @Nullable Object value;

  Literal(@Nullable Object value) {
    this.value = value;
  }

  /** Returns null, a number, a string, or the final static {@link Field} that holds it. */
  public @Nullable Object value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Literal literal && Objects.equals(value, literal.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }
}
