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
 * order, and so takes both arms of each branch. It repeats a loop until its variables gain no more
 * sources. A long or a double fills two slots of the stack with the same value. It throws for
 * damaged code.
 */
final class Frame {
  /** The slots that the opcodes from iadd (96) to dcmpg (152) take and give. */
  private static final String TAKEN = "242424242424242424241212232323242424011122211122211142244";

  private static final String GIVEN = "121212121212121212121212121212121212021211212212111111111";

  /** For each opcode from dup (89) to swap (95), the slots that it takes, and their new order. */
  private static final String[] SHUFFLES = {
    "1:00", "2:101", "3:2012", "2:0101", "3:12012", "4:230123", "2:10"
  };

  /** What the opcodes from aconst_null (1) to dconst_1 (15) push. */
  private static final @Nullable Object[] LITERALS = {
    null, -1, 0, 1, 2, 3, 4, 5, 0L, 1L, 0f, 1f, 2f, 0.0, 1.0
  };

  private final Simulation simulation;
  private final Code code;
  private final ByteBuffer bytes;
  private final Conditions conditions;

  /** How many conditions had been met when the method was called. */
  private final int start;

  private final Map<Integer, Value> locals = new HashMap<>();
  private final Map<Integer, List<Value>> stackAt = new HashMap<>();

  /** For each jump backwards, how many sources the locals had when it was last taken. */
  private final Map<Integer, Integer> loops = new HashMap<>();

  private boolean handling;
  private List<Value> stack = new ArrayList<>();
  private boolean fallsThrough = true;
  private @Nullable Value result;

  Frame(Simulation simulation, Code code, Reference method, List<Value> arguments) {
    this.simulation = simulation;
    this.code = code;
    bytes = ByteBuffer.wrap(code.bytes);
    conditions = simulation.conditions;
    start = conditions.count();
    List<String> parameters = parameters(method.descriptor());
    int receivers = arguments.size() - parameters.size();
    for (int i = 0, slot = 0; i < arguments.size(); i++) {
      locals.put(slot, arguments.get(i));
      slot += i < receivers ? 1 : size(parameters.get(i - receivers).charAt(0));
    }
  }

