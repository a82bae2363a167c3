package io.vecbridge.internal.introspect.bytecode;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The methods of a class file and the constants that they name (JVMS, chapter 4). */
final class ClassFile {
  /** A method's instructions, and the offsets at which its exception handlers start. */
  record Code(ClassFile file, ByteBuffer bytes, Set<Integer> handlers) {}

  /** A field or method. The owner is a binary name, and empty for a dynamic call. */
  record Reference(String owner, String name, String descriptor) {}

  /** A method that is named by a method handle. */
  record Handle(Reference method, boolean isStatic) {}

  private static final int METHOD_HANDLE = 15;
  private static final int INVOKE_DYNAMIC = 18;

  final Class<?> type;
  private final int[] tags;
  private final int[] first;
  private final int[] second;
  private final String[] texts;
  private final Map<String, Code> methods = new HashMap<>();

  /** For each bootstrap method, the first method handle among its arguments, or 0. */
  private final List<Integer> bootstrapHandles = new ArrayList<>();

  /** Returns null where the class has no file, as on Android, or one in an unknown format. */
  static @Nullable ClassFile of(Class<?> type) {
    try (InputStream in =
        type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
      return in == null ? null : new ClassFile(type, stream(in.readAllBytes()));
    } catch (IOException | IndexOutOfBoundsException unreadable) {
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
    texts = new String[count];
    readConstants(in);
    in.skipBytes(6); // flags, this class and its superclass
    in.skipBytes(2 * in.readUnsignedShort()); // interfaces
    for (int fields = in.readUnsignedShort(); fields > 0; fields--) {
      in.skipBytes(6);
      attribute(in, "");
    }
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      in.skipBytes(2);
      String signature = texts[in.readUnsignedShort()] + texts[in.readUnsignedShort()];
      DataInputStream code = attribute(in, "Code");
      if (code != null) {
        methods.put(signature, readCode(code));
      }
    }
    DataInputStream bootstraps = attribute(in, "BootstrapMethods");
    if (bootstraps != null) {
      readBootstraps(bootstraps);
    }
  }

  private void readConstants(DataInputStream in) throws IOException {
    for (int i = 1; i < tags.length; i++) {
      tags[i] = in.readUnsignedByte();
      switch (tags[i]) {
        case 1 -> texts[i] = in.readUTF();
        case 5, 6 -> {
          // A long or a double takes two entries.
          in.readLong();
          i++;
        }
        case 7, 8, 16, 19, 20 -> first[i] = in.readUnsignedShort();
        case 3, 4, 9, 10, 11, 12, 17, INVOKE_DYNAMIC -> {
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

  /** Reads a table of attributes, and returns the one of this name. */
  private @Nullable DataInputStream attribute(DataInputStream in, String name) throws IOException {
    DataInputStream found = null;
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      boolean wanted = name.equals(texts[in.readUnsignedShort()]);
      byte[] bytes = in.readNBytes(in.readInt());
      found = wanted ? stream(bytes) : found;
    }
    return found;
  }

  private Code readCode(DataInputStream in) throws IOException {
    in.skipBytes(4); // sizes of the stack and the locals
    ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(in.readInt()));
    Set<Integer> handlers = new HashSet<>();
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      in.skipBytes(4);
      handlers.add(in.readUnsignedShort());
      in.skipBytes(2);
    }
    return new Code(this, bytes, handlers);
  }

  private void readBootstraps(DataInputStream in) throws IOException {
    for (int left = in.readUnsignedShort(); left > 0; left--) {
      in.skipBytes(2);
      int handle = 0;
      for (int arguments = in.readUnsignedShort(); arguments > 0; arguments--) {
        int argument = in.readUnsignedShort();
        handle = handle == 0 && tags[argument] == METHOD_HANDLE ? argument : handle;
      }
      bootstrapHandles.add(handle);
    }
  }

  /** Returns the code of a method that this class itself declares, if it has any. */
  @Nullable Code code(String name, String descriptor) {
    return methods.get(name + descriptor);
  }

  String className(int index) {
    return requireNonNull(texts[first[index]]).replace('/', '.');
  }

  Reference reference(int index) {
    int nameAndType = second[index];
    return new Reference(
        tags[index] == INVOKE_DYNAMIC ? "" : className(first[index]),
        texts[first[nameAndType]],
        texts[second[nameAndType]]);
  }

  /** Returns the method that a dynamic call makes into a lambda, if it is such a call. */
  @Nullable Handle lambdaBody(int index) {
    int handle = bootstrapHandles.get(first[index]);
    // Kinds up to 4 are those of fields, and 6 is that of a static method.
    return first[handle] > 4 ? new Handle(reference(second[handle]), first[handle] == 6) : null;
  }
}
