/** Reads Specctra design files. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.designs.internal.specctra;

import org.jspecify.annotations.NullMarked;
