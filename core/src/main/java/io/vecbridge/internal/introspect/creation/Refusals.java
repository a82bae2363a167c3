package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.Failures;
import io.vecbridge.internal.Platform;
import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What to tell somebody whose points cannot be created. */
final class Refusals {
  private Refusals() {}

  static String whyNoFactory(Members<?> members, List<Property> axes) {
    State state = State.of(members, axes);
    String kept =
        state.names().isEmpty()
            ? ""
            : " and keeps " + String.join(", ", state.names().stream().limit(8).toList());
    return "no constructor, factory, wither, builder or copy that is within reach sets its axes"
        + kept
        + parent(members, axes);
  }

  static UnsupportedOperationException cannotCreate(Recipes recipes, Set<String> reasons) {
    Members<?> members = recipes.members;
    List<Property> axes = recipes.axes;
    String name = Types.sourceName(members.type());
    String names = axes.stream().map(a -> ", \"" + a.name() + '"').collect(Collectors.joining());
    return new UnsupportedOperationException(
        "Cannot create "
            + members.type().getName()
            + ": "
            + (reasons.isEmpty()
                ? "no way within reach sets its axes"
                : String.join("; ", reasons.stream().limit(4).toList()))
            + (recipes.fields == null ? opening(members) : "")
            + parent(members, axes)
            + ". "
            + (Signatures.areWritable(axes) ? "Pass a destination, or say" : "Say")
            + " how to make one like a template t at coordinates c, as in Space.of(Accessors.derive("
            + (name.isEmpty() ? "point.getClass()" : name + ".class")
            + names
            + ").withFactory((t, c) -> ...))");
  }

  static UnsupportedOperationException needsTemplate(Recipes recipes) {
    List<String> kept = State.of(recipes.members, recipes.axes).names();
    return Failures.needsTemplate(
        recipes.members.type().getName(),
        kept.isEmpty() ? "what else it is made from" : String.join(", ", kept));
  }

  static String finalField(Field field) {
    return "must write the final field "
        + field.getName()
        + ", which the JVM denies. From JDK 26 on, --enable-final-field-mutation="
        + Platform.moduleName()
        + " allows that, unless the class is hidden";
  }

  /** Names the package that hides a field, unless it is the JDK's. */
  private static String opening(Members<?> members) {
    for (Field field : Types.isRecord(members.type()) ? List.<Field>of() : members.fields()) {
      Class<?> owner = field.getDeclaringClass();
      if (!InstanceFields.open(field) && !ClassFiles.isPlatform(owner)) {
        return ". To let its fields be copied, add \"opens "
            + owner.getPackageName()
            + ";\" to its module";
      }
    }
    return "";
  }

  /** Names a superclass that has the same axes and can be made. */
  private static String parent(Members<?> members, List<Property> axes) {
    Class<?> parent = members.type().getSuperclass();
    try {
      if (parent != null
          && axes.stream().allMatch(axis -> members.of(parent).declares(axis.name()))
          && !Modifier.isAbstract(parent.getModifiers())
          && Derivation.canCreate(members.ofSubclass(parent), axes)) {
        return ". For a result of its superclass, use Space.of("
            + Types.sourceName(parent)
            + ".class)";
      }
    } catch (IllegalArgumentException outOfReach) {
      // Then that is no remedy.
    }
    return "";
  }
}
