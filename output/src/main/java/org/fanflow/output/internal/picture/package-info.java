/**
 * Draws a layout for review. A {@code Scene} paints the design, a {@code Sheet} lays out the page around it, and both
 * know only the {@code Canvas} that each file format implements. No promise of compatibility holds here.
 */
@NullMarked
package org.fanflow.output.internal.picture;

import org.jspecify.annotations.NullMarked;
