/** The steps from a closed mesh to its volume: contacts, cuts, patches and probes. Not API. */
@NullMarked
package io.vecbridge.internal.mesh.volume;

import org.jspecify.annotations.NullMarked;
