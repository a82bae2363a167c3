package io.vecbridge.internal.introspect.creation;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.internal.accessor.Getters;
import io.vecbridge.internal.accessor.RecordFactory;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record that holds only its axes needs no search among {@link Recipes}, which would take most of
 * the first call's time.
 */
record PlainRecord<T>(Members<T> members, List<Property> axes) implements PointFactory<T> {

  /** Returns null for any other type. */
  @Nullable CoordinateAccessor<T> accessor() {
    List<Field> fields = members.fields();
    int n = axes.size();
    if (!Types.isRecord(members.type()) || fields.size() != n || n < 2 || n > 4) {
      return null;
    }
    Class<?>[] doubles = new Class<?>[n];
    for (int axis = 0; axis < n; axis++) {
      Property property = axes.get(axis);
      Class<?> type = fields.get(axis).getType();
      if (!fields.get(axis).equals(property.field())
          || property.type() != type
          || property.setter() != null
          || (type != double.class && type != float.class && type != int.class)) {
        return null;
      }
      doubles[axis] = double.class;
    }
    Constructor<?> constructor = members.canonical();
    MethodHandle canonical = constructor == null ? null : members.handle(constructor, false);
    if (canonical == null) {
      return null;
    }
    Getters<T> getters = Derivation.reader(members, axes, "");
    return getters.withFactory(
        new RecordFactory<>(
            List.of(members.type(), members.access()),
            getters,
            MethodHandles.explicitCastArguments(
                canonical, MethodType.methodType(Object.class, doubles)),
            this));
  }

  /** Does search, after the constructor has changed a coordinate. */
  @Override
  public T create(@Nullable T template, double[] coordinates) {
    return Derivation.searching(members, axes).create(template, coordinates);
  }
}
