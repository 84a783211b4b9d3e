/** Routes microfluidic chips: shaped sources to ports, on one layer. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.router.internal.chip;

import org.jspecify.annotations.NullMarked;
