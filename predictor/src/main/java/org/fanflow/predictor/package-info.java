/** Guesses dual prices, and learns to. */
@NullMarked
package org.fanflow.predictor;

import org.jspecify.annotations.NullMarked;
