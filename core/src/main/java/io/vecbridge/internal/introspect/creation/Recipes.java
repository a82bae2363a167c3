package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ways to create points of a type. They are listed when a point is first asked for, which runs
 * none of the user's code and initialises no class.
 */
final class Recipes {
  /**
   * @param list best first
   * @param omissions why other ways are left out
   * @param called the fields whose objects' classes might decide that a way is safe after all
   */
  record Found(List<Recipe> list, Set<String> omissions, List<Field> called) {}

  final Members<?> members;
  final List<Property> axes;
  private final Signatures signatures;
  private final @Nullable Call setAll;

  /** Null unless points are made field by field. */
  final @Nullable InstanceFields fields;

  /** Takes the method that sets all axes, if there is one. */
  Recipes(Members<?> members, List<Property> axes, @Nullable Call setAll) {
    this.members = members;
    this.axes = axes;
    this.setAll = setAll;
    signatures = new Signatures(members, axes);
    fields = State.isProtobuf(members.type()) ? null : InstanceFields.of(members);
  }

  /** Whether signatures show any way. */
  boolean mayExist() {
    return (fields != null
            && FieldwiseRecipes.mayExist(
                signatures, setAll != null || Signatures.areWritable(axes)))
        || RecordRecipe.canonical(members, axes) != null
        || byProperties(State.of(members, axes)).mayExist();
  }

  private PropertyRecipes byProperties(State state) {
    return new PropertyRecipes(signatures, state, setAll);
  }

  /** Whether an operand of a subclass is copied by its own class. */
  boolean followsSubclasses() {
    return byProperties(State.of(members, axes)).startsWithVirtualCall();
  }

  /** Takes the class of the object in some fields of the template. */
  Found find(boolean hasTemplate, Map<Field, Class<?>> held) {
    Set<String> omissions = new LinkedHashSet<>();
    Call canonical = hasTemplate ? RecordRecipe.canonical(members, axes) : null;
    if (canonical != null && Call.takeOnlyValues(List.of(canonical))) {
      return new Found(List.of(new RecordRecipe(canonical, false)), omissions, List.of());
    }
    ClassFiles files = new ClassFiles(members.type(), held);
    boolean readable = !State.isProtobuf(members.type()) && files.isReadable();
    FieldRoles roles =
        readable
            ? new FieldRoles(members, axes, fields != null ? fields.all() : members.fields(), files)
            : null;
    List<Recipe> list = new ArrayList<>();
    if (fields != null && roles != null) {
      FieldwiseRecipes fieldwise =
          new FieldwiseRecipes(signatures, fields, roles, setAll, hasTemplate);
      list.addAll(fieldwise.recipes(omissions));
      if (fieldwise.isDynamic && hasTemplate) {
        list.addAll(IsolatedRecipes.list(signatures, fields, setAll, fieldwise, omissions));
      } else if (fieldwise.isDynamic && list.isEmpty()) {
        list.addAll(byProperties(State.of(members, axes)).withoutTemplate());
      }
    } else if (!hasTemplate) {
      list.addAll(byProperties(State.of(members, axes)).withoutTemplate());
    } else if (fields != null) {
      list.addAll(IsolatedRecipes.list(signatures, fields, setAll, null, omissions));
    } else {
      Vetting vetting = new Vetting(signatures, roles, setAll);
      if (canonical == null) {
        for (PropertyRecipes.Chain chain : byProperties(vetting.state).chains()) {
          vetting.admit(chain, chain.calls(), list, omissions);
        }
      } else {
        vetting.admit(
            new RecordRecipe(canonical, roles == null), List.of(canonical), list, omissions);
      }
    }
    List<Field> called = new ArrayList<>();
    for (Field field : files.calledFields()) {
      if (InstanceFields.open(field)) {
        called.add(field);
      }
    }
    return new Found(list, omissions, called);
  }
}
