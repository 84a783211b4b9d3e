package org.fanflow.router.cli;

/** The exit statuses. */
final class Exit {
    static final int DONE = 0;
    static final int FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int INCOMPLETE = 3;

    private Exit() {}
}
