package org.fanflow.router.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.fanflow.router.Constraints;
import org.fanflow.router.EscapeRouter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code route} that set a board's layers and rules. */
final class BoardOptions {
    @Option(names = "--all-parts", description = "Fan out every ball-grid part.")
    private boolean allParts;

    @Option(
            names = "--layers",
            paramLabel = "LAYER",
            split = ",",
            description = "Where tracks may run. Default: every layer that is no plane.")
    private String[] layers = {};

    @Option(
            names = "--track",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "Track width, for every net class.")
    private @Nullable Long track;

    @Option(
            names = "--clearance",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "Clearance, for every net class.")
    private @Nullable Long clearance;

    @Option(
            names = "--via",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "Via diameter, for every net class.")
    private @Nullable Long via;

    @Option(
            names = "--drill",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "Via drill, for every net class.")
    private @Nullable Long drill;

    @Option(
            names = "--constraints",
            paramLabel = "FILE",
            description = "A file of wishes for pairs, sides, layers and buses.")
    private @Nullable Path constraints;

    @Option(names = "--plain", description = "The shortest escapes: couple no pairs, and ignore where nets lead.")
    private boolean plain;

    @Option(names = "--rip-up", description = "Replace the parts' unlocked escapes instead of keeping them.")
    private boolean ripUp;

    @Option(names = "--no-remedies", description = "When balls are left, do not try changes that would finish the job.")
    private boolean noRemedies;

    void applyTo(EscapeRouter.Builder router) {
        router.allParts(allParts).layers(layers).ripUp(ripUp).remedies(!noRemedies);
        Constraints wishes = constraints == null ? Constraints.DEFAULT : Constraints.read(constraints);
        router.constraints(plain ? wishes.findingPairs(false).facingDestinations(false) : wishes);
        Optional.ofNullable(track).ifPresent(router::track);
        Optional.ofNullable(clearance).ifPresent(router::clearance);
        Optional.ofNullable(via).ifPresent(router::via);
        Optional.ofNullable(drill).ifPresent(router::drill);
    }
}
