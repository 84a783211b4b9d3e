/** Writes Specctra designs and sessions. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.output.internal.specctra;

import org.jspecify.annotations.NullMarked;
