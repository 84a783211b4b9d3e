/** Reads files of words and numbers. Nothing here is promised to stay. */
@NullMarked
package org.fanflow.flow.internal.text;

import org.jspecify.annotations.NullMarked;
