/** Routes grids: picks the solver and its start, and turns the proved flow into a layout. */
@NullMarked
package org.fanflow.router.internal.grid;

import org.jspecify.annotations.NullMarked;
