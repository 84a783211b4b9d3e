/** Arranges a complete fan-out for the rest of the board: the order of its exits, room beside its tracks, and ways on. */
@NullMarked
package org.fanflow.router.internal.pcb.onward;

import org.jspecify.annotations.NullMarked;
