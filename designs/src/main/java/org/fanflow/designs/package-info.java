/** The design and layout model, and every reader. */
@NullMarked
package org.fanflow.designs;

import org.jspecify.annotations.NullMarked;
