/** vecbridge on Apache Spark. */
@NullMarked
package io.vecbridge.spark;

import org.jspecify.annotations.NullMarked;
