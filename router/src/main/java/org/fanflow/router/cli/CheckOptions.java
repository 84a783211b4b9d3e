package org.fanflow.router.cli;

import java.util.Optional;
import org.fanflow.router.EscapeRouter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Those options of {@code route} that bear on whether a layout is sound. */
final class CheckOptions {
    @Option(names = "--part", paramLabel = "REF", split = ",", description = "The parts whose balls must be done.")
    private String[] parts = {};

    @Option(names = "--all-parts", description = "Every ball-grid part's balls must be done.")
    private boolean allParts;

    @Option(names = "--nets", paramLabel = "PATTERN", split = ",", description = "Only these nets must be done.")
    private String[] nets = {};

    @Option(names = "--skip-nets", paramLabel = "PATTERN", split = ",", description = "These nets need not be done.")
    private String[] skippedNets = {};

    @Option(names = "--plane-nets", paramLabel = "PATTERN", split = ",", description = "These nets need only a via.")
    private String[] planeNets = {};

    @Option(
            names = "--track",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "The least track width.")
    private @Nullable Long track;

    @Option(
            names = "--clearance",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "The least clearance.")
    private @Nullable Long clearance;

    @Option(
            names = "--via",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "The least via diameter.")
    private @Nullable Long via;

    @Option(
            names = "--drill",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "The least via drill.")
    private @Nullable Long drill;

    @Option(
            names = "--hole-to-hole",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "The least gap between two holes.")
    private @Nullable Long holeToHole;

    @Option(names = "--via-in-pad", description = "A via may overlap a surface pad of its own net.")
    private boolean viaInPad;

    @Option(
            names = "--punch-clearance",
            paramLabel = "L",
            converter = LengthConverter.class,
            description = "Chips: the least gap between a punch and a line that passes it.")
    private @Nullable Long punchClearance;

    @Option(names = "--reserve", paramLabel = "PORT", split = ",", description = "Chips: ports that must be unused.")
    private String[] reserved = {};

    EscapeRouter router() {
        EscapeRouter.Builder router =
                EscapeRouter.builder().part(parts).allParts(allParts).viaInPad(viaInPad);
        router.nets(nets).skipNets(skippedNets).planeNets(planeNets).reservePorts(reserved);
        Optional.ofNullable(track).ifPresent(router::track);
        Optional.ofNullable(clearance).ifPresent(router::clearance);
        Optional.ofNullable(via).ifPresent(router::via);
        Optional.ofNullable(drill).ifPresent(router::drill);
        Optional.ofNullable(holeToHole).ifPresent(router::holeToHole);
        Optional.ofNullable(punchClearance).ifPresent(router::punchClearance);
        return router.build();
    }
}
