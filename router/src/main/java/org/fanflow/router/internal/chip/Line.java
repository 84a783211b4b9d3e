package org.fanflow.router.internal.chip;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A net to be routed: sources that switch together.
 *
 * @param port the one that the design gives it, or null if any will do
 * @param matched whether its lengths will be matched, so that each source needs a branch of its own
 */
record Line(
        int index,
        String net,
        List<Terminal> sources,
        @Nullable Terminal port,
        boolean matched) {
    /** Whether it is one unit of a flow, like any other such line. */
    boolean isPlain() {
        return sources.size() == 1 && port == null;
    }
}
