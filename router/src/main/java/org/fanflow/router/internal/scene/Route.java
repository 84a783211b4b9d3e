package org.fanflow.router.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/** The new copper that brings one ball out. Immutable, and equal only to itself. */
public final class Route {
    /** The host of a route that ends on its own. */
    public static final int NO_HOST = -1;

    private final Ball ball;
    private final List<Leg> legs;
    private final @Nullable Vec via;
    private final End end;
    private final int host;
    private final List<Obstacle> copper = new ArrayList<>();

    /**
     * Makes a route whose legs each begin where the last one ends, with the via where the layer changes.
     *
     * @param host for {@link End#JOIN}, the ball or the family of havens that is joined
     */
    public Route(Ball ball, List<Leg> legs, @Nullable Vec via, End end, int host) {
        this.ball = ball;
        this.legs = List.copyOf(legs);
        this.via = via;
        this.end = end;
        this.host = host;
        for (Leg leg : legs) {
            List<Vec> corners = leg.corners();
            for (int i = 1; i < corners.size(); i++) {
                Solid track = Solid.capsule(corners.get(i - 1), corners.get(i), leg.width() / 2.0);
                add(Obstacle.Kind.COPPER, track, 1 << leg.layer(), "track");
            }
        }
        if (via != null) {
            add(Obstacle.Kind.COPPER, Solid.disc(via, ball.gauge().via() / 2.0), Obstacle.EVERY_LAYER, "via");
            add(Obstacle.Kind.HOLE, Solid.disc(via, ball.gauge().drill() / 2.0), Obstacle.EVERY_LAYER, "via");
        }
    }

    /** A straight track on the surface to a via, or a via in the pad. */
    public static Route dogBone(Ball ball, Vec via) {
        Leg neck = new Leg(Scene.SURFACE, ball.gauge().track(), List.of(ball.at(), via));
        return new Route(ball, List.of(neck), via, End.VIA, NO_HOST);
    }

    private void add(Obstacle.Kind kind, Solid solid, int layers, String what) {
        copper.add(new Obstacle(kind, solid, layers, ball.net(), ball.gauge().clearance(), ball.id(), what));
    }

    public Ball ball() {
        return ball;
    }

    public List<Leg> legs() {
        return legs;
    }

    /** The legs as they are written: joined up where they are alike, and without those of no length. */
    public List<Leg> tracks() {
        List<Leg> tracks = new ArrayList<>();
        for (Leg leg : legs) {
            Leg last = tracks.isEmpty() ? null : tracks.get(tracks.size() - 1);
            if (last != null && last.layer == leg.layer && last.width == leg.width) {
                tracks.set(
                        tracks.size() - 1,
                        last.along(Stream.concat(last.corners.stream(), leg.corners.stream())
                                .toList()));
            } else if (leg.corners.size() > 1) {
                tracks.add(leg);
            }
        }
        return tracks;
    }

    public Leg lastLeg() {
        return legs.get(legs.size() - 1);
    }

    /** Where it ends. */
    public Vec tip() {
        return Polylines.last(lastLeg().corners());
    }

    public @Nullable Vec via() {
        return via;
    }

    public int vias() {
        return via == null ? 0 : 1;
    }

    public End end() {
        return end;
    }

    public int host() {
        return host;
    }

    /** The route as others meet it. */
    public List<Obstacle> copper() {
        return Collections.unmodifiableList(copper);
    }

    /** Whether its copper touches a land on the surface. */
    public boolean touches(Solid land) {
        for (Leg leg : legs) {
            if (leg.layer() == Scene.SURFACE && leg.comesWithin(land.radius() + leg.width() / 2.0, land)) {
                return true;
            }
        }
        return via != null && land.distance(via) < land.radius() + ball.gauge().via() / 2.0;
    }

    public double length() {
        double length = 0;
        for (Leg leg : legs) {
            length += Polylines.length(leg.corners());
        }
        return length;
    }

    /** The length before it runs beside the other half of a pair. */
    public double uncoupledLength() {
        return length() - (lastLeg().coupled() ? Polylines.length(lastLeg().corners()) : 0);
    }

    /** The box around its centre line. */
    public Box bounds() {
        return Box.around(legs.stream().flatMap(leg -> leg.corners().stream()).toList());
    }

    /** A bit for each layer that it has a leg on. */
    public int layers() {
        int layers = 0;
        for (Leg leg : legs) {
            layers |= 1 << leg.layer();
        }
        return layers;
    }

    public Route withLegs(List<Leg> others) {
        return new Route(ball, others, via, end, host);
    }

    /**
     * A track on one layer. It has a single corner where a via sits right at the start.
     *
     * @param coupled whether it runs beside the other half of a pair, and so must not move alone
     */
    public record Leg(int layer, long width, List<Vec> corners, boolean coupled) {
        public Leg(int layer, long width, List<Vec> corners) {
            this(layer, width, corners, false);
        }

        public Leg {
            corners = List.copyOf(Polylines.corners(corners));
        }

        /** Whether its centre line comes nearer to a solid's core than {@code reach}. */
        public boolean comesWithin(double reach, Solid solid) {
            return IntStream.range(1, corners.size())
                    .anyMatch(i -> solid.within(reach, corners.get(i - 1), corners.get(i)));
        }

        public Leg along(List<Vec> points) {
            return new Leg(layer, width, points, coupled);
        }
    }

    /** What makes the ball done. */
    public enum End {
        /** It reaches the boundary. */
        EXIT,
        /** It reaches a via to its plane. */
        VIA,
        /** It reaches copper of its own net that is done. */
        JOIN
    }
}
