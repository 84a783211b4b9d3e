package org.fanflow.router.internal.pcb.cleanup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.SizeLadder;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.rules.ViaType;

/**
 * Gives each via its preferred size back where there is room for that. The rest of each span get the largest size that
 * all of them have room for, so that stepping down takes one more drill at most.
 */
public record ViaSizes(Fanout fanout) {
    public void enlarge() {
        enlarge(Span.THROUGH);
        fanout.spansInUse().forEach(this::enlarge);
    }

    private void enlarge(Span span) {
        List<Route> small = new ArrayList<>();
        for (Route route : fanout.routes()) {
            if (!resize(route, span, ladder(route, span).get(0))) {
                small.add(route);
            }
        }
        List<SizeLadder.ViaRung> rungs = small.stream()
                .flatMap(route -> ladder(route, span).stream().skip(1))
                .sorted(Comparator.comparingLong(SizeLadder.ViaRung::diameter).reversed())
                .distinct()
                .toList();
        List<Route> before = fanout.routes();
        for (SizeLadder.ViaRung rung : rungs) {
            if (small.stream().allMatch(route -> ladder(route, span).contains(rung) && resize(route, span, rung))) {
                return;
            }
            fanout.restore(before);
        }
    }

    private static List<SizeLadder.ViaRung> ladder(Route route, Span span) {
        return route.terminal().options().ladderOf(span);
    }

    /** Returns whether the route's vias of a span are at least that large now. */
    private boolean resize(Route route, Span span, SizeLadder.ViaRung rung) {
        List<Route.PlacedVia> vias = new ArrayList<>();
        for (Route.PlacedVia via : route.vias()) {
            ViaType type = via.type();
            boolean grows =
                    type.span().equals(span) && (type.diameter() < rung.diameter() || type.drill() < rung.drill());
            if (grows && !hasRoomAtPads(route, type.sized(rung), via.at())) {
                return false;
            }
            vias.add(grows ? new Route.PlacedVia(via.at(), type.sized(rung)) : via);
        }
        return vias.equals(route.vias()) || fanout.layIfLegal(route.withVias(vias));
    }

    /** A larger via must not outgrow the pad that it is in, nor eat into its mask dam. */
    private boolean hasRoomAtPads(Route route, ViaType type, Vec at) {
        Terminal terminal = route.terminal();
        double wanted = MaskDams.wanted(route);
        return (at.coincides(terminal.at())
                        ? type.radius() <= terminal.land().inscribedRadius()
                        : fanout.fixed().damAround(at, type, terminal.net(), wanted) >= wanted - Vec.ROUNDING)
                && fanout.problem().allowsVia(terminal, type, at);
    }
}
