package io.vecbridge.ejml;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.ejml.internal.EjmlProvider;
import io.vecbridge.ejml.internal.SimpleVectors;
import org.ejml.simple.SimpleMatrix;

/**
 * The accessor for ejml-simple. It stands apart so that {@link EjmlAccessors} needs ejml-core
 * alone.
 */
@SuppressWarnings("exports")
public final class SimpleMatrixAccessors {
  static {
    EjmlProvider.readLibrary();
  }

  /**
   * For a real {@link SimpleMatrix} with one row or one column. A result has the shape and the
   * storage type of the left operand; without one it is a dense column of doubles.
   */
  public static final CoordinateAccessor<SimpleMatrix> SIMPLE_MATRIX = SimpleVectors.INSTANCE;

  private SimpleMatrixAccessors() {}
}
