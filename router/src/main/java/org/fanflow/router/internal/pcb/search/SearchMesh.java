package org.fanflow.router.internal.pcb.search;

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
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.rules.Lanes;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.scope.BallPattern;

/**
 * Chooses the mesh that the search runs on. Its step divides the ball spacing evenly, so diagonals are at 45° and every
 * dog-bone site is a point. Among such steps it takes one that packs tracks tightly, and where none finds the lanes of a
 * tight channel it moves the nearest lines onto them.
 */
public enum SearchMesh {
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

    SearchMesh(int fewestSteps, int mostSteps, double costPerStep, int mostNodes) {
        this.fewestSteps = fewestSteps;
        this.mostSteps = mostSteps;
        this.costPerStep = costPerStep;
        this.mostNodes = mostNodes;
    }

    Mesh over(FanoutProblem problem, int layers, List<Vec> spots) {
        BallPattern pattern = problem.pattern();
        Box window = pattern.window();
        Box boundary = problem.boundary();
        double step = step(problem, layers);
        double[] columns = lines(problem, pattern.columns(), pattern.spacing().x(), step, new double[] {
            window.left(), boundary.left(), boundary.right(), window.right()
        });
        double[] rows = lines(problem, pattern.rows(), pattern.spacing().y(), step, new double[] {
            window.top(), boundary.top(), boundary.bottom(), window.bottom()
        });
        return new Mesh(
                through(
                        this == FINE ? NarrowGaps.added(columns, step, problem, true) : columns,
                        spots.stream().mapToDouble(Vec::x)),
                through(
                        this == FINE ? NarrowGaps.added(rows, step, problem, false) : rows,
                        spots.stream().mapToDouble(Vec::y)));
    }

    private static double[] through(double[] lines, DoubleStream more) {
        TreeSet<Double> all = Arrays.stream(lines).boxed().collect(Collectors.toCollection(TreeSet::new));
        more.filter(line -> all.subSet(line - SAME_LINE, line + SAME_LINE).isEmpty())
                .forEachOrdered(all::add);
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private double step(FanoutProblem problem, int layers) {
        BallPattern pattern = problem.pattern();
        double spacing = Math.min(pattern.spacing().x(), pattern.spacing().y());
        double smallest = Math.sqrt(pattern.window().width() * pattern.window().height() * layers / mostNodes);
        double lane = problem.sizes().lane();
        double best = Math.max(smallest, spacing / fewestSteps);
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int steps = 2; steps <= mostSteps && spacing / steps >= smallest; steps += 2) {
            double step = spacing / steps;
            double perPitch = pattern.pitch() / step;
            double score = lane / (step * Math.ceil((lane - Vec.ROUNDING) / step))
                    - costPerStep * perPitch
                    - 0.2 * Math.max(0, fewestSteps - perPitch)
                    - (missedLanes(problem, spacing, step).length > 0 ? 0.3 : 0);
            if (score > bestScore) {
                best = step;
                bestScore = score;
            }
        }
        return best;
    }

    /** The lanes, as distances from a row of balls, of the channels that a plain mesh would get fewer tracks through. */
    private static double[] missedLanes(FanoutProblem problem, double spacing, double step) {
        Sizes sizes = problem.sizes();
        DoubleStream betweenBalls =
                missedLanes(sizes.lanes(), spacing, problem.pattern().radius(), step);
        DoubleStream betweenVias =
                missedLanes(sizes.lanes(), spacing, sizes.via().radius(), step).map(lane -> lane - spacing / 2);
        return DoubleStream.concat(betweenBalls, betweenVias).toArray();
    }

    private static DoubleStream missedLanes(Lanes lanes, double spacing, double radius, double step) {
        if (lanes.through(spacing - 2 * radius) > MOST_LANES) {
            return DoubleStream.empty();
        }
        double[] lines = lanes.between(radius, spacing - radius);
        double margin = radius + lanes.clearance() + lanes.track() / 2.0 - Vec.ROUNDING;
        double stride = Math.ceil((lanes.pitch() - Vec.ROUNDING) / step);
        double lastLane = step * (Math.ceil(margin / step) + (lines.length - 1) * stride);
        return lines.length == 0 || lastLane <= spacing - margin ? DoubleStream.empty() : Arrays.stream(lines);
    }

    /** {@code edges} holds the window's first edge, the boundary's two, and the window's last. */
    private static double[] lines(
            FanoutProblem problem, double[] terminals, double spacing, double roughStep, double[] edges) {
        double step = spacing / (2 * Math.max(1, Math.round(spacing / roughStep / 2)));
        DoubleArrayList keys = DoubleArrayList.of(edges[1], edges[2]);
        double[] lanes = missedLanes(problem, spacing, step);
        for (double terminal : terminals) {
            keys.add(terminal);
            Arrays.stream(lanes).forEach(lane -> keys.add(terminal + lane));
        }
        double[] fixed = BallPattern.lines(keys.doubleStream());
        DoubleStream even = IntStream.rangeClosed(
                        (int) ((edges[0] - terminals[0]) / step), (int) ((edges[3] - terminals[0]) / step))
                .mapToDouble(i -> terminals[0] + i * step)
                .filter(line -> Arrays.stream(fixed).noneMatch(key -> Math.abs(key - line) < 0.45 * step));
        return DoubleStream.concat(Arrays.stream(fixed), even).sorted().toArray();
    }
}
