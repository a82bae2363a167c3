package io.vecbridge.internal.introspect.creation;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.PointFactory;
import io.vecbridge.internal.ClassCache;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Proxies;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes points from templates whose fields do not tell all: those of subclasses, and proxies. */
final class Subclasses {
  /**
   * What is known of a class of templates.
   *
   * @param own its accessor, if it has one
   * @param overridden the properties that its getters may hold elsewhere than in their fields
   */
  private record Subclass(@Nullable CoordinateAccessor<Object> own, List<Property> overridden) {}

  private final Recipes recipes;
  private final Class<?> type;
  private final boolean follows;
  private final ClassCache<Subclass> known = new ClassCache<>();

  Subclasses(Recipes recipes) {
    this.recipes = recipes;
    type = recipes.members.type();
    follows = recipes.followsSubclasses();
  }

  Object create(Trials trials, Object given, Object coordinates) throws Throwable {
    Object template = Proxies.target(given);
    Subclass subclass = of(template.getClass());
    CoordinateAccessor<Object> own = subclass.own;
    PointFactory<Object> factory = own == null ? null : own.factory();
    if (own != null && factory != null) {
      try {
        if (coordinates instanceof double[] doubles) {
          return factory.create(template, doubles);
        } else if (own.longs() != null) {
          return own.longs().createFromLongs(template, (long[]) coordinates);
        }
      } catch (UnsupportedOperationException onlyTheParentCan) {
        // As for a subclass of unit vectors.
      }
    }
    return trials.createExactly(asShown(template, subclass.overridden), coordinates);
  }

  /** Returns an object of the type whose fields hold what the template's getters show. */
  private Object asShown(Object template, List<Property> overridden) throws Throwable {
    InstanceFields fields = recipes.fields;
    if (fields == null || (overridden.isEmpty() && !follows)) {
      return template;
    }
    Object copy = fields.clone(template);
    for (Property property : overridden) {
      Object value = property.getter().invoke(template);
      Class<?> held = property.requireField().getType();
      if (held.isPrimitive() ? held == property.type() : value == null || held.isInstance(value)) {
        fields.set(copy, property.requireField(), value);
      }
    }
    return copy;
  }

  private Subclass of(Class<?> subtype) {
    Subclass subclass = known.get(subtype);
    if (subclass == null) {
      boolean own = follows || Types.isAbstractWithFields(type);
      subclass =
          known.keep(
              subtype,
              new Subclass(own && subtype != type ? derived(subtype) : null, overridden(subtype)));
    }
    return subclass;
  }

  @SuppressWarnings("unchecked") // It only gets objects of that class.
  private @Nullable CoordinateAccessor<Object> derived(Class<?> subtype) {
    try {
      CoordinateAccessor<?> own = Derivation.deriveLike(recipes.members, subtype, recipes.axes);
      return (CoordinateAccessor<Object>) own;
    } catch (IllegalArgumentException outOfReach) {
      return null;
    }
  }

  /** An enhanced class loads a lazy attribute in its getter. */
  private List<Property> overridden(Class<?> subtype) {
    Members<?> members = recipes.members;
    Members<?> inherited = members.of(subtype);
    boolean enhanced = members.fields().stream().anyMatch(Simulation::isBookkeeping);
    List<Property> overridden = new ArrayList<>();
    for (Field field : members.fields()) {
      Property property = members.property(Members.propertyName(field));
      if (property == null || !field.equals(property.field())) {
        continue;
      }
      if (enhanced) {
        MethodHandle loading = Proxies.seeingThrough(type, property.source(), property.getter());
        overridden.add(
            new Property(
                property.name(), property.type(), property.source(), loading, null, null, field));
      } else if (property.source() instanceof Method getter
          && !inherited.methods(getter.getName(), 0).get(0).equals(getter)) {
        overridden.add(property);
      }
    }
    return overridden;
  }
}
