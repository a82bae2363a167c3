package io.vecbridge.internal.introspect.bytecode;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Reference;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls of a {@code VarHandle}, a field updater or a {@code Field}. One is followed if it was found
 * by a literal name. Any other handle is unknown.
 */
final class FieldHandles {
  private FieldHandles() {}

  static Value call(Simulation simulation, Reference method, List<Value> arguments) {
    String name = method.name();
    if (name.equals("newUpdater")
        || name.equals("findVarHandle")
        || name.equals("getDeclaredField")) {
      // The name of the field stands for its handle.
      int parameter = Frame.parameters(method.descriptor()).indexOf("Ljava/lang/String;");
      return arguments.get(parameter + (name.equals("newUpdater") ? 0 : 1));
    } else if (name.equals("lookup") || name.equals("setAccessible")) {
      return Value.INDEPENDENT;
    }
    Field field = arguments.size() > 1 ? field(simulation, arguments.get(0)) : null;
    if (field == null) {
      return simulation.calls.unknown(method, arguments);
    }
    Value object = arguments.get(1);
    Value held = simulation.get(object, field);
    if (!name.startsWith("get") || name.startsWith("getAnd")) {
      if (name.contains("ompareAnd")) {
        simulation.conditions.enter(held.data, 0);
      }
      Value value = Value.any(arguments.subList(2, arguments.size()));
      if (name.contains("Set") || name.startsWith("set") || name.contains("Exchange")) {
        value = arguments.get(arguments.size() - 1);
      } else {
        for (Instance function : value.instances) {
          value =
              function.lambda == null
                  ? value
                  : simulation.calls.apply(function.lambda, List.of(held));
        }
        value = value.or(held);
      }
      simulation.put(object, field, value);
    }
    return held.or(simulation.get(object, field));
  }

  private static @Nullable Field field(Simulation simulation, Value handle) {
    Literal literal = simulation.files.resolved(handle).literal();
    Field field =
        literal != null && literal.value() instanceof String name
            ? ClassFiles.declared(simulation.files.type, name)
            : null;
    return field == null || Modifier.isStatic(field.getModifiers()) ? null : field;
  }
}
