/** Pairs, sides and buses. These are multi-commodity problems, so all here is heuristic; none of it may cost a ball. */
@NullMarked
package org.fanflow.router.internal.wish;

import org.jspecify.annotations.NullMarked;
