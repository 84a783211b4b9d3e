package org.fanflow.router.cli;

import java.util.Optional;
import org.fanflow.router.EscapeRouter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which balls to bring out and what their vias may do; {@code route} and {@code plan} share them. */
final class BallOptions {
    @Option(
            names = "--part",
            paramLabel = "REF",
            split = ",",
            description = "The parts to fan out. Default: the board's only ball-grid part.")
    private String[] parts = {};

    @Option(
            names = "--nets",
            paramLabel = "PATTERN",
            split = ",",
            description = "Route only these nets. Patterns may hold * and ?.")
    private String[] nets = {};

    @Option(names = "--skip-nets", paramLabel = "PATTERN", split = ",", description = "Leave these nets alone.")
    private String[] skippedNets = {};

    @Option(
            names = "--plane-nets",
            paramLabel = "PATTERN",
            split = ",",
            description = "Give these nets' balls a via, as if the nets had zones.")
    private String[] planeNets = {};

    @Option(
            names = "--hole-to-hole",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "The least gap between two holes.")
    private @Nullable Long holeToHole;

    @Option(names = "--via-in-pad", description = "Let a via overlap a surface pad of its own net.")
    private boolean viaInPad;

    @Option(
            names = "--balls-per-via",
            paramLabel = "N",
            description = "How many balls of one net may share a via or a track. Default: 4.")
    private @Nullable Integer ballsPerVia;

    void applyTo(EscapeRouter.Builder router) {
        router.part(parts).nets(nets).skipNets(skippedNets).planeNets(planeNets).viaInPad(viaInPad);
        Optional.ofNullable(holeToHole).ifPresent(router::holeToHole);
        Optional.ofNullable(ballsPerVia).ifPresent(router::ballsPerVia);
    }
}
