package org.fanflow.router.cli;

import java.time.Duration;
import org.fanflow.router.EscapeRouter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how much of the machine a run may take; {@code route} and {@code plan} share them. */
final class RunOptions {
    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use. Default: one per core.")
    private @Nullable Integer threads;

    @Option(
            names = "--time-limit",
            paramLabel = "T",
            converter = DurationConverter.class,
            description = "Stop searching after this long, and give what is done: 30, 500ms, 2m.")
    private @Nullable Duration timeLimit;

    void applyTo(EscapeRouter.Builder router) {
        if (threads != null) {
            router.threads(threads);
        }
        if (timeLimit != null) {
            router.timeLimit(timeLimit);
        }
    }
}
