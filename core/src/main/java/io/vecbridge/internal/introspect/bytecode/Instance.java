package io.vecbridge.internal.introspect.bytecode;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Handle;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object in a {@link Simulation}: the operand, or one that the simulated code made. */
final class Instance {
  /** A method, the class that names it, the name that calls it, and its first arguments. */
  record Lambda(Handle body, Class<?> user, String name, List<Value> captured) {}

  final @Nullable Class<?> type;
  final boolean isPoint;

  /** How many conditions had been met when it was made; −1 for the operand. */
  final int birth;

  /** The fields that were written. */
  final Map<Object, Value> fields = new HashMap<>();

  /** Whether its other fields are the operand's, or else 0. */
  boolean inherits;

  /** All that was put into it as an array, or by code that is not followed. */
  Value contents = Value.ZERO;

  @Nullable Lambda lambda;

  Instance(@Nullable Class<?> type, boolean isPoint, int birth) {
    this.type = type;
    this.isPoint = isPoint;
    this.birth = birth;
  }

  boolean isOperand() {
    return birth < 0;
  }

  Value get(Object field) {
    Value written = fields.get(field);
    return written != null
        ? written
        : inherits && field instanceof Field own ? Value.of(own, own.getType()) : contents;
  }
}
