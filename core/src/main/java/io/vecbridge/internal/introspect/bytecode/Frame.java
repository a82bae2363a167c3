package io.vecbridge.internal.introspect.bytecode;

import io.vecbridge.internal.introspect.bytecode.ClassFile.Code;
import io.vecbridge.internal.introspect.bytecode.ClassFile.Reference;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Interprets one method on {@link Value}s (JVMS, chapter 6). It goes through the instructions in
 * order, and so takes both arms of each branch and each loop once. A long or a double fills two
 * slots of the stack with the same value.
 */
final class Frame {
  /** The slots that the opcodes from iadd (96) to dcmpg (152) take and give. */
  private static final String TAKEN = "242424242424242424241212232323242424011122211122211142244";

  private static final String GIVEN = "121212121212121212121212121212121212021211212212111111111";

  /** For each opcode from dup (89) to swap (95), the slots that it takes, and their new order. */
  private static final String[] SHUFFLES = {
    "1:00", "2:101", "3:2012", "2:0101", "3:12012", "4:230123", "2:10"
  };

  static final String STRING = "Ljava/lang/String;";

  private final Simulation simulation;
  private final Code code;
  private final ByteBuffer bytes;
  private final Conditions conditions;

  /** How many conditions had been met when the method was called. */
  private final int start;

  private final Map<Integer, Value> locals = new HashMap<>();
  private final Map<Integer, List<Value>> stackAt = new HashMap<>();
  private List<Value> stack = new ArrayList<>();
  private boolean fallsThrough = true;
  private @Nullable Value result;

  Frame(Simulation simulation, Code code, Reference method, List<Value> arguments) {
    this.simulation = simulation;
    this.code = code;
    bytes = code.bytes().duplicate();
    conditions = simulation.conditions;
    start = conditions.count();
    List<Integer> sizes = parameterSizes(method.descriptor());
    int receivers = arguments.size() - sizes.size();
    for (int i = 0, slot = 0; i < arguments.size(); i++) {
      locals.put(slot, arguments.get(i));
      slot += i < receivers ? 1 : sizes.get(i - receivers);
    }
  }

  /** Returns the slots that each parameter of a method takes. */
  static List<Integer> parameterSizes(String descriptor) {
    List<Integer> sizes = new ArrayList<>();
    for (int at = 1; descriptor.charAt(at) != ')'; at++) {
      sizes.add(size(descriptor.charAt(at)));
      while (descriptor.charAt(at) == '[') {
        at++;
      }
      at = descriptor.charAt(at) == 'L' ? descriptor.indexOf(';', at) : at;
    }
    return sizes;
  }

  static String resultType(String descriptor) {
    return descriptor.substring(descriptor.indexOf(')') + 1);
  }

  private static int size(char type) {
    return type == 'V' ? 0 : type == 'J' || type == 'D' ? 2 : 1;
  }

  /** The size of the types int, long, float, double, reference, byte, char and short, from 0. */
  private static int size(int type) {
    return type == 1 || type == 3 ? 2 : 1;
  }

  Value run() {
    while (bytes.hasRemaining()) {
      int at = bytes.position();
      arrive(at);
      step(at, Byte.toUnsignedInt(bytes.get()));
    }
    conditions.leave(start, Integer.MAX_VALUE);
    return result == null ? Value.CONSTANT : result;
  }

  private void arrive(int at) {
    if (!fallsThrough) {
      stack = new ArrayList<>(code.handlers().contains(at) ? List.of(Value.CONSTANT) : List.of());
    }
    List<Value> jumped = stackAt.remove(at);
    if (jumped != null) {
      stack = fallsThrough ? merged(jumped) : jumped;
    }
    fallsThrough = true;
    conditions.leave(start, at);
  }

  private List<Value> merged(@Nullable List<Value> other) {
    List<Value> merged = new ArrayList<>(stack);
    for (int slot = 0; other != null && slot < Math.min(stack.size(), other.size()); slot++) {
      merged.set(slot, either(other.get(slot), stack.get(slot)));
    }
    return merged;
  }

