package io.vecbridge.jts.internal;

/**
 * Lets this module read JTS also on the class path, or in a module of another name. Only a module
 * itself may do that, so each adapter has this class.
 */
public final class Readability {
  private Readability() {}

  public static void ensure() {
    Module self = Readability.class.getModule();
    try {
      if (self.isNamed()) {
        self.addReads(
            Class.forName("org.locationtech.jts.geom.Coordinate", false, self.getClassLoader())
                .getModule());
      }
    } catch (ClassNotFoundException absent) {
      // What is not there need not be read.
    }
  }
}
