package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.ClassFiles;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ways to create points of a type: field by field where that can be done, and otherwise by
 * properties. They are listed when a point is first asked for.
 */
final class Recipes {
  final Members<?> members;
  final List<Property> axes;
  final State state;
  private final Signatures signatures;
  private final PropertyRecipes byProperties;
  private final @Nullable Call setAll;
  private final Set<String> omissions = new LinkedHashSet<>();
  private @Nullable InstanceFields fields;
  private volatile @Nullable List<Recipe> list;

  /** Takes the method that sets all axes, if there is one. */
  Recipes(Members<?> members, List<Property> axes, @Nullable Call setAll) {
    this.members = members;
    this.axes = axes;
    this.setAll = setAll;
    state = State.of(members, axes);
    signatures = new Signatures(members, axes);
    byProperties = new PropertyRecipes(signatures, state);
  }

  boolean mayExist() {
    return !byProperties.isEmpty()
        || (FieldwiseRecipes.mayExist(signatures, setAll != null || Signatures.areWritable(axes))
            && reachableFields() != null);
  }

  /** Whether an operand of a subclass is copied by its own class. */
  boolean followsSubclasses() {
    return byProperties.startsWithVirtualCall();
  }

  /** Returns the fields of the type if its points are made field by field, and otherwise null. */
  @Nullable InstanceFields fields() {
    list();
    return fields;
  }

  /** Best first. */
  List<Recipe> list() {
    List<Recipe> known = list;
    return known != null ? known : find();
  }

  /** Why some ways are not in the list. */
  Set<String> omissions() {
    list();
    return omissions;
  }

  private @Nullable InstanceFields reachableFields() {
    Class<?> type = members.type();
    return Types.isRecord(type) || Types.supertypes(type).stream().anyMatch(State::isProtobufBase)
        ? null
        : InstanceFields.of(members);
  }

  /** Runs none of the user's code, and initialises no class. */
  private synchronized List<Recipe> find() {
    List<Recipe> known = list;
    if (known == null) {
      InstanceFields open = reachableFields();
      ClassFiles files = open == null ? null : new ClassFiles(members.type());
      if (open != null && files != null && files.isReadable()) {
        known = new FieldwiseRecipes(signatures, state, open, files, setAll).recipes(omissions);
        fields = open;
      } else {
        known = byProperties.recipes(omissions);
      }
      list = known;
    }
    return known;
  }
}
