package org.fanflow.router.internal.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Item;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.fill.Fills;
import org.fanflow.designs.internal.fill.Plane;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.NetRoles;
import org.fanflow.router.internal.scope.Planes;
import org.fanflow.router.internal.scope.WorkingBoard;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;

/** Says which of a part's balls are done, as the board's copper is now and its zones would be after a refill. */
public final class DoneCheck {
    private final BallArray array;
    private final NetRoles nets;
    private final Planes planes;
    private final Fills fills;
    private final Shape boundary;
    private final Geometry inside;
    private final Connectivity wired;
    private final Map<String, PlaneConnectivity> poured = new HashMap<>();

    public DoneCheck(WorkingBoard working, BallArray array) {
        this.array = array;
        nets = working.scope().nets();
        planes = working.scope().planesOf(array);
        fills = planes.fill(working.items());
        inside = array.onBoard(array.pattern().boundary());
        boundary = new Shape(inside.getBoundary(), 0);
        wired = new Connectivity(working.items().stream()
                .filter(item -> item.shape().bounds().intersects(planes.window()))
                .toList());
    }

    /**
     * A ball with its plane under it must be joined to the body of that. Any other may reach the boundary instead. So
     * may it reach every pad of a net that has no zone, or have a via if its plane is still to be drawn.
     */
    public boolean isDone(Pad pad) {
        String net = pad.copper().net();
        if (planes.hasBody(net) && (reachesPlane(pad.copper()) || planes.isUnder(pad))) {
            return reachesPlane(pad.copper());
        }
        List<Item> cluster = copperOf(pad);
        if (planes.isPlane(net) && !planes.hasBody(net) && cluster.stream().anyMatch(item -> item.hole() != null)
                || cluster.stream().anyMatch(item -> item.id() != pad.copper().id() && getsOut(item))) {
            return true;
        }
        List<Item> pads =
                cluster.stream().filter(item -> item.kind() == Item.Kind.PAD).toList();
        return !nets.isSupply(net)
                && pads.size() == nets.pads(net).size()
                && (!pads.stream().allMatch(array::owns) || nets.isInternal(net, array));
    }

    /** Whether an item near the part is joined to the body of its net's plane. */
    public boolean reachesPlane(Item item) {
        return planes.hasBody(item.net()) && islandOf(item).hasBody();
    }

    /** Whether a ball has a via, and a plane which that is not joined to. */
    boolean hasViaOffPlane(Pad ball) {
        return planes.hasBody(ball.copper().net())
                && !reachesPlane(ball.copper())
                && copperOf(ball).stream().anyMatch(item -> item.hole() != null);
    }

    /** A number that is the same for the items of a plane's net that are joined to each other. */
    public int islandNumber(Item item) {
        return islandOf(item).id();
    }

    private PlaneConnectivity.Island islandOf(Item item) {
        return poured.computeIfAbsent(item.net(), net -> new PlaneConnectivity(wired, fills.pieces(net)))
                .islandOf(item);
    }

    /** All of a net's poured copper that is the body of its plane, or is joined to that. */
    public Plane joinedFill(String net) {
        return fills.planeWith(
                net,
                fills.pieces(net).stream()
                        .filter(piece -> piece.items().stream().limit(1).anyMatch(this::reachesPlane))
                        .toList());
    }

    public Fills fills() {
        return fills;
    }

    /** A pad and the tracks, vias and pads that are joined to it near the part. */
    public List<Item> copperOf(Pad pad) {
        return clusterOf(pad.copper());
    }

    /** The same for any item. */
    public List<Item> clusterOf(Item item) {
        return wired.clusterOf(item);
    }

    /** The balls that have to be brought out, and are or are not {@code done}. */
    public List<Pin> balls(boolean done) {
        return array.balls().stream()
                .filter(ball -> nets.wanted(ball) && isDone(ball) == done)
                .map(array::pin)
                .toList();
    }

    private boolean getsOut(Item item) {
        return item.shape().gap(boundary) <= 0
                || !SimplePointInAreaLocator.isContained(item.shape().core().getCoordinate(), inside);
    }
}
