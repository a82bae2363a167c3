package io.vecbridge.internal.introspect.creation;

import static java.util.Objects.requireNonNull;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.Scalar;
import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.accessor.CustomizedAccessor;
import io.vecbridge.internal.accessor.Getters;
import io.vecbridge.internal.accessor.NumberTypes;
import io.vecbridge.internal.accessor.PerAxis;
import io.vecbridge.internal.accessor.Setters;
import io.vecbridge.internal.introspect.Axes;
import io.vecbridge.internal.introspect.Conversions;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Builds an accessor from the members of a type. It runs none of the type's code. */
public final class Derivation<T> {
  private final Members<T> members;
  private final List<Property> axes;
  private final boolean hasSetters;
  private final @Nullable Call setAll;
  private final Recipes recipes;
  private final boolean creates;

  private Derivation(Members<T> members, List<Property> axes) {
    this.members = members;
    this.axes = axes;
    hasSetters = Signatures.areWritable(axes);
    setAll = hasSetters ? null : Writers.setAll(members, axes);
    recipes = new Recipes(members, axes, setAll);
    creates = recipes.mayExist();
  }

  /** Takes the names of the axes, or none for those that the type itself gives. */
  public static <T> CoordinateAccessor<T> derive(Members<T> members, List<String> named) {
    List<Property> axes = Axes.of(members, named);
    for (Property axis : axes) {
      if (Axes.isOfUnknownClass(axis)) {
        return reader(
            members, axes, "its type does not say which class of number " + axis.name() + " holds");
      }
    }
    CoordinateAccessor<T> plain = new PlainRecord<>(members, axes).accessor();
    return plain != null ? plain : new Derivation<>(members, axes).accessor();
  }

  /** Returns the factory that tries each recipe. */
  static <T> PointFactory<T> searching(Members<T> members, List<Property> axes) {
    return new Derivation<>(members, axes).factory(double.class);
  }

  /** Derives the accessor of a subclass, with the axes and the access of its parent. */
  static CoordinateAccessor<?> deriveLike(Members<?> parent, Class<?> type, List<Property> axes) {
    return derive(parent.ofSubclass(type), axes.stream().map(Property::name).toList());
  }

  /** Whether another type with axes of the same names has a way to make a point from a template. */
  static boolean canCreate(Members<?> members, List<Property> like) {
    Derivation<?> other =
        new Derivation<>(members, Axes.of(members, like.stream().map(Property::name).toList()));
    return other.creates && !other.recipes.find(true, Map.of()).list().isEmpty();
  }

  private CoordinateAccessor<T> accessor() {
    CoordinateAccessor<T> accessor =
        reader(members, axes, creates ? "" : Refusals.whyNoFactory(members, axes));
    if (hasSetters) {
      List<Handles.Setter<T>> setters = Writers.perAxis(members, axes, double.class);
      accessor =
          CustomizedAccessor.of(accessor)
              .writing(new Setters<>(PerAxis.<ObjDoubleConsumer<T>>of(setters), true));
    } else if (setAll != null && Modifier.isAbstract(members.type().getModifiers()) && !isLong()) {
      ConcreteView<T> view = new ConcreteView<>(accessor, members, axes, new ClassCache<>());
      return CustomizedAccessor.of(accessor)
          .writing(view)
          .creating(creates ? factory(double.class) : view);
    } else if (setAll != null) {
      accessor = accessor.withSetter(Writers.whole(members, axes, setAll, double.class));
    }
    accessor = creates ? accessor.withFactory(factory(double.class)) : accessor;
    return !isLong()
        ? accessor
        : accessor.withLongs(
            new Handles.Longs<>(
                PerAxis.of(
                    axes.stream()
                        .map(axis -> Conversions.getter(members.type(), axis, long.class))
                        .toList()),
                hasSetters ? PerAxis.of(Writers.perAxis(members, axes, long.class)) : null,
                setAll == null ? null : Writers.whole(members, axes, setAll, long.class),
                creates ? factory(long.class) : null));
  }

  static <T> Getters<T> reader(Members<T> members, List<Property> axes, String whyNoFactory) {
    List<Scalar> scalars = new ArrayList<>();
    List<ToDoubleFunction<? super T>> getters = new ArrayList<>();
    for (Property axis : axes) {
      scalars.add(scalar(axis));
      getters.add(
          new Handles.Getter<>(
              List.of(members.type(), axis.name(), axis.source()),
              Conversions.getter(members.type(), axis, double.class)));
    }
    return new Getters<>(
        axes.size(),
        PerAxis.<ToDoubleFunction<? super T>>of(getters),
        List.copyOf(scalars),
        whyNoFactory);
  }

  private boolean isLong() {
    for (Property axis : axes) {
      if (scalar(axis) != Scalar.LONG || Types.primitive(axis.type()) != long.class) {
        return false;
      }
    }
    return true;
  }

  private static Scalar scalar(Property axis) {
    return requireNonNull(
        NumberTypes.scalar(
            NumberTypes.scalar(axis.storedType()) != null ? axis.storedType() : axis.type()));
  }

  private Handles.Factory<T> factory(Class<?> carrier) {
    return new Handles.Factory<>(
        List.of(members.type(), members.access()),
        members.type(),
        maker(carrier, true),
        maker(carrier, false));
  }

  private Handles.Maker maker(Class<?> carrier, boolean hasTemplate) {
    Trials trials = new Trials(recipes, new Steps(members, axes, carrier, hasTemplate), Map.of());
    return new Handles.Maker(trials.site, trials);
  }
}
