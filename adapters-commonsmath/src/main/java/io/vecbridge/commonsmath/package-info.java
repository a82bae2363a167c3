/**
 * Accessors for Apache Commons Math 3. With this jar present, {@link io.vecbridge.Space#of(Class)}
 * and {@link io.vecbridge.Points} find them by themselves.
 */
@NullMarked
package io.vecbridge.commonsmath;

import org.jspecify.annotations.NullMarked;
