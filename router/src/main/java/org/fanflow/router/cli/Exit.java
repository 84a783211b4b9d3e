package org.fanflow.router.cli;

import org.fanflow.designs.Layout;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int INCOMPLETE = 3;
    static final int UNSOUND = 4;

    private Exit() {}

    static int after(Layout layout) {
        return layout.left().isEmpty() ? DONE : INCOMPLETE;
    }
}
