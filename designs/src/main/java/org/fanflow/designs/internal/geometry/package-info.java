/** Reads KiCad's boards, footprints and project files. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.designs.internal.geometry;

import org.jspecify.annotations.NullMarked;
