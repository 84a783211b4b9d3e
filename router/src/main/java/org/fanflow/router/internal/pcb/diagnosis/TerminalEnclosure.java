package org.fanflow.router.internal.pcb.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.space.EnclosureProof;
import org.fanflow.router.internal.space.Hull;
import org.fanflow.router.internal.space.Obstacle;
import org.locationtech.jts.geom.Geometry;

/** Where a terminal's track can get to on the surface, within an area, if only the design's own copper is in its way. */
public final class TerminalEnclosure {
    private final EnclosureProof proof = new EnclosureProof();
    private final Terminal terminal;
    private final List<Obstacle> near;
    private final Geometry room;

    TerminalEnclosure(Fanout fanout, Terminal terminal, Box area) {
        this.terminal = terminal;
        Sizes sizes = terminal.sizes();
        near = fanout.fixed().near(area.grown(sizes.via().diameter()));
        List<Hull> walls = near.stream()
                .map(one -> one.hull(one.trackReach(sizes, terminal.net(), FanoutProblem.SURFACE)))
                .toList();
        room = proof.room(EnclosureProof.contact(terminal.land(), sizes.track()), area, walls, List.of());
    }

    /** The legal via site beside a terminal that is nearest, among one from each patch of them, however small that is. */
    public static Optional<Vec> viaSite(Fanout fanout, Terminal terminal) {
        Box area = Box.between(terminal.at(), terminal.at()).grown(2 * fanout.pitch());
        return new TerminalEnclosure(fanout, terminal, area)
                .viaSites()
                .filter(at -> fanout.fixed()
                        .againstVia(at, terminal.smallestVia(), terminal.net())
                        .isEmpty())
                .min(Comparator.comparingDouble(terminal.at()::distance));
    }

    /** Whether no track from it leaves {@code area} or the boundary, and, if it may drill, none reaches a via site. */
    static boolean isClosed(Fanout fanout, Terminal terminal, Box area, boolean mayDrill) {
        TerminalEnclosure enclosure = new TerminalEnclosure(fanout, terminal, area);
        return EnclosureProof.isWithin(enclosure.room, area)
                && EnclosureProof.isWithin(enclosure.room, fanout.boundary())
                && !(mayDrill && enclosure.viaSites().findAny().isPresent());
    }

    private Stream<Vec> viaSites() {
        return proof.placesOutside(
                near.stream()
                        .map(one -> one.hull(one.viaReach(terminal.smallestVia(), terminal.net())))
                        .toList(),
                room);
    }
}
