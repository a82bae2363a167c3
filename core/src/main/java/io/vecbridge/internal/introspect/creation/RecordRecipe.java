package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.kind.Kind;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The canonical constructor of a record, which has no other way.
 *
 * @param rehearses whether its code is unknown, so that it is first tried on decoys of the
 *     components
 */
record RecordRecipe(Call canonical, boolean rehearses) implements Recipe {
  /** Returns null for any other type, or if a member is out of reach. */
  static @Nullable Call canonical(Members<?> members, List<Property> axes) {
    // One that Android has turned into a class does not keep the order of its fields.
    if (!Types.isRecord(members.type()) || !members.type().isRecord()) {
      return null;
    }
    List<@Nullable Property> inputs = new ArrayList<>();
    for (Field field : members.fields()) {
      Property component = members.property(field.getName(), field);
      for (Property axis : axes) {
        component = field.equals(axis.field()) ? axis : component;
      }
      inputs.add(component);
    }
    Constructor<?> constructor = members.canonical();
    if (constructor == null || inputs.contains(null) || !inputs.containsAll(axes)) {
      return null;
    }
    MethodHandle handle = members.handle(constructor, false);
    return handle == null ? null : new Call(constructor, handle, inputs);
  }

  @Override
  public String name() {
    return canonical.name();
  }

  @Override
  public Kind kind() {
    return Kind.NAMED;
  }

  @Override
  public boolean isFieldwise() {
    return false;
  }

  @Override
  public boolean dependsOnState() {
    return rehearses;
  }

  @Override
  public @Nullable Object make(Steps steps, @Nullable Object template, Object coordinates)
      throws Throwable {
    if (rehearses) {
      Decoys.rehearse(canonical, steps.arguments(canonical, null, template, coordinates, Set.of()));
    }
    return steps.perform(List.of(canonical), null, template, coordinates, Set.of());
  }

  @Override
  public MethodHandle maker(Steps steps) {
    return rehearses
        ? Recipe.super.maker(steps)
        : steps.chain(steps.template(), List.of(canonical), Set.of());
  }
}
