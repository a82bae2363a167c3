package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One way that might make a point. Nothing is known to work until its result has been read back.
 */
interface Recipe {
  enum Kind {
    /** It is known which value goes where. What it throws is the type's own verdict. */
    NAMED,
    /** It is given values in an order, or by methods, that may turn out wrong. */
    ASSEMBLED,
    /** It starts from the template. */
    COPIED,
    /** It skips the type's checks, and so is only for a template that no other way suits. */
    FORCED
  }

  /** What to call it in a message. */
  String name();

  Kind kind();

  /** Returns the properties that a result must show as the template does. */
  default List<Property> compared() {
    return List.of();
  }

  /** Whether it sees to all other fields itself. What it throws may then be due to those. */
  boolean isFieldwise();

  /** Whether what suits one template may throw for the other fields of the next. */
  default boolean dependsOnState() {
    return isFieldwise();
  }

  /** Whether it is known which value goes to which axis. */
  default boolean knowsOrder() {
    return kind() == Kind.NAMED || isFieldwise();
  }

  /**
   * Whether its result may be the template, as a factory's that interns points which never change.
   */
  default boolean mayGiveTemplate() {
    return false;
  }

  /** Makes a point by reflection, which is quicker for the first few. */
  @Nullable Object make(Steps steps, @Nullable Object template, Object coordinates)
      throws Throwable;

  /** Returns a handle of type (Object template, carrier[] coordinates)Object that does the same. */
  default MethodHandle maker(Steps steps) {
    try {
      return MethodHandles.insertArguments(
              MethodHandles.lookup()
                  .findVirtual(
                      Recipe.class,
                      "make",
                      MethodType.methodType(Object.class, Steps.class, Object.class, Object.class)),
              0,
              this,
              steps)
          .asType(steps.makerOf(Object.class));
    } catch (ReflectiveOperationException e) {
      throw Conversions.shrunk(e);
    }
  }
}
