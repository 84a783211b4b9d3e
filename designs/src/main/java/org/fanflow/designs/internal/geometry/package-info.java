/** Makes and places the shapes that readers and writers share. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.designs.internal.geometry;

import org.jspecify.annotations.NullMarked;
