package org.fanflow.router.internal.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.ViaType;

/** Obstacles filed by square cells, for exact answers to "does this fit here?". */
public final class ObstacleIndex {
    /** More cells along a side would cost a large region more memory than they save it time. */
    private static final int MOST_CELLS = 200;

    private final Box window;
    private final double cell;
    private final int columns;
    private final int rows;
    private final long widestGap;
    private final List<List<Obstacle>> cells = new ArrayList<>();

    /** Starts empty. {@code widestGap} is the widest that any new copper asks for. */
    public ObstacleIndex(Box window, double pitch, long widestGap) {
        this.window = window;
        this.widestGap = widestGap;
        cell = Math.max(pitch, Math.max(window.width(), window.height()) / MOST_CELLS);
        columns = (int) (window.width() / cell) + 1;
        rows = (int) (window.height() / cell) + 1;
        for (int i = 0; i < columns * rows; i++) {
            cells.add(new ArrayList<>());
        }
    }

    public void add(Obstacle obstacle) {
        eachCell(influence(obstacle), filed -> filed.add(obstacle));
    }

    public void remove(Obstacle obstacle) {
        eachCell(influence(obstacle), filed -> filed.removeIf(other -> other == obstacle));
    }

    /** Every obstacle that a track or via within {@code area} might be too near to, and some more. */
    public List<Obstacle> near(Box area) {
        Set<Obstacle> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Obstacle> found = new ArrayList<>();
        eachCell(area, filed -> {
            for (Obstacle obstacle : filed) {
                if (seen.add(obstacle)) {
                    found.add(obstacle);
                }
            }
        });
        return found;
    }

    public boolean admitsTrack(Vec from, Vec to, int layer, Sizes sizes, int net) {
        return againstTrack(from, to, layer, sizes, net).isEmpty();
    }

    /** What a straight track would be too near to; an obstacle may be listed more than once. */
    public List<Obstacle> againstTrack(Vec from, Vec to, int layer, Sizes sizes, int net) {
        List<Obstacle> found = new ArrayList<>(0);
        eachCell(Box.between(from, to).grown(sizes.track() / 2.0), filed -> {
            for (Obstacle obstacle : filed) {
                if (obstacle.blocksTrack(from, to, layer, sizes, net)) {
                    found.add(obstacle);
                }
            }
        });
        return found;
    }

    /** What a via here would be too near to. */
    public List<Obstacle> againstVia(Vec at, ViaType via, int net) {
        List<Obstacle> found = near(Box.between(at, at).grown(via.radius()));
        found.removeIf(obstacle -> !obstacle.solid().within(obstacle.viaReach(via, net), at, at));
        return found;
    }

    /** The gap between a via here and the nearest surface pad of its net, or {@code enough} if it is no less. */
    public double damAround(Vec at, ViaType via, int net, double enough) {
        double[] dam = {enough};
        eachCell(Box.between(at, at).grown(via.radius() + enough), filed -> {
            for (Obstacle pad : filed) {
                if (pad.net() == net && pad.rules().isSurfacePad() && (pad.layers() & via.layers()) != 0) {
                    dam[0] = Math.min(
                            dam[0], pad.solid().distance(at) - pad.solid().radius() - via.radius());
                }
            }
        });
        return dam[0];
    }

    private Box influence(Obstacle obstacle) {
        Solid solid = obstacle.solid();
        return solid.core().grown(solid.radius() + Math.max(obstacle.rules().widestGap(), widestGap));
    }

    /** What lies outside the window is filed in the cells along its edge. */
    private void eachCell(Box area, Consumer<List<Obstacle>> visitor) {
        for (int row = row(area.top()); row <= row(area.bottom()); row++) {
            for (int column = column(area.left()); column <= column(area.right()); column++) {
                visitor.accept(cells.get(row * columns + column));
            }
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - window.left()) / cell)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - window.top()) / cell)));
    }
}
