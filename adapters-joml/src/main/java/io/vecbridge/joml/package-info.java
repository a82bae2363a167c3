/**
 * Accessors for JOML vectors. With this jar present, {@link io.vecbridge.Space#of(Class)} and
 * {@link io.vecbridge.Points} find them by themselves.
 */
@NullMarked
package io.vecbridge.joml;

import org.jspecify.annotations.NullMarked;
