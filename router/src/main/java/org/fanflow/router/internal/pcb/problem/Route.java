package org.fanflow.router.internal.pcb.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.RuleTable;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.rules.ViaStack;
import org.fanflow.router.internal.rules.ViaType;
import org.fanflow.router.internal.space.Obstacle;
import org.fanflow.router.internal.space.ObstacleIndex;

/** The new copper that brings one ball out. Immutable, and equal only to itself. */
public final class Route {
    /** The host of a route that ends on its own. */
    public static final int NO_HOST = -1;

    private final Terminal terminal;
    private final List<Track> tracks;
    private final List<PlacedVia> vias;
    private final Target target;
    private final int host;
    private final List<Obstacle> copper = new ArrayList<>();

    /**
     * Makes a route whose tracks each begin where the last one ends, with a via or a hole of its terminal's wherever
     * the layer changes.
     *
     * @param host for {@link Target#OWN_NET}, the terminal or the cluster of join points that is joined; none for a pad
     *     beyond the boundary
     */
    public Route(Terminal terminal, List<Track> tracks, List<PlacedVia> vias, Target target, int host) {
        this.terminal = terminal;
        this.tracks = List.copyOf(tracks);
        this.vias = vias;
        this.target = target;
        this.host = host;
        int net = terminal.net();
        int id = terminal.id();
        for (Track track : tracks) {
            List<Vec> corners = track.corners();
            for (int i = 1; i < corners.size(); i++) {
                Solid segment = Solid.capsule(corners.get(i - 1), corners.get(i), track.width() / 2.0);
                copper.add(new Obstacle(
                        segment,
                        false,
                        StackUp.bit(track.layer()),
                        net,
                        sizesOf(track).trackRules().at(segment),
                        id,
                        null));
            }
        }
        for (PlacedVia via : vias) {
            Solid land = Solid.disc(via.at, via.type.radius());
            RuleTable.ClearanceClass rules = via.type.rules().at(land);
            copper.add(new Obstacle(land, false, via.type.layers(), net, rules, id, null));
            copper.add(new Obstacle(
                    Solid.disc(via.at, via.type.drill() / 2.0), true, via.type.layers(), net, rules, id, null));
        }
    }

    private Sizes sizesOf(Track track) {
        return track.role == Role.POURED
                ? Objects.requireNonNull(terminal.plane().pours().get(track.layer))
                : terminal.sizes().withTrack(track.width);
    }

    /** No copper, for a terminal that its plane joins as it is. */
    public static Route none(Terminal terminal) {
        Track dot = new Track(terminal.layer(), terminal.sizes().track(), List.of(terminal.at()));
        return new Route(terminal, List.of(dot), List.of(), Target.PLANE, NO_HOST);
    }

    public boolean isEmpty() {
        return copper.isEmpty();
    }

    /** A route to the boundary. */
    public static Route escape(Terminal terminal, List<Track> tracks, List<PlacedVia> vias) {
        return new Route(terminal, tracks, vias, Target.BOUNDARY, NO_HOST);
    }

    /** A straight track on the surface to a via, or a via in the pad. */
    public static Route dogBone(Terminal terminal, Vec via, ViaStack stack) {
        Track neck = new Track(FanoutProblem.SURFACE, terminal.sizes().track(), List.of(terminal.at(), via));
        return new Route(terminal, List.of(neck), PlacedVia.of(stack, via), Target.PLANE, NO_HOST);
    }

    /** A straight track on the surface to a hole that the design has. */
    public static Route toHole(Terminal terminal, OwnHole hole) {
        Track neck = new Track(FanoutProblem.SURFACE, terminal.sizes().track(), List.of(terminal.at(), hole.at()));
        return new Route(terminal, List.of(neck), List.of(), Target.PLANE, NO_HOST);
    }

    public Terminal terminal() {
        return terminal;
    }

    public List<Track> tracks() {
        return tracks;
    }

