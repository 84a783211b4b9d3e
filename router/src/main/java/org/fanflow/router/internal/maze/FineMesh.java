package org.fanflow.router.internal.maze;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Mesh;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.scene.BallArray;
import org.fanflow.router.internal.scene.Gauge;
import org.fanflow.router.internal.scene.Scene;
import org.fanflow.router.internal.scene.Spacing;

/**
 * Chooses the mesh that the search runs on. Its step divides the ball spacing evenly, so diagonals are at 45° and every
 * dog-bone site is a point. Among such steps it takes one that packs tracks tightly, and where none finds the lanes of a
 * tight channel it moves the nearest lines onto them.
 */
public enum FineMesh {
    /** Quick, and enough for most parts. */
    COARSE(4, 12, 0.03, 1_200_000),
    /** For the last balls of a tight part. */
    FINE(14, 24, 0.01, 2_500_000);

    /** A channel with room for more tracks is not tight, and a line for each would make the mesh huge. */
    private static final int MOST_LANES = 10;

    /** Nanometres within which two lines would be taken for one. */
    private static final double SAME_LINE = 100;

    private final int fewestSteps;
    private final int mostSteps;
    private final double costPerStep;
    private final int mostNodes;

    FineMesh(int fewestSteps, int mostSteps, double costPerStep, int mostNodes) {
        this.fewestSteps = fewestSteps;
        this.mostSteps = mostSteps;
        this.costPerStep = costPerStep;
        this.mostNodes = mostNodes;
    }

    Mesh over(Scene scene, int layers, List<Vec> spots) {
        BallArray array = scene.array();
        Box window = array.window();
        Box boundary = scene.boundary();
        double step = step(scene, layers);
        double[] columns = lines(scene, array.columns(), array.spacing().x(), step, new double[] {
            window.left(), boundary.left(), boundary.right(), window.right()
        });
        double[] rows = lines(scene, array.rows(), array.spacing().y(), step, new double[] {
            window.top(), boundary.top(), boundary.bottom(), window.bottom()
        });
        return this == FINE
                ? new Mesh(
                        through(
                                Slots.added(columns, step, scene, true),
                                spots.stream().mapToDouble(Vec::x)),
                        through(
                                Slots.added(rows, step, scene, false),
                                spots.stream().mapToDouble(Vec::y)))
                : new Mesh(columns, rows);
    }

    private static double[] through(double[] lines, DoubleStream more) {
        TreeSet<Double> all = Arrays.stream(lines).boxed().collect(Collectors.toCollection(TreeSet::new));
        more.filter(line -> all.subSet(line - SAME_LINE, line + SAME_LINE).isEmpty())
                .forEachOrdered(all::add);
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private double step(Scene scene, int layers) {
        BallArray array = scene.array();
        double spacing = Math.min(array.spacing().x(), array.spacing().y());
        double smallest = Math.sqrt(array.window().width() * array.window().height() * layers / mostNodes);
        double lane = scene.gauge().lane();
        double best = Math.max(smallest, spacing / fewestSteps);
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int steps = 2; steps <= mostSteps && spacing / steps >= smallest; steps += 2) {
            double step = spacing / steps;
            double perPitch = array.pitch() / step;
            double score = lane / (step * Math.ceil((lane - Spacing.ROUNDING) / step))
                    - costPerStep * perPitch
                    - 0.2 * Math.max(0, fewestSteps - perPitch)
                    - (missedLanes(scene, spacing, step).length > 0 ? 0.3 : 0);
            if (score > bestScore) {
                best = step;
                bestScore = score;
            }
        }
        return best;
    }

    /** The lanes, as distances from a row of balls, of the channels that a plain mesh would get fewer tracks through. */
    private static double[] missedLanes(Scene scene, double spacing, double step) {
        Gauge gauge = scene.gauge();
        DoubleStream betweenBalls = missedLanes(gauge, spacing, scene.array().radius(), step);
        DoubleStream betweenVias =
                missedLanes(gauge, spacing, gauge.via() / 2.0, step).map(lane -> lane - spacing / 2);
        return DoubleStream.concat(betweenBalls, betweenVias).toArray();
    }

    private static DoubleStream missedLanes(Gauge gauge, double spacing, double radius, double step) {
        if (gauge.tracksThrough(spacing - 2 * radius) > MOST_LANES) {
            return DoubleStream.empty();
        }
        double[] lanes = gauge.lanesBetween(radius, spacing - radius);
        double margin = radius + gauge.clearance() + gauge.track() / 2.0 - Spacing.ROUNDING;
        double stride = Math.ceil((gauge.lane() - Spacing.ROUNDING) / step);
        double lastLane = step * (Math.ceil(margin / step) + (lanes.length - 1) * stride);
        return lanes.length == 0 || lastLane <= spacing - margin ? DoubleStream.empty() : Arrays.stream(lanes);
    }

    /** {@code edges} holds the window's first edge, the boundary's two, and the window's last. */
    private static double[] lines(Scene scene, double[] balls, double spacing, double roughStep, double[] edges) {
        double step = spacing / (2 * Math.max(1, Math.round(spacing / roughStep / 2)));
        DoubleArrayList keys = DoubleArrayList.of(edges[1], edges[2]);
        double[] lanes = missedLanes(scene, spacing, step);
        for (double ball : balls) {
            keys.add(ball);
            Arrays.stream(lanes).forEach(lane -> keys.add(ball + lane));
        }
        double[] fixed = BallArray.lines(keys.doubleStream());
        DoubleStream even = IntStream.rangeClosed(
                        (int) ((edges[0] - balls[0]) / step), (int) ((edges[3] - balls[0]) / step))
                .mapToDouble(i -> balls[0] + i * step)
                .filter(line -> Arrays.stream(fixed).noneMatch(key -> Math.abs(key - line) < 0.45 * step));
        return DoubleStream.concat(Arrays.stream(fixed), even).sorted().toArray();
    }
}
