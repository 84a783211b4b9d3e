/**
 * Escape routing on a raster, as a minimum-cost flow that stores no arcs: as many pins as possible reach the outermost
 * ring on wires that share no point, and their total of steps is least.
 */
@NullMarked
package org.fanflow.flow.grid;

import org.jspecify.annotations.NullMarked;