  private Value either(@Nullable Value earlier, Value later) {
    return earlier == null ? later : earlier.or(later, conditions.sourcesSince(start));
  }

  private void step(int at, int opcode) {
    if (opcode <= 20) {
      constant(opcode);
    } else if (opcode <= 86) {
      loadOrStore(opcode);
    } else if (opcode <= 88) {
      take(opcode - 86);
    } else if (opcode <= 95) {
      String shuffle = SHUFFLES[opcode - 89];
      List<Value> taken = take(shuffle.charAt(0) - '0');
      shuffle.substring(2).chars().forEach(slot -> stack.add(taken.get(slot - '0')));
    } else if (opcode <= 152) {
      List<Value> taken = take(TAKEN.charAt(opcode - 96) - '0');
      boolean cast = opcode >= 133 && opcode <= 147;
      push(cast ? taken.get(0) : Value.computed(taken), GIVEN.charAt(opcode - 96) - '0');
      skip(opcode == 132 ? 2 : 0); // iinc
    } else if (opcode <= 177 || opcode >= 198) {
      control(at, opcode);
    } else if (opcode <= 181) {
      field(opcode);
    } else if (opcode <= 186) {
      invoke(opcode);
    } else {
      object(opcode);
    }
  }

  /** From nop to ldc2_w. */
  private void constant(int opcode) {
    boolean wide = opcode == 9 || opcode == 10 || opcode == 14 || opcode == 15 || opcode == 20;
    push(Value.computed(List.of()), opcode == 0 ? 0 : wide ? 2 : 1);
    skip(opcode < 16 ? 0 : opcode == 16 || opcode == 18 ? 1 : 2);
  }

  /** From iload to sastore. */
  private void loadOrStore(int opcode) {
    boolean store = opcode >= 54;
    int form = opcode - (store ? 54 : 21);
    if (form < 5) {
      local(store, form, Byte.toUnsignedInt(bytes.get()));
    } else if (form < 25) {
      local(store, (form - 5) / 4, (form - 5) % 4);
    } else if (store) {
      Value element = pop(size(form - 25));
      simulation.change(take(2).get(0), element, Effect.Kind.CHANGED);
    } else {
      List<Value> arrayAndIndex = take(2);
      Value element = Simulation.contents(arrayAndIndex.get(0));
      push(element.or(Value.computed(arrayAndIndex)), size(form - 25));
    }
  }

  private void local(boolean store, int type, int slot) {
    if (store) {
      Value value = pop(size(type));
      boolean certain = conditions.since(start).isEmpty();
      locals.put(slot, certain ? value : either(locals.get(slot), value));
    } else {
      push(locals.getOrDefault(slot, Value.CONSTANT), size(type));
    }
  }

  /** From ifeq to return, and from ifnull on. */
  private void control(int at, int opcode) {
    if (opcode == 167 || opcode == 200) { // goto
      int target = at + (opcode == 167 ? bytes.getShort() : bytes.getInt());
      jump(at, target);
      conditions.extend(start, target);
      fallsThrough = false;
    } else if (opcode <= 166 || opcode == 198 || opcode == 199) {
      Set<Object> tested = Value.computed(take(opcode >= 159 && opcode <= 166 ? 2 : 1)).data;
      branch(at, at + bytes.getShort(), tested);
    } else if (opcode == 170 || opcode == 171) {
      select(at, opcode == 170);
    } else if (opcode >= 172 && opcode <= 177) {
      result = opcode == 177 ? null : either(result, pop(size(opcode - 172)));
      conditions.extend(start, bytes.limit());
      fallsThrough = false;
    } else { // jsr and ret, which compilers have not written since Java 6
      seek(bytes, bytes.limit());
    }
  }

  private void select(int at, boolean table) {
    Set<Object> tested = pop(1).data;
    skip(-bytes.position() & 3);
    branch(at, at + bytes.getInt(), tested);
    int count = table ? 1 - bytes.getInt() + bytes.getInt() : bytes.getInt();
    for (; count > 0; count--) {
      skip(table ? 0 : 4);
      branch(at, at + bytes.getInt(), tested);
    }
    fallsThrough = false;
  }

