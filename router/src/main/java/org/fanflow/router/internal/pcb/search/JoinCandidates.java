package org.fanflow.router.internal.pcb.search;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.ExitRegion;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.JoinPoint;
import org.fanflow.router.internal.pcb.problem.OwnHole;
import org.fanflow.router.internal.pcb.problem.Route;
import org.fanflow.router.internal.pcb.problem.Target;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.space.ObstacleIndex;
import org.jspecify.annotations.Nullable;

/** The nearest balls and vias of a ball's own net that are done and can take one more ball, by the nodes that reach them. */
final class JoinCandidates {
    /** In pitches. A longer link would make a poor supply connection. */
    static final double REACH = 3.2;

    /** In pitches: the same for a link between two vias, which is the last resort of one that is cut off from its plane. */
    private static final double LINK_REACH = 8;

    /** A ball's eight neighbours and a via or two. Each more makes every estimate slower. */
    private static final int MOST = 10;

    private final Terminal terminal;

    /** The bit of the layer that its pad is on. */
    private final int surface;

    private final List<Joint> joints = new ArrayList<>();
    private final Int2ObjectMap<Joint> byNode = new Int2ObjectOpenHashMap<>();

    /** How near to a joint or a start the copper of one net has to come. */
    private final double halo;

    /** A track over one of these would give its via one more ball, unseen. */
    private final List<Terminal> waiting;

    private int layers;

    JoinCandidates(Fanout fanout, Mesh mesh, int meshedLayers, Terminal terminal) {
        this.terminal = terminal;
        surface = 1 << terminal.layer();
        FanoutProblem problem = fanout.problem();
        halo = 1.2 * (Math.max(terminal.via().radius(), problem.pattern().radius()) + terminal.lane());
        waiting = fanout.unroutedOfNet(terminal);
        waiting.removeIf(other -> other.at().distance(terminal.at()) > REACH * problem.pitch() + 2 * halo);
        if (terminal.accepts(Target.OWN_NET)
                && !fanout.constraints().exitOf(terminal).isSlot()
                && fanout.constraints().pairOf(terminal.id()) == null) {
            collect(fanout);
        }
        joints.removeIf(joint -> joint.at.distance(terminal.at())
                > ((joint.layers & surface) == 0 || !terminal.isBall() ? LINK_REACH : REACH) * problem.pitch());
        if (fanout.constraints().isCarried(terminal)
                && fanout.constraints().exitOf(terminal).equals(ExitRegion.ANYWHERE)) {
            terminal.destinations().stream()
                    .filter(pad -> pad.isJoinable()
                            && problem.boundary().depth(pad.at()) < 0
                            && problem.pattern().window().depth(pad.at()) > 0)
                    .forEach(pad ->
                            joints.add(new Joint(pad.at(), pad.layers() & terminal.layers(), Route.NO_HOST, true, 0)));
        }
        joints.sort(Comparator.comparingDouble(joint -> joint.at.distance(terminal.at())));
        joints.subList(Math.min(MOST, joints.size()), joints.size()).clear();
        for (Joint joint : joints) {
            for (int rest = joint.layers & meshedLayers; rest != 0; rest &= rest - 1) {
                link(joint, Integer.numberOfTrailingZeros(rest), mesh, fanout.fixed());
            }
        }
    }

