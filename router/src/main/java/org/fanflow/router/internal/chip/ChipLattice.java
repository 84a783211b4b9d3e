package org.fanflow.router.internal.chip;

import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fanflow.designs.Shape;
import org.fanflow.router.internal.Frontier;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;

/** A chip's mesh with all that can be known of it before any wire is drawn: contacts, exits, and who can reach them. */
final class ChipLattice {
    private final Site site;
    private final double pitch;
    private final Mesh mesh;
    private final Territory territory;
    private final Map<Terminal, List<Contact>> contacts = new HashMap<>();
    private final List<Contact> exits = new ArrayList<>();
    private final List<Obstacle> offLattice = new ArrayList<>();
    private final Set<Terminal> stranded = new HashSet<>();
    private double[] toExit = {};

    /** {@code walledIn} spares a source the search for a lead. */
    ChipLattice(Site site, Mesh mesh, double pitch, Predicate<Terminal> walledIn) {
        this.site = site;
        this.pitch = pitch;
        this.mesh = mesh;
        territory = new Territory(site, mesh);
        Bridges.find(this, this::lay);
        survey();
        List<Contact> found = new ArrayList<>();
        for (Line line : site.lines()) {
            for (Terminal source : line.sources()) {
                if (stranded.contains(source) && !walledIn.test(source)) {
                    new Leads(this, source, toEnd(line)).shortest().ifPresent(lead -> found.add(laid(lead)));
                }
            }
        }
        if (!found.isEmpty()) {
            contacts.clear();
            found.forEach(lead -> contacts.put(lead.terminal(), List.of(lead)));
            survey();
        }
    }

    private void lay(Bridge bridge) {
        List<Obstacle> span = Obstacle.along(bridge.corners(), site.lane(), Obstacle.NOBODY);
        territory.claim(bridge, span);
        offLattice.addAll(span);
    }

    private Contact laid(Contact lead) {
        List<Obstacle> pieces =
                Obstacle.along(lead.lead(), site.lane(), lead.terminal().owner());
        pieces.forEach(territory::claim);
        offLattice.addAll(pieces);
        return lead;
    }

    /** Finds the exits and the stranded sources. */
    private void survey() {
        exits.clear();
        stranded.clear();
        site.sparePorts().forEach(port -> exits.addAll(contacts(port)));
        Terminal boundary = site.boundary();
        for (int point = 0; boundary != null && point < mesh.points(); point++) {
            if (territory.isOutside(point)) {
                exits.add(new Contact(boundary, point, List.of(mesh.place(point))));
            }
        }
        toExit = distances(exits, Territory.FREE);
        for (Line line : site.lines()) {
            double[] toEnd = toEnd(line);
            line.sources().stream()
                    .filter(source -> contacts(source).stream().allMatch(way -> Double.isInfinite(toEnd[way.point()])))
                    .forEach(stranded::add);
        }
    }

    private double[] toEnd(Line line) {
        return line.port() == null ? toExit : distances(contacts(line.port()), line.index());
    }

    private double[] distances(List<Contact> ends, int line) {
        double[] distances = new double[mesh.points()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        Frontier frontier = new Frontier();
        for (Contact end : ends) {
            distances[end.point()] = Math.min(distances[end.point()], end.length());
            frontier.add(end.point(), end.length());
        }
        while (!frontier.isEmpty()) {
            int point = frontier.take();
            for (int heading = 0; heading <= Territory.BRIDGE; heading += 2) {
                int before = territory.previous(point, heading, line);
                if (before >= 0 && distances[point] + length(before, point) < distances[before]) {
                    distances[before] = distances[point] + length(before, point);
                    frontier.add(before, distances[before]);
                }
            }
        }
        return distances;
    }

    /** The steps that run into a terminal's heart, cut short there. */
    List<Contact> contacts(Terminal terminal) {
        return contacts.computeIfAbsent(terminal, this::findContacts);
    }

    private List<Contact> findContacts(Terminal terminal) {
        IntSortedSet near = new IntAVLTreeSet();
        for (Solid edge : Solid.of(new Shape(terminal.outline(), 0), Site.FRAME)) {
            near.addAll(mesh.pointsWithin(edge, 2 * pitch));
        }
        List<Contact> found = new ArrayList<>();
        for (int point : near) {
            Vec place = mesh.place(point);
            for (int heading = 0; heading < Headings.COUNT && territory.admits(point, terminal.owner()); heading += 2) {
                int next = mesh.neighbour(point, heading);
                Vec anchor = next < 0 ? null : terminal.hit(place, Headings.unit(heading));
                if (anchor != null
                        && anchor.distance(place) <= mesh.place(next).distance(place)
                        && anchor.distance(place) > Site.SLACK
                        && !terminal.holds(place.toward(anchor, 0.5))
                        && isClear(anchor, place, terminal.owner())) {
                    found.add(new Contact(terminal, point, List.of(anchor, place)));
                }
            }
        }
        return found;
    }

    /** Whether a segment off the lattice keeps clear of all that is not its owner's. */
    boolean isClear(Vec from, Vec to, int owner) {
        return Stream.concat(site.near(Box.between(from, to)).stream(), offLattice.stream())
                .noneMatch(obstacle -> obstacle.owner() != owner && obstacle.blocks(from, to, 0));
    }

    /** The course of the move between two points. */
    List<Vec> course(int from, int to) {
        Bridge bridge = territory.bridge(from, to);
        return bridge == null ? List.of(mesh.place(from), mesh.place(to)) : bridge.corners();
    }

    /** Its length. */
    double length(int from, int to) {
        Bridge bridge = territory.bridge(from, to);
        if (bridge != null) {
            return bridge.length();
        }
        int columns = mesh.columns();
        return Math.abs(
                Math.abs(from - to) == columns
                        ? mesh.y(from / columns) - mesh.y(to / columns)
                        : mesh.x(from % columns) - mesh.x(to % columns));
    }

    Site site() {
        return site;
    }

    double pitch() {
        return pitch;
    }

    Mesh mesh() {
        return mesh;
    }

    Territory territory() {
        return territory;
    }

    /** The contacts of the spare ports, or of the boundary. */
    List<Contact> exits() {
        return exits;
    }

    /** The length of the shortest way from a point to an exit, with no wire drawn; infinite if there is none. */
    double toExit(int point) {
        return toExit[point];
    }

    /** Whether the lattice has no way from a source to the end of its line, even with no other wire drawn. */
    boolean isStranded(Terminal source) {
        return stranded.contains(source);
    }
}
