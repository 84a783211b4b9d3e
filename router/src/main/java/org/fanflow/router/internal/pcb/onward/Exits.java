package org.fanflow.router.internal.pcb.onward;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.fanflow.designs.Point;
import org.fanflow.designs.Summary;
import org.fanflow.router.internal.geometry.Airwire;
import org.fanflow.router.internal.geometry.Airwires;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.Destination;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.pcb.problem.WaysOn;

/** What a part's exits leave for the rest of the board. */
public final class Exits {
    private final Fanout fanout;
    private final List<Terminal> stuck = new ArrayList<>();

    public Exits(Fanout fanout) {
        this.fanout = fanout;
    }

    /** Notes which cannot go on. That has to be done while they all end on the boundary. */
    public void survey() {
        WaysOn ways = fanout.lookOnward().waysOn();
        fanout.routes().stream()
                .filter(route -> route.isSignalEscape() && !ways.outlook(route).goesOn())
                .map(Route::terminal)
                .forEach(stuck::add);
    }

    /** Those that have no way on, nor a via site, that the others leave free. */
    public List<Terminal> stuck() {
        return stuck.stream()
                .filter(terminal -> fanout.routeOf(terminal) != null)
                .toList();
    }

    /** As the routes are now, for those that lead to another part. */
    public List<Summary.Exit> report() {
        FanoutProblem problem = fanout.problem();
        List<Summary.Exit> exits = new ArrayList<>();
        for (Route route : fanout.routes()) {
            Terminal terminal = route.terminal();
            Destination destination = route.isSignalEscape() ? terminal.destinationFrom(route.tip()) : null;
            if (destination != null) {
                exits.add(new Summary.Exit(
                        terminal.pin(),
                        problem.stackUp().names().get(route.lastLayer()),
                        problem.frame().onBoard(route.tip()),
                        problem.frame().onBoard(destination.at()),
                        destination.part(),
                        0,
                        !stuck.contains(terminal)));
            }
        }
        return aimedAt(exits, Summary.Exit::destination);
    }

    /** One part's exits with other destinations, and with their crossings counted. */
    public static List<Summary.Exit> aimedAt(List<Summary.Exit> exits, Function<Summary.Exit, Point> destination) {
        Function<Summary.Exit, Airwire> line = exit -> new Airwire(
                new Vec(exit.at().x(), exit.at().y()),
                new Vec(destination.apply(exit).x(), destination.apply(exit).y()));
        Map<String, Integer> nets = new HashMap<>();
        ToIntFunction<Summary.Exit> net =
                exit -> nets.computeIfAbsent(exit.pin().net(), name -> nets.size());
        Map<String, Airwires> byLayer = new HashMap<>();
        Function<Summary.Exit, Airwires> onLayer =
                exit -> byLayer.computeIfAbsent(exit.layer(), layer -> new Airwires());
        exits.forEach(exit -> onLayer.apply(exit).add(line.apply(exit), net.applyAsInt(exit)));
        return exits.stream()
                .map(exit -> new Summary.Exit(
                        exit.pin(),
                        exit.layer(),
                        exit.at(),
                        destination.apply(exit),
                        exit.toPart(),
                        onLayer.apply(exit).crossedBy(line.apply(exit), net.applyAsInt(exit)),
                        exit.goesOn()))
                .toList();
    }
}
