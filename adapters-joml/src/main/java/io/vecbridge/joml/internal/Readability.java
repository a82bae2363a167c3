package io.vecbridge.joml.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Lets this module read JOML also on the class path, or in a module of another name. Only a module
 * itself may do that, so each adapter has this class.
 */
@Readability.NotOnAndroid
public final class Readability {
  /** Marks code that copes with the absence of what it calls. */
  @Retention(RetentionPolicy.CLASS)
  @interface NotOnAndroid {}

  private Readability() {}

  public static void ensure() {
    try {
      Module self = Readability.class.getModule();
      if (self.isNamed()) {
        self.addReads(Class.forName("org.joml.Vector3d", false, self.getClassLoader()).getModule());
      }
    } catch (ClassNotFoundException | LinkageError absent) {
      // What is not there need not be read, and Android has no modules.
    }
  }
}