  /** Returns the descriptor of each parameter of a method. */
  static List<String> parameters(String descriptor) {
    List<String> parameters = new ArrayList<>();
    for (int at = 1; descriptor.charAt(at) != ')'; ) {
      int end = at;
      while (descriptor.charAt(end) == '[') {
        end++;
      }
      end = 1 + (descriptor.charAt(end) == 'L' ? descriptor.indexOf(';', end) : end);
      parameters.add(descriptor.substring(at, end));
      at = end;
    }
    return parameters;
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

  /** Returns null if the budget runs out. */
  @Nullable Value run() {
    while (bytes.hasRemaining()) {
      int at = bytes.position();
      arrive(at);
      int objects = stack.isEmpty() ? 0 : stack.get(stack.size() - 1).instances.size();
      if (!simulation.calls.spend(code, 1 + objects * objects)) {
        return null;
      }
      step(at, Byte.toUnsignedInt(bytes.get()));
    }
    conditions.leave(start, Integer.MAX_VALUE);
    code.simulated = true;
    return result == null ? Value.INDEPENDENT : result;
  }

  private void arrive(int at) {
    if (!fallsThrough) {
      handling = code.handlers.contains(at);
      stack = new ArrayList<>(handling ? List.of(Value.INDEPENDENT) : List.of());
      if (handling) {
        conditions.enter(Set.of(), bytes.limit());
      }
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
      for (int slot = 2; slot < shuffle.length(); slot++) {
        stack.add(taken.get(shuffle.charAt(slot) - '0'));
      }
    } else if (opcode == 132) { // iinc
      increment(Byte.toUnsignedInt(bytes.get()), 1);
    } else if (opcode <= 152) {
      List<Value> taken = take(TAKEN.charAt(opcode - 96) - '0');
      boolean cast = opcode >= 133 && opcode <= 147;
      push(cast ? taken.get(0) : Value.computed(taken), GIVEN.charAt(opcode - 96) - '0');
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
    Object literal;
    if (opcode <= 15) {
      literal = LITERALS[Math.max(0, opcode - 1)];
    } else if (opcode <= 17) {
      literal = opcode == 16 ? (int) bytes.get() : (int) bytes.getShort();
    } else {
      literal = code.file.literal(opcode == 18 ? Byte.toUnsignedInt(bytes.get()) : index());
    }
    push(
        literal == null && opcode > 1 ? Value.INDEPENDENT : Value.literal(literal),
        opcode == 0 ? 0 : wide ? 2 : 1);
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
      Value element = simulation.contents(arrayAndIndex.get(0)).or(Value.computed(arrayAndIndex));
      push(form - 25 == 4 ? element : element.as("D"), size(form - 25));
    }
  }

  private void local(boolean store, int type, int slot) {
    if (store) {
      Value value = pop(size(type));
      boolean certain = conditions.since(start).isEmpty() && code.handlers.isEmpty();
      locals.put(slot, certain ? value : either(locals.get(slot), value));
    } else {
      push(locals.getOrDefault(slot, Value.INDEPENDENT), size(type));
    }
  }

  private void increment(int slot, int operandBytes) {
    skip(operandBytes);
    locals.put(slot, either(locals.get(slot), Value.INDEPENDENT));
  }

  /** From ifeq to return, and from ifnull on. */
  private void control(int at, int opcode) {
    if (opcode == 167 || opcode == 200) { // goto
      int target = at + (opcode == 167 ? bytes.getShort() : bytes.getInt());
      // What it jumps over may be the body of a loop, or a handler.
      branch(at, target, Set.of());
      conditions.extend(start, target);
      fallsThrough = target <= at && repeats(at, target);
    } else if (opcode <= 166 || opcode == 198 || opcode == 199) {
      Set<Object> tested = Value.computed(take(opcode >= 159 && opcode <= 166 ? 2 : 1)).data;
      int target = at + bytes.getShort();
      branch(at, target, tested);
      if (target <= at) {
        repeats(at, target);
      }
    } else if (opcode == 170 || opcode == 171) {
      select(at, opcode == 170);
    } else if (opcode >= 172 && opcode <= 177) {
      result = opcode == 177 ? null : either(result, pop(size(opcode - 172)));
      conditions.extend(start, bytes.limit());
      fallsThrough = false;
    } else { // jsr and ret, which compilers have not written since Java 6
      throw new IllegalArgumentException("Unknown instruction");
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
    if (target > at) {
      stackAt.put(target, merged(stackAt.get(target)));
    }
    conditions.enter(tested, Math.max(target, at + 1));
  }

  /** Goes back to the start of a loop, unless its last round added nothing. */
  private boolean repeats(int at, int target) {
    int sources = 0;
    for (Value local : locals.values()) {
      sources += local.data.size() + local.aliases.size() + (local.mayBeOperand() ? 1 : 0);
    }
    Integer before = loops.put(at, sources);
    if (before != null && before >= sources) {
      return false;
    }
    seek(bytes, target);
    return true;
  }

  /** From getstatic to putfield. */
  private void field(int opcode) {
    Reference field = code.file.reference(index());
    int size = size(field.descriptor().charAt(0));
    ClassFiles files = simulation.files;
    if (opcode == 178) {
      push(simulation.getStatic(files.staticField(field, code.file.type)), size);
    } else if (opcode == 179) {
      simulation.putStatic(files.staticField(field, code.file.type), pop(size));
    } else if (opcode == 180) {
      push(simulation.get(pop(1), files.field(field, code.file.type)).as(field.descriptor()), size);
    } else {
      Value value = pop(size);
      simulation.put(pop(1), files.field(field, code.file.type), value);
    }
  }

  /** From invokevirtual to invokedynamic. */
  private void invoke(int opcode) {
    int index = index();
    skip(opcode >= 185 ? 2 : 0);
    Reference method = code.file.reference(index);
    List<Value> arguments = new ArrayList<>();
    List<String> parameters = parameters(method.descriptor());
    for (int i = parameters.size() - 1; i >= 0; i--) {
      arguments.add(0, pop(size(parameters.get(i).charAt(0))));
    }
    if (opcode != 184 && opcode != 186) {
      arguments.add(0, pop(1));
    }
    String type = resultType(method.descriptor());
    push(
        opcode == 186
            ? simulation.calls.dynamic(code.file, index, arguments).as(type)
            : simulation.calls.invoke(
                method, code.file.type, arguments, opcode == 182 || opcode == 185),
        size(type.charAt(0)));
  }

  /** From new to multianewarray. */
  private void object(int opcode) {
    switch (opcode) {
      case 187 ->
          push(
              simulation.make(simulation.files.load(code.file.className(index()), code.file.type)),
              1);
      case 188, 189, 197 -> { // arrays
        skip(opcode == 188 ? 1 : 2);
        List<Value> lengths = take(opcode == 197 ? Byte.toUnsignedInt(bytes.get()) : 1);
        Value rows = opcode == 197 ? simulation.make(null) : Value.ZERO;
        push(simulation.holding(List.of(rows, Value.computed(lengths))), 1);
      }
      case 190, 193 -> { // arraylength, instanceof
        skip(opcode == 193 ? 2 : 0);
        push(Value.computed(take(1)), 1);
      }
      case 191 -> { // athrow
        if (!handling) {
          simulation.note(Effect.Kind.THROWS, "a check", true, Value.INDEPENDENT);
        }
        fallsThrough = false;
      }
      case 192 -> skip(2); // checkcast
      case 196 -> { // wide
        int widened = Byte.toUnsignedInt(bytes.get());
        if (widened == 132) {
          increment(index(), 2);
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
      taken.add(0, stack.isEmpty() ? Value.INDEPENDENT : stack.remove(stack.size() - 1));
    }
    return taken;
  }

  /** Android has the method only on {@code Buffer}. */
  private static void seek(Buffer buffer, int position) {
    buffer.position(position);
  }
}
