package io.vecbridge.shape;

/** The range of z / w that a projection keeps. Either may be reversed, with the far plane first. */
public enum DepthRange {
  /** From −1 to 1, as in OpenGL and by default in JOML. */
  MINUS_ONE_TO_ONE,
  /** From 0 to 1, as in Vulkan, Direct3D and Metal, and with JOML's {@code zZeroToOne}. */
  ZERO_TO_ONE
}
