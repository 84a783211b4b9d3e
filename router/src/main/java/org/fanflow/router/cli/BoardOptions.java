package org.fanflow.router.cli;

import java.nio.file.Path;
import java.util.List;
import org.fanflow.router.Constraints;
import org.fanflow.router.EscapeRouter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code route} that say how a board's escapes are to be found. */
final class BoardOptions {
    @Option(
            names = "--constraints",
            paramLabel = "FILE",
            description = "A file of constraints for pairs, sides, layers and buses.")
    private @Nullable Path constraints;

    @Option(
            names = "--plain",
            description = "The fewest layers, vias and length: couple no pairs, and ignore where nets lead.")
    private boolean plain;

    @Option(names = "--rip-up", description = "Replace the parts' unlocked escapes instead of keeping them.")
    private boolean ripUp;

    @Option(
            names = "--no-decoupling",
            description = "Leave the supply pads of other parts under the balls as they are.")
    private boolean noDecoupling;

    @Option(names = "--no-remedies", description = "When balls are left, do not try changes that would finish the job.")
    private boolean noRemedies;

    /** The files that these options name. */
    List<Path> inputs() {
        return constraints == null ? List.of() : List.of(constraints);
    }

    void applyTo(EscapeRouter.Builder router) {
        router.ripUp(ripUp).decoupling(!noDecoupling).remedies(!noRemedies);
        Constraints given = constraints == null ? Constraints.DEFAULT : Constraints.read(constraints);
        router.constraints(plain ? given.findingPairs(false).facingDestinations(false) : given);
    }
}
