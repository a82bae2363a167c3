package io.vecbridge.internal.introspect.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the file that a class was loaded from. */
final class LoadedClass {
  private static final int COMPARED_FLAGS =
      Modifier.STATIC | Modifier.FINAL | Modifier.PRIVATE | Modifier.NATIVE;

  private LoadedClass() {}

  /**
   * Returns null where the class has no file, as on Android, or where the file that its loader
   * offers is another's or has other members.
   */
  static @Nullable ClassFile file(Class<?> type) {
    try (InputStream in = open(type)) {
      ClassFile file = in == null ? null : ClassFile.parse(type, in.readAllBytes());
      return file != null && (ClassFiles.isPlatform(type) || agrees(file, type)) ? file : null;
    } catch (IOException | RuntimeException | LinkageError unreadable) {
      return null;
    }
  }

  /** A loader may define a class itself, and yet ask its parent first for the file. */
  private static @Nullable InputStream open(Class<?> type) throws IOException {
    String path = type.getName().replace('.', '/') + ".class";
    ClassLoader loader = type.getClassLoader();
    URL own = loader instanceof URLClassLoader urls ? urls.findResource(path) : null;
    if (own != null) {
      URLConnection connection = own.openConnection();
      connection.setUseCaches(false); // A cached jar would stay open when its loader is closed.
      return connection.getInputStream();
    }
    ClassLoader parent =
        loader == null || loader == ClassLoader.getSystemClassLoader() ? null : loader.getParent();
    URL parents = parent == null ? null : parent.getResource(path);
    return parents != null
            && parents.toString().equals(String.valueOf(type.getResource("/" + path)))
        ? null
        : type.getResourceAsStream("/" + path);
  }

  private static boolean agrees(ClassFile file, Class<?> type) {
    Map<String, Integer> unmatched = new HashMap<>(file.members);
    unmatched.remove("<clinit>()V");
    Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
    for (Member[] members :
        List.of(
            type.getDeclaredFields(), type.getDeclaredMethods(), type.getDeclaredConstructors())) {
      for (Member member : members) {
        Integer flags = unmatched.remove(name(member) + descriptor(member));
        if (flags == null
            ? !countsCoverage(member)
            : ((flags ^ member.getModifiers()) & COMPARED_FLAGS) != 0) {
          return false;
        }
      }
    }
    return unmatched.isEmpty() && parent != null && parent.getName().equals(file.superclass);
  }

  /**
   * The coverage agents of JaCoCo, IntelliJ and PIT add these, and change nothing that the code
   * does.
   */
  private static boolean countsCoverage(Member member) {
    return JdkCall.startsWithAny(member.getName(), List.of("$jacoco", "__$", "$$pit"));
  }

  /** Returns the name of a member in a class file. */
  static String name(Member member) {
    return member instanceof Constructor ? "<init>" : member.getName();
  }

  static String descriptor(Member member) {
    if (member instanceof Field field) {
      return field.getType().descriptorString();
    }
    StringBuilder descriptor = new StringBuilder("(");
    for (Class<?> parameter : ((Executable) member).getParameterTypes()) {
      descriptor.append(parameter.descriptorString());
    }
    Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
    return descriptor.append(')').append(result.descriptorString()).toString();
  }
}
