/** Plane geometry in a part's own frame, in nanometres, quick enough for inner loops. */
@NullMarked
package org.fanflow.router.internal.geometry;

import org.jspecify.annotations.NullMarked;
