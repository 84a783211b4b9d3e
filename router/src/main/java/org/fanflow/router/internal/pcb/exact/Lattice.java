package org.fanflow.router.internal.pcb.exact;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.rules.Lanes;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.scope.BallPattern;
import org.fanflow.router.internal.space.Obstacle;

/**
 * The points and steps that tracks may use on one layer.
 *
 * <p>Lines run through the rows of posts (the balls on the surface, the vias elsewhere) and along the channels between
 * them. No two lines are closer than a track and a clearance, so wires on distinct points keep their clearance by
 * construction. What only one ball's own copper blocks stays open to that ball.
 */
final class Lattice {
    static final int FREE = -1;
    static final int BLOCKED = -2;

    /** However fine the rules, more lanes than this only slow the flow down. */
    static final int MOST_LANES_PER_PITCH = 10;

    /** How many rings from its start a wire's own copper blocks steps for the others. */
    private static final int OWN_RINGS = 2;

    private final List<Integer> layers;
    private final Mesh mesh;
    private final int[] steps;

    /**
     * Draws the lines for the given posts.
     *
     * @param obstacles the design's own and the dog-bones laid so far
     */
    Lattice(FanoutProblem problem, int layer, List<Vec> posts, double radius, List<Obstacle> obstacles) {
        layers = List.of(layer);
        Box boundary = problem.boundary();
        Sizes sizes = problem.sizes();

        long width = Math.max(sizes.track(), Math.round(problem.pitch() / MOST_LANES_PER_PITCH) - sizes.clearance());
        Lanes lanes = new Lanes(width, sizes.clearance());
        Vec spacing = problem.pattern().spacing();
        mesh = new Mesh(
                lines(
                        BallPattern.lines(posts.stream().mapToDouble(Vec::x)),
                        spacing.x(),
                        radius,
                        lanes,
                        boundary.left(),
                        boundary.right()),
                lines(
                        BallPattern.lines(posts.stream().mapToDouble(Vec::y)),
                        spacing.y(),
                        radius,
                        lanes,
                        boundary.top(),
                        boundary.bottom()));
        steps = new int[4 * mesh.points()];
        Arrays.fill(steps, FREE);
        for (Obstacle obstacle : obstacles) {
            int owner = obstacle.terminal() == Obstacle.NO_TERMINAL ? BLOCKED : obstacle.terminal();
            double reach = obstacle.trackReach(sizes, Obstacle.FOREIGN_NET, layer);
            for (int step : mesh.stepsWithin(obstacle.solid(), reach).toIntArray()) {
                steps[step] = steps[step] == FREE || steps[step] == owner ? owner : BLOCKED;
            }
        }
    }

    private Lattice(List<Integer> layers, Mesh mesh, int[] steps) {
        this.layers = layers;
        this.mesh = mesh;
        this.steps = steps;
    }

    private static double[] lines(double[] posts, double spacing, double radius, Lanes lanes, double from, double to) {
        DoubleArrayList lines = DoubleArrayList.of(from);
        double edge = from - lanes.clearance();
        double previous = Double.NEGATIVE_INFINITY;
        for (double post : posts) {
            if (post > from && post < to) {
                double[] channel = lanes.between(edge, post - radius);
                boolean noChannel = channel.length == 0 && post - previous < 1.5 * spacing;
                // A line midway serves wherever both posts beside it are missing.
                append(lines, noChannel ? new double[] {(previous + post) / 2} : channel, lanes, post);
                append(lines, new double[] {post}, lanes, Double.POSITIVE_INFINITY);
                edge = post + radius;
                previous = post;
            }
        }
        append(lines, lanes.between(edge, to + lanes.clearance()), lanes, Double.POSITIVE_INFINITY);
        lines.add(to);
        return lines.toDoubleArray();
    }

    /** Adds those lines that are a lane away from the last one and from {@code next}. Wires only end on the first. */
    private static void append(DoubleArrayList lines, double[] candidates, Lanes lanes, double next) {
        double lane = lanes.pitch() - Vec.ROUNDING;
        for (double line : candidates) {
            if ((lines.size() == 1 || line - lines.topDouble() >= lane) && next - line >= lane) {
                lines.add(line);
            }
        }
    }

    /** The same for several layers, on all of which the same things are in the way. */
    Lattice on(List<Integer> alike) {
        return new Lattice(alike, mesh, steps);
    }

    List<Integer> layers() {
        return layers;
    }

    Mesh mesh() {
        return mesh;
    }

    /** {@link #FREE}, {@link #BLOCKED}, or the only ball that may take this step. */
    int owner(int point, int heading, int next) {
        return steps[Mesh.step(point, heading, next)];
    }

    /** The point that a step leads to from one inside the boundary, or -1 unless any wire may take it. */
    int freeStep(int point, int heading) {
        int next = mesh.neighbour(point, heading);
        return owner(point, heading, next) == FREE ? next : -1;
    }

    boolean onBoundary(int point) {
        int column = point % mesh.columns();
        int row = point / mesh.columns();
        return column == 0 || row == 0 || column == mesh.columns() - 1 || row == mesh.rows() - 1;
    }

    /**
     * No fewer layers like this one can take wires from all these places to the boundary: those within any ring of the
     * lattice's lines have to cross it by a step that is not blocked.
     */
    int layersFor(List<Vec> starts) {
        int rings = (Math.min(mesh.columns(), mesh.rows()) + 1) / 2;
        int[] within = new int[rings + 1];
        int[] gates = new int[rings + 1];
        starts.stream().mapToInt(mesh::pointAt).filter(point -> point >= 0).forEach(point -> within[ring(point)]++);
        for (int point = 0; point < mesh.points(); point++) {
            for (int heading = 0; heading < Headings.COUNT && !onBoundary(point); heading += 2) {
                int next = mesh.neighbour(point, heading);
                gates[ring(point)] += ring(next) < ring(point) && owner(point, heading, next) == FREE ? 1 : 0;
            }
        }
        int layers = 1;
        // A wire may cross by steps of its own in the rings beside its start.
        for (int ring = rings - 1 - OWN_RINGS, inside = 0; ring > 0; ring--) {
            inside += within[ring + OWN_RINGS];
            layers = Math.max(layers, gates[ring] == 0 ? 1 : (inside + gates[ring] - 1) / gates[ring]);
        }
        return layers;
    }

    private int ring(int point) {
        int column = point % mesh.columns();
        int row = point / mesh.columns();
        return Math.min(Math.min(column, mesh.columns() - 1 - column), Math.min(row, mesh.rows() - 1 - row));
    }
}
