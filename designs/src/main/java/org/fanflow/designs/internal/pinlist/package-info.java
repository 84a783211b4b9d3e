/** Reads lists of pins from spreadsheets. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.designs.internal.pinlist;

import org.jspecify.annotations.NullMarked;
