/** Makes instances and trains on them. Only this package uses DJL, and routing never loads it. */
@NullMarked
package org.fanflow.predictor.internal.training;

import org.jspecify.annotations.NullMarked;