  private void branch(int at, int target, Set<Object> tested) {
    jump(at, target);
    conditions.enter(tested, target);
  }

  private void jump(int at, int target) {
    if (target > at) {
      stackAt.put(target, merged(stackAt.get(target)));
    }
  }

  /** From getstatic to putfield. */
  private void field(int opcode) {
    Reference field = code.file().reference(index());
    int size = size(field.descriptor().charAt(0));
    if (opcode == 178) {
      // Numbers and text in static fields are of no interest.
      boolean changeable = field.descriptor().length() > 1 && !field.descriptor().equals(STRING);
      push(
          changeable ? Value.of(field.owner() + "." + field.name()) : Value.computed(List.of()),
          size);
    } else if (opcode == 179) {
      pop(size);
    } else if (opcode == 180) {
      push(Simulation.get(pop(1), simulation.files.field(field, code.file().type)), size);
    } else {
      Value value = pop(size);
      simulation.put(pop(1), simulation.files.field(field, code.file().type), value);
    }
  }

  /** From invokevirtual to invokedynamic. */
  private void invoke(int opcode) {
    int index = index();
    skip(opcode >= 185 ? 2 : 0);
    Reference method = code.file().reference(index);
    List<Value> arguments = new ArrayList<>();
    List<Integer> sizes = parameterSizes(method.descriptor());
    for (int i = sizes.size() - 1; i >= 0; i--) {
      arguments.add(0, pop(sizes.get(i)));
    }
    if (opcode != 184 && opcode != 186) {
      arguments.add(0, pop(1));
    }
    int next = Byte.toUnsignedInt(bytes.get(bytes.position()));
    Class<?> user = code.file().type;
    push(
        opcode == 186
            ? simulation.lambda(code.file().lambdaBody(index), user, arguments)
            : simulation.invoke(
                method, user, arguments, opcode == 182 || opcode == 185, next == 87 || next == 88),
        size(resultType(method.descriptor()).charAt(0)));
  }

  /** From new to multianewarray. */
  private void object(int opcode) {
    switch (opcode) {
      case 187 ->
          push(
              simulation.make(
                  simulation.files.load(code.file().className(index()), code.file().type)),
              1);
      case 188, 189, 197 -> { // arrays
        skip(opcode == 188 ? 1 : 2);
        take(opcode == 197 ? Byte.toUnsignedInt(bytes.get()) : 1);
        push(simulation.make(null), 1);
      }
      case 190, 193 -> { // arraylength, instanceof
        skip(opcode == 193 ? 2 : 0);
        push(Value.computed(take(1)), 1);
      }
      case 191 -> fallsThrough = false; // athrow
      case 192 -> skip(2); // checkcast
      case 196 -> { // wide
        int widened = Byte.toUnsignedInt(bytes.get());
        if (widened == 132) {
          skip(4);
        } else {
          local(widened >= 54, widened - (widened >= 54 ? 54 : 21), index());
        }
      }
      default -> pop(1); // monitorenter, monitorexit
    }
  }

  private int index() {
    return Short.toUnsignedInt(bytes.getShort());
  }

  private void skip(int count) {
    seek(bytes, bytes.position() + count);
  }

  private void push(Value value, int slots) {
    for (int slot = 0; slot < slots; slot++) {
      stack.add(value);
    }
  }

  private Value pop(int slots) {
    return take(slots).get(0);
  }

  /** Code that only a jump backwards reaches starts with an unknown stack, which reads as zeros. */
  private List<Value> take(int slots) {
    List<Value> taken = new ArrayList<>();
    for (int slot = 0; slot < slots; slot++) {
      taken.add(0, stack.isEmpty() ? Value.CONSTANT : stack.remove(stack.size() - 1));
    }
    return taken;
  }

  /** Android has the method only on {@code Buffer}. */
  private static void seek(Buffer buffer, int position) {
    buffer.position(position);
  }
}
