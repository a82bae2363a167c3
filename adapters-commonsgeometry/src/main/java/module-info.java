/** Accessors for the matrices, rotations, bounds and spheres of Apache Commons Geometry. */
@SuppressWarnings("requires-automatic") // The library has no module descriptor.
module io.vecbridge.commonsgeometry {
  requires transitive io.vecbridge;
  // Static, so that this module does no harm without the library.
  requires static org.apache.commons.geometry.core;
  requires static org.apache.commons.geometry.euclidean;
  requires static org.apache.commons.numbers.core;
  requires static org.apache.commons.numbers.quaternion;
  requires static org.jspecify;

  provides io.vecbridge.AccessorProvider with
      io.vecbridge.commonsgeometry.internal.CommonsGeometryProvider;
}
