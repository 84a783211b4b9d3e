package org.fanflow.router.internal.pcb.problem;

import java.util.List;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Pin;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.rules.ViaType;
import org.jspecify.annotations.Nullable;

/**
 * A pad that still has to be connected, with its layers and its targets.
 *
 * @param id its index in {@link FanoutProblem#allTerminals()}
 * @param isBall if not, it is a supply pad of another part, which is routed last and never at the cost of a ball
 * @param layer the one that its pad is on
 * @param pins its own first, then any others that the design has already joined to it
 * @param copper its pad, and then what the design has joined to that
 * @param targets what it may reach to be done, the best first
 * @param starts where new copper may begin
 * @param layers a bit for each layer that it may leave on
 * @param destinations where a signal's net goes on to, the nearest to the part first
 */
public record Terminal(
        int id,
        boolean isBall,
        List<Pin> pins,
        Pad pad,
        int layer,
        List<Item> copper,
        Vec at,
        Solid land,
        int net,
        List<Target> targets,
        PlaneAccess plane,
        SizeOptions options,
        Sizes sizes,
        List<Start> starts,
        List<OwnHole> holes,
        int layers,
        List<Destination> destinations) {

    public Pin pin() {
        return pins.get(0);
    }

    /** The destination that is nearest to a place, if it has any. */
    public @Nullable Destination destinationFrom(Vec place) {
        Destination nearest = null;
        for (int i = 0; i < destinations.size(); i++) {
            Destination next = destinations.get(i);
            nearest =
                    nearest == null || next.at().distance(place) < nearest.at().distance(place) ? next : nearest;
        }
        return nearest;
    }

    /** The usual distance from the centre of its track to that of the next. */
    public double lane() {
        return sizes.lane();
    }

    /** Its through via. */
    public ViaType via() {
        return sizes.via();
    }

    /** The via at its pad that takes the least room. */
    public ViaType smallestVia() {
        return sizes.smallestViaOn(layer);
    }

    /** Whether what it wants most is its plane, rather than a way out. */
    public boolean seeksPlane() {
        return targets.get(0) == Target.PLANE;
    }

    /** Whether a via from its pad could reach its plane. */
    public boolean hasPlaneBelow() {
        return (plane.layers() & ~(1 << layer)) != 0 || plane.layers() == 0;
    }

    /** Whether its pad is a plated pin or has one in it, and so needs no via to leave on any layer. */
    public boolean isPlated() {
        return pad.copper().hole() != null || !holes.isEmpty() && holeAt(at.x(), at.y()) != null && copper.size() > 1;
    }

    public @Nullable OwnHole holeAt(double x, double y) {
        for (int i = 0; i < holes.size(); i++) {
            if (holes.get(i).holds(x, y)) {
                return holes.get(i);
            }
        }
        return null;
    }

    /** Whether a track that ends here has reached its plane by way of one of its holes. */
    public boolean hasPlaneHoleAt(double x, double y) {
        OwnHole hole = holeAt(x, y);
        return hole != null && hole.joinsPlane();
    }

    public boolean isSignal() {
        return !seeksPlane();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Terminal terminal && terminal.id == id;
    }

    @Override
    public int hashCode() {
        return id;
    }

    public boolean accepts(Target target) {
        return targets.contains(target);
    }

    Terminal limitedTo(SizeLimit limit, List<Span> spans) {
        Sizes limited = sizes.withTrack(options.track(limit, seeksPlane()))
                .withVias(options.vias(limit, spans, 2 * land.inscribedRadius()));
        return new Terminal(
                id,
                isBall,
                pins,
                pad,
                layer,
                copper,
                at,
                land,
                net,
                targets,
                plane,
                options,
                limited,
                starts,
                holes,
                layers,
                destinations);
    }

    /** Whether the design has no copper on it yet. */
    public boolean untouched() {
        return starts.size() == 1 && starts.get(0).at().coincides(at);
    }

    /**
     * The ball's centre, or the end of an escape that was begun by hand.
     *
     * @param heading of the track that arrives here, if there is one
     * @param drilled whether the ball already has a via
     * @param abandons whether beginning here leaves the designer's track as a stub
     */
    public record Start(Vec at, int layer, int heading, boolean drilled, boolean abandons) {}
}
