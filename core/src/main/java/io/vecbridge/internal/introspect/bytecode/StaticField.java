package io.vecbridge.internal.introspect.bytecode;

import java.lang.reflect.Field;

/** A static field as a source. There is one for each field in a {@link ClassFiles}. */
public final class StaticField {
  private final Field field;
  boolean changed;

  StaticField(Field field) {
    this.field = field;
  }

  public Field field() {
    return field;
  }

  /** Whether any simulation so far has assigned it, or changed its object. */
  public boolean isChanged() {
    return changed;
  }

  @Override
  public String toString() {
    return field.getDeclaringClass().getSimpleName() + "." + field.getName();
  }
}
