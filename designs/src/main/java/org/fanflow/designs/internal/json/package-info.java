/** The reader of fanflow's own design format. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.designs.internal.json;

import org.jspecify.annotations.NullMarked;
