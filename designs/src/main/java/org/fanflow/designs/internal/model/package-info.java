/** What all readers do alike to build the model. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.designs.internal.model;

import org.jspecify.annotations.NullMarked;
