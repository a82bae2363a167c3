package io.vecbridge.ejml.internal;

/**
 * Lets this module read EJML wherever it is. EJML's jars share packages, so a modular program that
 * needs more than ejml-core keeps them on the class path, which no descriptor can require.
 */
public final class Readability {
  private Readability() {}

  public static void ensure() {
    Module self = Readability.class.getModule();
    if (self.isNamed()) {
      try {
        self.addReads(
            Class.forName("org.ejml.data.Matrix", false, self.getClassLoader()).getModule());
        self.addReads(
            Class.forName("org.ejml.simple.SimpleMatrix", false, self.getClassLoader())
                .getModule());
      } catch (ClassNotFoundException absent) {
        // What is not there need not be read.
      }
    }
  }
}
