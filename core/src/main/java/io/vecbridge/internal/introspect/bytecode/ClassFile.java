package io.vecbridge.internal.introspect.bytecode;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The members of a class file and the constants that they name (JVMS, chapter 4). */
final class ClassFile {
  /** A method's instructions, and the offsets at which its exception handlers start. */
  static final class Code {
    final ClassFile file;
    final byte[] bytes;
    final Set<Integer> handlers = new HashSet<>();

    /** Whether a simulation has gone through all of it. */
    boolean simulated;

    Code(ClassFile file, byte[] bytes) {
      this.file = file;
      this.bytes = bytes;
    }

    /** Whether it is {@code aload_0}, {@code getfield} and a return. */
    boolean isGetter() {
      return bytes.length == 5 && bytes[0] == 42 && bytes[1] == (byte) 180;
    }
  }

  /** A field or method. The owner is a binary name, and empty for a dynamic call. */
  record Reference(String owner, String name, String descriptor) {}

  /** A method that is named by a method handle. */
  record Handle(Reference method, boolean isStatic) {}

  private static final int FIELD = 9;
  private static final int METHOD_HANDLE = 15;
  private static final int INVOKE_DYNAMIC = 18;
  private static final byte PUTFIELD = (byte) 181;

  final Class<?> type;
  final String superclass;

  /** The access flags of each field and method, by its name and descriptor. */
  final Map<String, Integer> members = new HashMap<>();

  /** The host of its nest, or the other members if it is the host. */
  final List<String> nest = new ArrayList<>();

  private final int[] tags;
  private final int[] first;
  private final int[] second;
  private final @Nullable Object[] literals;
  private final @Nullable Reference[] fields;
  private final Map<String, Code> methods = new HashMap<>();

  /** For each bootstrap method, its handle, and the first handle among its arguments or 0. */
  private final List<int[]> bootstraps = new ArrayList<>();

  /** Returns null for a damaged file, or one in an unknown format. */
  static @Nullable ClassFile parse(Class<?> type, byte[] bytes) {
    try {
      return new ClassFile(type, stream(bytes));
    } catch (IOException | RuntimeException damaged) {
      return null;
    }
  }

  private static DataInputStream stream(byte[] bytes) {
    return new DataInputStream(new ByteArrayInputStream(bytes));
  }

  private ClassFile(Class<?> type, DataInputStream in) throws IOException {
    this.type = type;
    in.readLong(); // magic and version
    int count = in.readUnsignedShort();
    tags = new int[count];
    first = new int[count];
    second = new int[count];
    literals = new Object[count];
    readConstants(in);
    fields = new Reference[count];
    for (int i = 1; i < count; i++) {
      fields[i] = tags[i] == FIELD ? reference(i) : null;
    }
    in.skipBytes(4); // flags, this class
    superclass = className(in.readUnsignedShort());
    in.skipBytes(2 * in.readUnsignedShort()); // interfaces
    readMembers(in); // fields
    readMembers(in); // methods
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      String name = text(in.readUnsignedShort());
      DataInputStream attribute = stream(sized(in));
      if (name.equals("BootstrapMethods")) {
        readBootstraps(attribute);
      } else if (name.equals("NestHost") || name.equals("NestMembers")) {
        for (int n = name.equals("NestHost") ? 1 : attribute.readUnsignedShort(); n > 0; n--) {
          nest.add(className(attribute.readUnsignedShort()));
        }
      }
    }
  }

  private void readConstants(DataInputStream in) throws IOException {
    for (int i = 1; i < tags.length; i++) {
      tags[i] = in.readUnsignedByte();
      switch (tags[i]) {
        case 1 -> literals[i] = in.readUTF();
        case 3 -> literals[i] = in.readInt();
        case 4 -> literals[i] = in.readFloat();
        // A long or a double takes two entries.
        case 5 -> literals[i++] = in.readLong();
        case 6 -> literals[i++] = in.readDouble();
        case 7, 8, 16, 19, 20 -> first[i] = in.readUnsignedShort();
        case FIELD, 10, 11, 12, 17, INVOKE_DYNAMIC -> {
          first[i] = in.readUnsignedShort();
          second[i] = in.readUnsignedShort();
        }
        case METHOD_HANDLE -> {
          first[i] = in.readUnsignedByte();
          second[i] = in.readUnsignedShort();
        }
        default -> throw new IOException("Unknown kind of constant: " + tags[i]);
      }
    }
  }

  private void readMembers(DataInputStream in) throws IOException {
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      int flags = in.readUnsignedShort();
      String signature = text(in.readUnsignedShort()) + text(in.readUnsignedShort());
      members.put(signature, flags);
      for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
        boolean isCode = text(in.readUnsignedShort()).equals("Code");
        byte[] attribute = sized(in);
        if (isCode) {
          methods.put(signature, readCode(stream(attribute)));
        }
      }
    }
  }

  /** Reads a length, and then that many bytes. */
  private static byte[] sized(DataInputStream in) throws IOException {
    int length = in.readInt();
    if (length > in.available()) {
      throw new IOException("The file is cut short");
    }
    return in.readNBytes(length);
  }

  private Code readCode(DataInputStream in) throws IOException {
    in.skipBytes(4); // sizes of the stack and the locals
    Code code = new Code(this, sized(in));
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      in.skipBytes(4);
      code.handlers.add(in.readUnsignedShort());
      in.skipBytes(2);
    }
    return code;
  }

  private void readBootstraps(DataInputStream in) throws IOException {
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      int method = in.readUnsignedShort();
      int handle = 0;
      for (int arguments = in.readUnsignedShort(); arguments > 0; arguments--) {
        int argument = in.readUnsignedShort();
        handle = handle == 0 && tags[argument] == METHOD_HANDLE ? argument : handle;
      }
      bootstraps.add(new int[] {method, handle});
    }
  }

  /** Returns the code of a method that this class itself declares, if it has any. */
  @Nullable Code code(String signature) {
    return methods.get(signature);
  }

  private String text(int index) {
    return (String) requireNonNull(literals[index]);
  }

  /** Returns a number or a string, and null for a constant of another kind. */
  @Nullable Object literal(int index) {
    return tags[index] == 8 ? text(first[index]) : literals[index];
  }

  String className(int index) {
    return text(first[index]).replace('/', '.');
  }

  Reference reference(int index) {
    int nameAndType = second[index];
    return new Reference(
        tags[index] == INVOKE_DYNAMIC ? "" : className(first[index]),
        text(first[nameAndType]),
        text(second[nameAndType]));
  }

  /** Returns the name of the class that links a dynamic call. */
  String linker(int index) {
    return reference(second[bootstraps.get(first[index])[0]]).owner();
  }

  /** Returns the method that a dynamic call makes into a lambda. */
  Handle lambdaBody(int index) {
    int handle = bootstraps.get(first[index])[1];
    // Kind 6 is that of a static method.
    return new Handle(reference(second[handle]), first[handle] == 6);
  }

  /** Whether code that was never simulated has the bytes that assign a private or final field. */
  boolean mayAssignUnseen(Field field) {
    for (Code code : methods.values()) {
      for (int at = 0; !code.simulated && at + 2 < code.bytes.length; at++) {
        int index = (code.bytes[at + 1] & 255) << 8 | (code.bytes[at + 2] & 255);
        Reference assigned =
            code.bytes[at] == PUTFIELD && index < fields.length ? fields[index] : null;
        if (assigned != null
            && assigned.name.equals(field.getName())
            && assigned.owner.equals(field.getDeclaringClass().getName())) {
          return true;
        }
      }
    }
    return false;
  }
}