    /** The tracks as they are written: joined up where they are alike, and without those of no length. */
    public List<Track> mergedTracks() {
        List<Track> merged = new ArrayList<>();
        for (Track track :
                tracks.stream().filter(drawn -> drawn.role != Role.POURED).toList()) {
            Track last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && last.layer == track.layer && last.width == track.width) {
                merged.set(
                        merged.size() - 1,
                        last.along(Stream.concat(last.corners.stream(), track.corners.stream())
                                .toList()));
            } else if (track.corners.size() > 1) {
                merged.add(track);
            }
        }
        return merged;
    }

    public Track lastTrack() {
        return tracks.get(tracks.size() - 1);
    }

    public int lastLayer() {
        return lastTrack().layer();
    }

    /** Where it ends. */
    public Vec tip() {
        return Polylines.last(lastTrack().corners());
    }

    public List<PlacedVia> vias() {
        return vias;
    }

    /** What it reaches. */
    public Target target() {
        return target;
    }

    /** Whether it leads a signal to the boundary. */
    public boolean isSignalEscape() {
        return target == Target.BOUNDARY && terminal.isSignal();
    }

    public int host() {
        return host;
    }

    /** The route as others meet it. */
    public List<Obstacle> copper() {
        return Collections.unmodifiableList(copper);
    }

    /** What it would be too near to, each piece by the rules of its own place. An obstacle may be listed more than once. */
    public List<Obstacle> conflictsIn(ObstacleIndex index) {
        List<Obstacle> found = new ArrayList<>();
        int piece = copper.size() - 2 * vias.size();
        for (int i = 0; i < vias.size(); i++) {
            ViaType type = vias.get(i).type.withRules(copper.get(piece + 2 * i).rules());
            found.addAll(index.againstVia(vias.get(i).at, type, terminal.net()));
        }
        piece = 0;
        for (Track track : tracks) {
            for (int i = 1; i < track.corners.size(); i++) {
                Sizes sizes = sizesOf(track).withRules(copper.get(piece++).rules());
                found.addAll(index.againstTrack(
                        track.corners.get(i - 1), track.corners.get(i), track.layer, sizes, terminal.net()));
            }
        }
        return found;
    }

    /** Whether its own vias keep their distance from each other. */
    public boolean viasSuitEachOther() {
        return IntStream.range(1, vias.size())
                .allMatch(i -> vias.subList(0, i).stream().allMatch(vias.get(i)::suits));
    }

    /** Whether its copper touches a land on the surface. */
    public boolean touches(Solid land) {
        for (Track track : tracks) {
            if (track.layer() == FanoutProblem.SURFACE
                    && track.comesWithin(land.radius() + track.width() / 2.0, land)) {
                return true;
            }
        }
        return vias.stream()
                .anyMatch(via -> via.type.isOn(FanoutProblem.SURFACE)
                        && land.distance(via.at) < land.radius() + via.type.radius());
    }

    public double length() {
        double length = 0;
        for (Track track : tracks) {
            length += track.role == Role.POURED ? 0 : Polylines.length(track.corners());
        }
        return length;
    }

    /** The length before it runs beside the other half of a pair. */
    public double uncoupledLength() {
        return length() - (lastTrack().coupled() ? Polylines.length(lastTrack().corners()) : 0);
    }

    /** The box around its centre line. */
    public Box bounds() {
        return Box.around(
                tracks.stream().flatMap(track -> track.corners().stream()).toList());
    }

    /** A bit for each layer for signals that it takes for a ball. */
    public int layers() {
        int layers = 0;
        for (Track track : tracks) {
            layers |= 1 << track.layer();
        }
        return terminal.isBall() ? layers & (terminal.layers() | 1 << FanoutProblem.SURFACE) : 0;
    }

    public Route withVias(List<PlacedVia> others) {
        return new Route(terminal, tracks, others, target, host);
    }

    public Route withTracks(List<Track> others) {
        return new Route(terminal, others, vias, target, host);
    }

    /** With other corners for one of its tracks. */
    public Route withCorners(int track, List<Vec> corners) {
        List<Track> others = new ArrayList<>(tracks);
        others.set(track, tracks.get(track).along(corners));
        return withTracks(others);
    }

    /** With its last track carried on through some corners. */
    public Route extended(List<Vec> corners) {
        return withCorners(
                tracks.size() - 1,
                Stream.concat(lastTrack().corners().stream(), corners.stream()).toList());
    }

    /** What a track is for. */
    public enum Role {
        PLAIN,
        /** It runs beside the other half of a pair, and so must not move alone. */
        COUPLED,
        /** It is never drawn, but keeps other nets out of the way along which the editor will pour its plane. */
        POURED
    }

    /** A track on one layer. It has a single corner where a via sits right at the start. */
    public record Track(int layer, long width, List<Vec> corners, Role role) {
        public Track(int layer, long width, List<Vec> corners) {
            this(layer, width, corners, Role.PLAIN);
        }

        public Track {
            corners = List.copyOf(Polylines.corners(corners));
        }

        /** Whether its centre line comes nearer to a solid's core than {@code reach}. */
        public boolean comesWithin(double reach, Solid solid) {
            return IntStream.range(1, corners.size())
                    .anyMatch(i -> solid.within(reach, corners.get(i - 1), corners.get(i)));
        }

        public Track along(List<Vec> points) {
            return new Track(layer, width, points, role);
        }

        public boolean coupled() {
            return role == Role.COUPLED;
        }
    }

    /** A via of a route. */
    public record PlacedVia(Vec at, ViaType type) {
        public static List<PlacedVia> of(ViaStack stack, Vec at) {
            return stack.vias().stream().map(type -> new PlacedVia(at, type)).toList();
        }

        /** Whether another via of its route is stacked on it, or far enough away. */
        public boolean suits(PlacedVia other) {
            boolean stacked = at.coincides(other.at)
                    && type.span().isLaser()
                    && other.type.span().isLaser()
                    && !type.span().equals(other.type.span());
            return stacked || at.distance(other.at) >= type.leastSpacing(other.type);
        }
    }
}
