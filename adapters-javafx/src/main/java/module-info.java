/** Accessors for the transforms, bounds and circles of JavaFX. */
module io.vecbridge.javafx {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static javafx.graphics;
  requires static org.jspecify;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.javafx.internal.JavaFxProvider;
}
