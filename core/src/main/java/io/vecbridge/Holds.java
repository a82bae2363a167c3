package io.vecbridge;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which kind of rotation, pose, matrix, box or ball a class is, where the names of its members
 * leave that open. Subtypes inherit it.
 *
 * <pre>{@code
 * @Holds(Layout.DEGREES)
 * record Robot(double x, double y, double heading) {}
 * }</pre>
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Holds {
  /** Returns what the members mean. */
  Layout value();

  /** Returns the names of the members in the order of the layout, or none for its default. */
  String[] members() default {};
}
