/** The readers of microfluidic chips. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.designs.internal.chip;

import org.jspecify.annotations.NullMarked;
