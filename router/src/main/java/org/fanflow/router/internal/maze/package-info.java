/** The searching stage: what a flow cannot express, such as moving and sharing vias, on a fine mesh with diagonals. */
@NullMarked
package org.fanflow.router.internal.maze;

import org.jspecify.annotations.NullMarked;
