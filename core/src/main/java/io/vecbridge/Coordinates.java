package io.vecbridge;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the axes of a type whose coordinates are not called {@code x, y[, z[, w]]}. Subtypes
 * inherit it.
 *
 * <pre>{@code
 * @Coordinates({"east", "north"})
 * record Peg(String name, double north, double east) {}
 * }</pre>
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Coordinates {
  /** Returns the names of the axes in order: one or more, all different. */
  String[] value();
}
