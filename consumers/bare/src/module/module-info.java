/** Has every adapter, and of their libraries only ejml-core. */
module bare {
  requires io.vecbridge.ejml;
  requires ejml.core;
}