    private void collect(Fanout fanout) {
        List<Route> netRoutes = fanout.netRoutes(terminal.net());
        // No ball hangs on a supply pad, and a supply pad is no load on a via.
        netRoutes.removeIf(route -> terminal.isBall() && !route.terminal().isBall());
        Int2IntOpenHashMap loads = new Int2IntOpenHashMap();
        for (Route route : netRoutes) {
            loads.addTo(fanout.rootOf(route), route.terminal().pins().size());
        }
        int room = terminal.isBall()
                ? fanout.problem().ballsPerVia() - terminal.pins().size()
                : Integer.MAX_VALUE;
        Int2IntOpenHashMap ownLoads = new Int2IntOpenHashMap();
        for (JoinPoint joinPoint : fanout.problem().joinPoints()) {
            if (joinPoint.net() == terminal.net()) {
                ownLoads.put(joinPoint.cluster(), joinPoint.load());
                if (joinPoint.load() + loads.get(joinPoint.cluster()) <= room) {
                    joints.add(new Joint(joinPoint.at(), joinPoint.layers(), joinPoint.cluster(), true, 0));
                }
            }
        }
        int below = fanout.planes().wasCutOff(terminal)
                ? (terminal.layers() | terminal.plane().linkLayers()) & ~surface
                : 0;
        Box near = Box.between(terminal.at(), terminal.at()).grown((below == 0 ? REACH : LINK_REACH) * fanout.pitch());
        for (Route route : netRoutes) {
            if (near.intersects(route.bounds())) {
                int root = fanout.rootOf(route);
                offer(route, ownLoads.get(root) + loads.get(root) <= room, below, fanout);
            }
        }
    }

    /** Below the surface a terminal has a via of its own, and so is no load on the other's. */
    private void offer(Route route, boolean hasRoom, int below, Fanout fanout) {
        boolean offPlane = fanout.costs().isPlaneFallback(route);
        int host = route.terminal().id();
        double extra = offPlane ? fanout.costs().offPlane() : fanout.costs().remoteness(terminal, fanout.viaOf(route));
        if (hasRoom
                && (!offPlane
                        || fanout.mayFallBack(terminal)
                        || !terminal.plane().isUnder())) {
            if (route.terminal().layer() == terminal.layer()) {
                joints.add(new Joint(route.terminal().at(), surface, host, !offPlane, extra));
            }
            route.vias().stream()
                    .filter(via -> via.type().isOn(terminal.layer()))
                    .forEach(via -> joints.add(new Joint(via.at(), surface, host, !offPlane, extra)));
        }
        if (!offPlane && below != 0) {
            route.vias()
                    .forEach(via -> joints.add(
                            new Joint(via.at(), below & (int) via.type().layers(), host, true, 0)));
        }
    }

    private void link(Joint joint, int layer, Mesh mesh, ObstacleIndex fixed) {
        for (int point : mesh.pointsAround(joint.at)) {
            if (fixed.admitsTrack(mesh.place(point), joint.at, layer, terminal.sizes(), terminal.net())) {
                byNode.put(layer * mesh.points() + point, joint);
                layers |= 1 << layer;
            }
        }
    }

    @Nullable
    Joint at(int node) {
        return layers == 0 ? null : byNode.get(node);
    }

    /** To the nearest joint on a layer; infinite if there is none. */
    double distance(int layer, double x, double y) {
        return (layers >>> layer & 1) == 0 ? Goal.NEVER : distance(x, y);
    }

    private double distance(double x, double y) {
        double least = Goal.NEVER;
        for (int i = 0; i < joints.size(); i++) {
            double dx = x - joints.get(i).at.x();
            double dy = y - joints.get(i).at.y();
            least = dx * dx + dy * dy < least ? dx * dx + dy * dy : least;
        }
        return Math.sqrt(least);
    }

    /** Whether copper of this width at a place on the surface would touch a ball of its net that has no route. */
    boolean overWaitingBall(Vec place, long width) {
        for (Terminal other : waiting) {
            if (other.land().distance(place) < other.land().radius() + width / 2.0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a place is right beside a joint, the ball, or one of its starts or holes. */
    boolean beside(double x, double y) {
        Vec place = new Vec(x, y);
        if (terminal.land().distance(place) < halo || distance(x, y) < halo) {
            return true;
        }
        for (Terminal.Start start : terminal.starts()) {
            if (start.at().distance(place) < halo) {
                return true;
            }
        }
        for (OwnHole hole : terminal.holes()) {
            if (hole.at().distance(place) < hole.radius() + halo) {
                return true;
            }
        }
        return false;
    }

    /**
     * {@code host} is as in {@link Route#host()}, and {@code extra} what it costs if that is off its plane or its via
     * is remote.
     */
    record Joint(Vec at, int layers, int host, boolean isSound, double extra) {}
}
