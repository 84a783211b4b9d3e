/** Reads a saved layout back, so that it can be checked. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.designs.internal.layout;

import org.jspecify.annotations.NullMarked;
