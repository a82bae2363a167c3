package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What to tell somebody whose points cannot be created. */
final class Refusals {
  private Refusals() {}

  static String whyNoFactory(Members<?> members, List<Property> axes, State state) {
    String kept =
        state.names().isEmpty()
            ? ""
            : " and keeps " + String.join(", ", state.names().stream().limit(8).toList());
    return "no constructor, factory, wither, builder or copy that is within reach sets its axes"
        + kept
        + parent(members, axes);
  }

  static UnsupportedOperationException cannotCreate(
      Members<?> members, List<Property> axes, Set<String> reasons) {
    String name = Types.sourceName(members.type());
    String names = axes.stream().map(a -> ", \"" + a.name() + '"').collect(Collectors.joining());
    return new UnsupportedOperationException(
        "Cannot create "
            + members.type().getName()
            + ": "
            + (reasons.isEmpty() ? "no way within reach sets its axes" : String.join("; ", reasons))
            + parent(members, axes)
            + ". "
            + (Signatures.areWritable(axes) ? "Pass a destination, or say" : "Say")
            + " how to make one like a template t at coordinates c, as in Space.of(Accessors.derive("
            + (name.isEmpty() ? "point.getClass()" : name + ".class")
            + names
            + ").withFactory((t, c) -> ...))");
  }

  /** Names a superclass that has the same axes and can be made. */
  private static String parent(Members<?> members, List<Property> axes) {
    Class<?> parent = members.type().getSuperclass();
    try {
      if (parent != null
          && axes.stream().allMatch(axis -> members.of(parent).declares(axis.name()))
          && Derivation.deriveLike(members, parent, axes).factory() != null) {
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
