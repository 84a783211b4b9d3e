/** One prediction for a general network whose costs change from day to day. */
@NullMarked
package org.fanflow.predictor.fixed;

import org.jspecify.annotations.NullMarked;
