/**
 * Accessors for EJML. With this jar present, {@link io.vecbridge.Space#of(Class)} and {@link
 * io.vecbridge.Points} find them by themselves.
 */
@NullMarked
package io.vecbridge.ejml;

import org.jspecify.annotations.NullMarked;
