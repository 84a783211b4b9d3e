package org.fanflow.router.internal.maze;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.scene.Scene;

/** Finds the narrow gaps on the surface that a track fits through, but only between two lines of a mesh. */
final class Slots {
    /** Each line more makes the whole mesh larger. */
    private static final int MOST = 48;

    private Slots() {}

    /** The lines and one through the middle of each such gap: columns, or if {@code across} is false, rows. */
    static double[] added(double[] lines, double step, Scene scene, boolean across) {
        List<Box> blocked = scene.obstacles().stream()
                .filter(obstacle ->
                        obstacle.on(Scene.SURFACE) && obstacle.solid().core().intersects(scene.boundary()))
                .map(obstacle -> obstacle.solid().core().grown(scene.spacing().foreignTrack(obstacle, scene.gauge())))
                .map(box -> across ? box : box.transposed())
                .toList();
        TreeSet<Double> all = Arrays.stream(lines).boxed().collect(Collectors.toCollection(TreeSet::new));
        for (Box one : blocked) {
            for (Box other : blocked) {
                double room = other.left() - one.right();
                boolean facing = Math.min(one.bottom(), other.bottom()) - Math.max(one.top(), other.top())
                        > scene.gauge().lane();
                if (room >= 0
                        && room < step
                        && facing
                        && all.size() < lines.length + MOST
                        && all.subSet(one.right(), true, other.left(), true).isEmpty()) {
                    all.add((one.right() + other.left()) / 2);
                }
            }
        }
        return all.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
