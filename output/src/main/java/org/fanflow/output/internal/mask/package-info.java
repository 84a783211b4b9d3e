/**
 * Files to make a board or a chip from. They keep the design's origin, show every layer from the front, and have y
 * pointing up, so a y of the model is negated. No promise is made about these classes.
 */
@NullMarked
package org.fanflow.output.internal.mask;

import org.jspecify.annotations.NullMarked;
