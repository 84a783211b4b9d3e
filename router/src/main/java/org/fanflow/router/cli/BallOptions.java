package org.fanflow.router.cli;

import java.util.Optional;
import org.fanflow.router.EscapeRouter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that say which balls to bring out and what their vias may do; {@code route}, {@code check} and {@code
 * plan} share them.
 */
final class BallOptions {
    @Option(
            names = "--part",
            paramLabel = "REF",
            split = ",",
            description = "The parts whose balls are to come out. Default: the board's only ball-grid part.")
    private String[] parts = {};

    @Option(names = "--as-one", description = "Take the parts together as one array.")
    private boolean asOne;

    @Option(
            names = "--nets",
            paramLabel = "PATTERN",
            split = ",",
            description = "Take only these nets. Patterns may hold * and ?.")
    private String[] nets = {};

    @Option(names = "--skip-nets", paramLabel = "PATTERN", split = ",", description = "Leave these nets alone.")
    private String[] skippedNets = {};

    @Option(
            names = "--plane-nets",
            paramLabel = "PATTERN",
            split = ",",
            description = "These nets' balls need only a via, as if the nets had zones.")
    private String[] planeNets = {};

    @Option(
            names = "--signal-nets",
            paramLabel = "PATTERN",
            split = ",",
            description = "These nets' balls escape, even where the nets have planes.")
    private String[] signalNets = {};

    @Option(names = "--hole-to-hole", paramLabel = "L", description = "The least gap between two holes.")
    private @Nullable Long holeToHole;

    @Option(names = "--via-in-pad", description = "Let a via overlap a surface pad of its own net.")
    private boolean viaInPad;

    @Option(names = "--microvias", description = "Allow microvias, stacked or staggered, where through vias do not do.")
    private boolean microvias;

    @Option(names = "--blind-vias", description = "Allow blind and buried vias likewise.")
    private boolean blindVias;

    @Option(
            names = "--via-spans",
            paramLabel = "A-B",
            split = ",",
            description = "The only spans that those may have, as in F.Cu-In1.Cu.")
    private String[] viaSpans = {};

    void applyTo(EscapeRouter.Builder router) {
        router.part(parts)
                .nets(nets)
                .skipNets(skippedNets)
                .planeNets(planeNets)
                .signalNets(signalNets)
                .asOne(asOne)
                .viaInPad(viaInPad)
                .microvias(microvias)
                .blindVias(blindVias)
                .viaSpans(viaSpans);
        Optional.ofNullable(holeToHole).ifPresent(router::holeToHole);
    }
}
