/** Edits a design's own file. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.output.internal.text;

import org.jspecify.annotations.NullMarked;
