/**
 * Accessors for the JTS Topology Suite. With this jar present, {@link io.vecbridge.Space#of(Class)}
 * and {@link io.vecbridge.Points} find them by themselves.
 */
@NullMarked
package io.vecbridge.jts;

import org.jspecify.annotations.NullMarked;
