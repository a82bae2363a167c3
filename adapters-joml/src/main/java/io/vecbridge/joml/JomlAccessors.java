package io.vecbridge.joml;

import io.vecbridge.CoordinateAccessor;
import io.vecbridge.joml.internal.DoubleVectors;
import io.vecbridge.joml.internal.FloatVectors;
import io.vecbridge.joml.internal.IntVectors;
import io.vecbridge.joml.internal.JomlProvider;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3i;
import org.joml.Vector3ic;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import org.joml.Vector4f;
import org.joml.Vector4fc;
import org.joml.Vector4i;
import org.joml.Vector4ic;

/**
 * Accessors for JOML's double, float and int vectors. Those for a read-only interface create the
 * mutable class, and do not write.
 */
@SuppressWarnings("exports")
public final class JomlAccessors {
  static {
    JomlProvider.readLibrary();
  }

  /** For {@link Vector2d}. */
  public static final CoordinateAccessor<Vector2d> VECTOR2D = DoubleVectors.vector2();

  /** For {@link Vector2dc}. */
  public static final CoordinateAccessor<Vector2dc> VECTOR2DC = DoubleVectors.readOnly2();

  /** For {@link Vector3d}. */
  public static final CoordinateAccessor<Vector3d> VECTOR3D = DoubleVectors.vector3();

  /** For {@link Vector3dc}. */
  public static final CoordinateAccessor<Vector3dc> VECTOR3DC = DoubleVectors.readOnly3();

  /** For {@link Vector4d}. */
  public static final CoordinateAccessor<Vector4d> VECTOR4D = DoubleVectors.vector4();

  /** For {@link Vector4dc}. */
  public static final CoordinateAccessor<Vector4dc> VECTOR4DC = DoubleVectors.readOnly4();

  /** For {@link Vector2f}. */
  public static final CoordinateAccessor<Vector2f> VECTOR2F = FloatVectors.vector2();

  /** For {@link Vector2fc}. */
  public static final CoordinateAccessor<Vector2fc> VECTOR2FC = FloatVectors.readOnly2();

  /** For {@link Vector3f}. */
  public static final CoordinateAccessor<Vector3f> VECTOR3F = FloatVectors.vector3();

  /** For {@link Vector3fc}. */
  public static final CoordinateAccessor<Vector3fc> VECTOR3FC = FloatVectors.readOnly3();

  /** For {@link Vector4f}. */
  public static final CoordinateAccessor<Vector4f> VECTOR4F = FloatVectors.vector4();

  /** For {@link Vector4fc}. */
  public static final CoordinateAccessor<Vector4fc> VECTOR4FC = FloatVectors.readOnly4();

  /** For {@link Vector2i}. */
  public static final CoordinateAccessor<Vector2i> VECTOR2I = IntVectors.vector2();

  /** For {@link Vector2ic}. */
  public static final CoordinateAccessor<Vector2ic> VECTOR2IC = IntVectors.readOnly2();

  /** For {@link Vector3i}. */
  public static final CoordinateAccessor<Vector3i> VECTOR3I = IntVectors.vector3();

  /** For {@link Vector3ic}. */
  public static final CoordinateAccessor<Vector3ic> VECTOR3IC = IntVectors.readOnly3();

  /** For {@link Vector4i}. */
  public static final CoordinateAccessor<Vector4i> VECTOR4I = IntVectors.vector4();

  /** For {@link Vector4ic}. */
  public static final CoordinateAccessor<Vector4ic> VECTOR4IC = IntVectors.readOnly4();

  private JomlAccessors() {}
}
