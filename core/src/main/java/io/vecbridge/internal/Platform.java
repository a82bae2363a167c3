package io.vecbridge.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * All that the core asks of a JVM and that Android lacks. Where a call is missing, each method does
 * without it. The check of Android's API leaves out this class alone.
 */
@Platform.NotOnAndroid
public final class Platform {
  /** Marks code that copes with the absence of what it calls. */
  @Retention(RetentionPolicy.CLASS)
  @interface NotOnAndroid {}

  private Platform() {}

  /** Returns whether it could define and initialise a hidden class. */
  public static boolean defineHiddenClass(Lookup host, byte[] classFile, Object classData) {
    try {
      host.defineHiddenClassWithClassData(classFile, classData, true);
      return true;
    } catch (VirtualMachineError exhausted) {
      throw exhausted;
    } catch (IllegalAccessException | RuntimeException | Error unsupported) {
      // Native images report a missing feature with an Error subclass of their own.
      return false;
    }
  }

  /** Returns the class data of a hidden class, and null for any other. */
  public static <D> @Nullable D classData(Lookup self, Class<D> type) {
    try {
      return MethodHandles.classData(self, "_", type);
    } catch (IllegalAccessException | LinkageError unsupported) {
      return null;
    }
  }

  /**
   * Opens the file of a top-level class, or returns null. Its module is asked first, as its loader
   * would search the whole JDK before, which is a tenth of a first call.
   */
  public static @Nullable InputStream openClassFile(Class<?> type) throws IOException {
    InputStream in;
    try {
      in = type.getModule().getResourceAsStream(type.getName().replace('.', '/').concat(".class"));
    } catch (LinkageError noModules) {
      in = null;
    }
    return in != null ? in : type.getResourceAsStream(type.getSimpleName().concat(".class"));
  }

  /** Returns what the options of the JVM call this module. */
  public static String moduleName() {
    try {
      Module self = Platform.class.getModule();
      return self.isNamed() ? self.getName() : "ALL-UNNAMED";
    } catch (LinkageError noModules) {
      return "ALL-UNNAMED";
    }
  }

  /** Lets this module read that of a type. */
  public static void read(Class<?> type) {
    try {
      Platform.class.getModule().addReads(type.getModule());
    } catch (LinkageError noModules) {
      // Then all classes read each other.
    }
  }

  /** Lets the module of a lookup read that of a class. Only a module itself may ask for that. */
  public static void read(Lookup reader, String className) {
    try {
      Module self = reader.lookupClass().getModule();
      if (self.isNamed()) {
        Module other = Class.forName(className, false, self.getClassLoader()).getModule();
        reader
            .findVirtual(
                Module.class, "addReads", MethodType.methodType(Module.class, Module.class))
            .invoke(self, other);
      }
    } catch (ClassNotFoundException | LinkageError absent) {
      // What is not there need not be read, and Android has no modules.
    } catch (Throwable refused) {
      throw new IllegalArgumentException("The lookup must be the adapter's own", refused);
    }
  }
}
