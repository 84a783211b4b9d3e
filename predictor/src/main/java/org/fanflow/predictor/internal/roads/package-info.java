/** Seeded road networks, to learn from and to time. Nothing here is promised to stay. */
@NullMarked
package org.fanflow.predictor.internal.roads;

import org.jspecify.annotations.NullMarked;
