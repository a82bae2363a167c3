package io.vecbridge.internal.introspect.creation;

import io.vecbridge.internal.introspect.Members;
import io.vecbridge.internal.introspect.Property;
import io.vecbridge.internal.introspect.Types;
import io.vecbridge.internal.introspect.bytecode.Simulation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the chains that an {@link IsolatedRecipe} may run. */
final class IsolatedRecipes {
  private IsolatedRecipes() {}

  /** Takes what the class files tell, if there are any. */
  static List<Recipe> list(
      Signatures signatures,
      InstanceFields fields,
      @Nullable Call setAll,
      @Nullable FieldwiseRecipes known,
      Set<String> omissions) {
    List<Property> axes = signatures.axes();
    List<Property> others = new ArrayList<>();
    Map<Field, List<Method>> suspects = new HashMap<>();
    boolean ownStorage =
        axes.stream()
            .allMatch(axis -> axis.field() != null && Types.isValue(axis.field().getType()));
    for (Field field : fields.all()) {
      if (axes.stream().noneMatch(axis -> field.equals(axis.field()))
          && !Simulation.isBookkeeping(field)) {
        Property input = fields.property(field);
        others.add(
            new Property(
                Members.propertyName(field),
                input.type(),
                field,
                input.getter(),
                null,
                null,
                field));
        if (known != null
            ? known.lazy.containsKey(field)
            : isSuspect(signatures.members(), field)) {
          suspects.put(field, fillers(signatures.members(), field));
        }
      }
    }
    // Setters of axes that have no field may write to anything, even for a copy.
    List<List<Call>> movers = new ArrayList<>();
    if (ownStorage && Signatures.areWritable(axes) && axes.get(0).sink() instanceof Method) {
      movers.add(Call.setting(axes));
    } else {
      if (ownStorage
          && axes.stream().noneMatch(axis -> InstanceFields.isFinal(axis.requireField()))) {
        movers.addAll(signatures.movers(Writers.setAll(signatures.members(), axes)));
      }
      movers.add(List.of());
    }
    boolean inParts =
        known != null
            && known.roles.storage.stream()
                .allMatch(source -> source instanceof Field field && known.roles.isPart(field));
    Set<Field> bound = new HashSet<>(fields.all());
    bound.removeIf(
        field -> known == null || !known.roles.isBoundToOwner(field) || !known.roles.isPart(field));
    List<Recipe> recipes = new ArrayList<>();
    State state = new State(ownStorage ? others : List.of(), List.of());
    for (List<Call> setters : movers) {
      for (PropertyRecipes.Chain chain : new PropertyRecipes(signatures, state, setAll).chains()) {
        List<Call> calls = chain.calls();
        if (!ownStorage && (calls.get(0).takesSubject() || (calls.size() > 1 && !inParts))) {
          omissions.add(chain.name() + " may move the operand, and has no class file to tell");
        } else if (others.isEmpty() && Call.takeOnlyValues(calls)) {
          recipes.add(chain);
        } else {
          boolean movesItself =
              chain.kind() == Recipe.Kind.COPIED && calls.get(calls.size() - 1).hasResult();
          recipes.add(
              new IsolatedRecipe(
                  signatures, fields, calls, movesItself ? List.of() : setters, suspects, bound));
        }
      }
    }
    return recipes;
  }

  private static boolean isSuspect(Members<?> members, Field field) {
    Property property = members.property(Members.propertyName(field));
    return !Memos.isIdentifier(field)
        && !(property != null && property.sink() instanceof Method)
        && !(InstanceFields.isFinal(field) && Types.isValue(field.getType()));
  }

  /**
   * Returns the getters whose name is in the field's, as {@code length()} is in {@code
   * cachedLength}.
   */
  private static List<Method> fillers(Members<?> members, Field field) {
    String name = field.getName().toLowerCase(Locale.ROOT);
    List<Method> fillers = new ArrayList<>();
    for (Method method : members.methods()) {
      String stem =
          method
              .getName()
              .replaceFirst("^(get|is|to)(?=[A-Z])|(?<=hash)Code$", "")
              .toLowerCase(Locale.ROOT);
      if (method.getParameterCount() == 0
          && method.getReturnType() != void.class
          && !Modifier.isStatic(method.getModifiers())
          && (stem.length() > 2 ? name.contains(stem) : name.equals(stem))
          && InstanceFields.open(method)) {
        fillers.add(method);
      }
    }
    return fillers;
  }
}
