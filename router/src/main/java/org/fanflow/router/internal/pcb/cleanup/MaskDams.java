package org.fanflow.router.internal.pcb.cleanup;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.RouteCosts;
import org.fanflow.router.internal.pcb.problem.Terminal;

/**
 * Moves each via as far from the pads of its own net as its site allows, up to the clearance. Without a dam of solder mask
 * between the two, the via's ring lies in the pad's opening, and draws its solder away.
 */
public record MaskDams(Fanout fanout) {

    /** The steps by which a via is moved. Together they are the clearance that is wanted, so no more is ever needed. */
    private static final int STEPS = 16;

    /** Moves the vias of the chosen routes. */
    public void widen(Predicate<Route> chosen) {
        for (Route route : fanout.routes().stream().filter(chosen).toList()) {
            double dam = dam(route);
            if (dam > -Vec.ROUNDING
                    && dam < wanted(route) - RouteCosts.LEAST_DAM / 10.0
                    && route.tracks().get(0).corners().size() > 1) {
                move(route, dam);
            }
        }
    }

    /** The routes with a via beside a pad that leaves no room for a dam. A via in a pad is not among them. */
    public List<Route> missing() {
        return fanout.routes().stream()
                .filter(route ->
                        route.vias().stream().anyMatch(via -> fanout.costs().lacksDam(route.terminal(), via)))
                .toList();
    }

    /** The narrowest gap between one of a route's vias and a surface pad of its net, as far as that matters. */
    private double dam(Route route) {
        return route.vias().stream()
                .mapToDouble(via -> fanout.fixed()
                        .damAround(via.at(), via.type(), route.terminal().net(), wanted(route)))
                .min()
                .orElse(wanted(route));
    }

    static double wanted(Route route) {
        return Math.max(RouteCosts.LEAST_DAM, route.terminal().sizes().clearance());
    }

    /** Tries the places around the via, the widest dam first, and among those the nearest. */
    private void move(Route route, double dam) {
        Route.PlacedVia via = route.vias().get(0);
        Terminal terminal = route.terminal();
        Map<Vec, Double> dams = new LinkedHashMap<>();
        for (int step = 1; step <= STEPS; step++) {
            for (int heading = 0; heading < Headings.COUNT; heading++) {
                Vec at = via.at()
                        .plus(Headings.unit(heading)
                                .times(Math.min(wanted(route), via.type().radius()) * step / STEPS));
                dams.put(at, fanout.fixed().damAround(at, via.type(), terminal.net(), wanted(route)));
            }
        }
        boolean inPlane = terminal.seeksPlane() && meetsPlane(route);
        List<Vec> better = dams.entrySet().stream()
                .filter(place -> place.getValue() > dam + RouteCosts.LEAST_DAM / 10.0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
        for (Vec at : better) {
            if (fanout.fixed().againstVia(at, via.type(), terminal.net()).isEmpty()) {
                Route moved = moved(route, via.at(), at);
                boolean allowed = moved.vias().stream()
                        .allMatch(one -> fanout.problem().allowsVia(terminal, one.type(), one.at()));
                if (allowed && (!inPlane || meetsPlane(moved)) && fanout.layIfLegal(moved)) {
                    return;
                }
            }
        }
    }

    private boolean meetsPlane(Route route) {
        return route.vias().stream().anyMatch(via -> fanout.planes().meets(route.terminal(), via.type(), via.at()));
    }

    /** A route that joins the via keeps its end, which is still within the via's land. */
    private static Route moved(Route route, Vec from, Vec at) {
        List<Route.Track> tracks = route.tracks().stream()
                .map(track -> track.coupled()
                        ? track
                        : track.along(track.corners().stream()
                                .map(corner -> corner.coincides(from) ? at : corner)
                                .toList()))
                .toList();
        return route.withTracks(tracks)
                .withVias(route.vias().stream()
                        .map(via -> via.at().coincides(from) ? new Route.PlacedVia(at, via.type()) : via)
                        .toList());
    }
}
