/** Exact minimum-cost flow with predicted dual prices. */
@NullMarked
package org.fanflow.flow;

import org.jspecify.annotations.NullMarked;
