package io.vecbridge.internal.introspect;

import static java.util.Objects.requireNonNull;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.Coordinates;
import io.vecbridge.Scalar;
import io.vecbridge.internal.accessor.CustomizedAccessor;
import io.vecbridge.internal.accessor.Getters;
import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.accessor.Setters;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds an accessor from the members of a type. It runs none of the type's code. */
public final class Derivation<T> {
  private final Members<T> members;
  private final List<Property> axes = new ArrayList<>();
  private final State state;
  private final List<Recipe> recipes;
  private final boolean writable;

  private Derivation(Members<T> members, List<String> names) {
    this.members = members;
    if (names.isEmpty() || names.contains("") || Set.copyOf(names).size() < names.size()) {
      throw new IllegalArgumentException(
          "Axis names must be distinct and not empty, but are " + names);
    }
    for (String name : names) {
      Property axis = members.property(name);
      if (axis == null) {
        throw Advice.missing(members, name);
      } else if (NumberTypes.scalar(axis.type()) == null) {
        throw Advice.notANumber(members, axis);
      }
      axes.add(axis);
    }
    state = State.of(members, axes);
    recipes = Recipes.of(members, axes, state);
    writable = axes.stream().allMatch(axis -> axis.setter() != null);
  }

  /** Takes the names of the axes, or none for those that the type itself gives. */
  public static <T> CoordinateAccessor<T> derive(Members<T> members, List<String> named) {
    return new Derivation<>(members, named.isEmpty() ? ownAxes(members) : named).accessor();
  }

  /** Whether a type says that it has axes, by an annotation or by members x and y. */
  public static boolean hasAxes(Members<?> members) {
    return annotation(members.type()) != null || (members.declares("x") && members.declares("y"));
  }

  static boolean isGeographic(Members<?> members) {
    return Stream.of("latitude", "lat").anyMatch(members::declares)
        && Stream.of("longitude", "lon", "lng").anyMatch(members::declares);
  }

  private static @Nullable Coordinates annotation(Class<?> type) {
    return Types.supertypes(type).stream()
        .map(each -> each.getAnnotation(Coordinates.class))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static List<String> ownAxes(Members<?> members) {
    Coordinates annotation = annotation(members.type());
    if (annotation != null) {
      return List.of(annotation.value());
    } else if (isGeographic(members)) {
      throw Advice.geographic(members);
    }
    int count = !members.declares("z") ? 2 : members.declares("w") ? 4 : 3;
    return List.of("x", "y", "z", "w").subList(0, count);
  }

  private CoordinateAccessor<T> accessor() {
    List<ToDoubleFunction<? super T>> getters = new ArrayList<>();
    for (Property axis : axes) {
      getters.add(
          new Handles.Getter<>(
              List.of(members.type(), axis.name(), axis.source()),
              Conversions.getter(members.type(), axis, double.class)));
    }
    List<Scalar> scalars = axes.stream().map(Derivation::scalar).toList();
    CoordinateAccessor<T> accessor =
        new Getters<>(
            axes.size(),
            PerAxis.<ToDoubleFunction<? super T>>of(getters),
            scalars,
            recipes.isEmpty() ? Advice.whyNoFactory(state) : "");
    if (writable) {
      accessor =
          CustomizedAccessor.of(accessor)
              .writing(
                  new Setters<>(PerAxis.<ObjDoubleConsumer<T>>of(setters(double.class)), true));
    }
    accessor = recipes.isEmpty() ? accessor : accessor.withFactory(factory(double.class));
    if (!axes.stream()
        .allMatch(
            axis -> scalar(axis) == Scalar.LONG && Types.primitive(axis.type()) == long.class)) {
      return accessor;
    }
    return accessor.withLongs(
        new Handles.Longs<>(
            PerAxis.of(
                axes.stream()
                    .map(axis -> Conversions.getter(members.type(), axis, long.class))
                    .toList()),
            writable ? PerAxis.of(setters(long.class)) : null,
            recipes.isEmpty() ? null : factory(long.class)));
  }

  private static Scalar scalar(Property axis) {
    return requireNonNull(
        NumberTypes.scalar(
            NumberTypes.scalar(axis.storedType()) != null ? axis.storedType() : axis.type()));
  }

  private List<Handles.Setter<T>> setters(Class<?> carrier) {
    MethodType saving = MethodType.methodType(carrier, Object.class);
    MethodType restoring = MethodType.methodType(void.class, Object.class, carrier);
    List<Handles.Setter<T>> setters = new ArrayList<>();
    for (Property axis : axes) {
      Field field = axis.field();
      // A long would lose digits as a double.
      boolean known =
          field != null
              && field.getType().isPrimitive()
              && NumberTypes.scalar(field.getType()) != null
              && (field.getType() != long.class || carrier == long.class);
      MethodHandle saver = field != null && known ? members.anyHandle(field, false) : null;
      MethodHandle restorer = field != null && known ? members.anyHandle(field, true) : null;
      setters.add(
          new Handles.Setter<>(
              List.of(requireNonNull(axis.sink())),
              axis.name(),
              Conversions.setter(axis, carrier),
              Conversions.getter(members.type(), axis, carrier),
              saver == null || restorer == null
                  ? MethodHandles.empty(saving)
                  : MethodHandles.explicitCastArguments(saver, saving),
              saver == null || restorer == null
                  ? MethodHandles.empty(restoring)
                  : MethodHandles.explicitCastArguments(restorer, restoring)));
    }
    return setters;
  }

  private Handles.Factory<T> factory(Class<?> carrier) {
    List<Recipe> fresh = recipes.stream().filter(recipe -> !recipe.needsTemplate()).toList();
    return new Handles.Factory<>(
        List.of(members.type(), recipes.stream().map(Recipe::name).distinct().toList()),
        members.type(),
        Trials.maker(members, axes, state, recipes, carrier),
        Trials.maker(members, axes, state, fresh, carrier));
  }
}
