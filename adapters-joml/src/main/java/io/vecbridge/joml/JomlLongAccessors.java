package io.vecbridge.joml;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.joml.internal.JomlProvider;
import io.vecbridge.joml.internal.LongVectors;
import org.joml.Vector2L;
import org.joml.Vector2Lc;
import org.joml.Vector3L;
import org.joml.Vector3Lc;
import org.joml.Vector4L;
import org.joml.Vector4Lc;

/**
 * Accessors for JOML's long vectors. They stand apart from {@link JomlAccessors} because older
 * versions of JOML lack these types.
 */
@SuppressWarnings("exports")
public final class JomlLongAccessors {
  static {
    JomlProvider.readLibrary();
  }

  /** For {@link Vector2L}. */
  public static final CoordinateAccessor<Vector2L> VECTOR2L = LongVectors.vector2();

  /** For {@link Vector2Lc}. */
  public static final CoordinateAccessor<Vector2Lc> VECTOR2LC = LongVectors.readOnly2();

  /** For {@link Vector3L}. */
  public static final CoordinateAccessor<Vector3L> VECTOR3L = LongVectors.vector3();

  /** For {@link Vector3Lc}. */
  public static final CoordinateAccessor<Vector3Lc> VECTOR3LC = LongVectors.readOnly3();

  /** For {@link Vector4L}. */
  public static final CoordinateAccessor<Vector4L> VECTOR4L = LongVectors.vector4();

  /** For {@link Vector4Lc}. */
  public static final CoordinateAccessor<Vector4Lc> VECTOR4LC = LongVectors.readOnly4();

  private JomlLongAccessors() {}
}
