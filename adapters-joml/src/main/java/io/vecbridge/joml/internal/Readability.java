package io.vecbridge.joml.internal;

/**
 * Lets this module read JOML also on the class path, or in a module of another name. Only a module
 * itself may do that, so each adapter has this class.
 */
public final class Readability {
  private Readability() {}

  public static void ensure() {
    Module self = Readability.class.getModule();
    try {
      if (self.isNamed()) {
        self.addReads(Class.forName("org.joml.Vector3d", false, self.getClassLoader()).getModule());
      }
    } catch (ClassNotFoundException absent) {
      // What is not there need not be read.
    }
  }
}
