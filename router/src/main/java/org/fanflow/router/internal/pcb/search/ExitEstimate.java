package org.fanflow.router.internal.pcb.search;

import java.util.Arrays;
import org.fanflow.router.internal.geometry.Box;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.ExitRegion;
import org.fanflow.router.internal.pcb.problem.Fanout;
import org.fanflow.router.internal.pcb.problem.OnwardCosts;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.StackUp;
import org.jspecify.annotations.Nullable;

/**
 * About the least that it costs a ball to get from a place to an exit that it may use, and on from there.
 *
 * <p>A track that has to go a distance out and another aside is no shorter than either plus 0.41 times the other. So for each
 * side and layer there are two tables of what the best exit costs from each stretch of the boundary, at either rate for
 * going aside, and an estimate is two look-ups a side.
 */
final class ExitEstimate {
    /** Overstating the bound a little ends the long ties of an open layer. */
    static final double WEIGHT = 1.15;

    private static final double DIAGONAL_EXCESS = Math.sqrt(2) - 1;
    private static final int STRETCHES_PER_PITCH = 2;

    private final Box boundary;
    private final ExitRegion exit;
    private final BoxSide[] sides;
    private final double stretch;

    /** By layer and side. Null unless exits cost what the rest of the connection does. */
    private final Table @Nullable [][] tables;

    /** {@code layers} has a bit for each that it may leave on. */
    ExitEstimate(Terminal terminal, Fanout fanout, int layers) {
        boundary = fanout.constraints().boundaryOf(terminal);
        exit = fanout.constraints().exitOf(terminal);
        sides = exit.sides().toArray(BoxSide[]::new);
        stretch = fanout.pitch() / STRETCHES_PER_PITCH;
        OnwardCosts onward = fanout.onward();
        tables = onward == null
                        || terminal.destinations().isEmpty()
                        || !onward.appliesTo(terminal)
                        || exit.isSlot()
                        || layers == 0
                ? null
                : tables(terminal, onward, layers, fanout.costs().plainVia());
    }

    /** A track on the terminal's own layer can still change to any other, and with spans or holes so can the rest. */
    private Table[][] tables(Terminal terminal, OnwardCosts onward, int layers, double via) {
        boolean changesAgain = terminal.sizes().vias().size() > 1;
        Table[][] all = new Table[StackUp.last(layers) + 1][sides.length];
        for (int side = 0; side < sides.length; side++) {
            int count = (int) Math.ceil(length(sides[side]) / stretch);
            double[][] costs = new double[all.length][count];
            double[] changing = new double[count];
            Arrays.fill(changing, Goal.NEVER);
            for (int layer = 0; layer < all.length; layer++) {
                for (int i = 0; i < count; i++) {
                    Vec place = sides[side].place(boundary, start(sides[side]) + (i + 0.5) * stretch);
                    costs[layer][i] =
                            (layers >>> layer & 1) == 0 ? Goal.NEVER : onward.toDestination(terminal, layer, place);
                    changing[i] = Math.min(
                            changing[i], costs[layer][i] + (terminal.holes().isEmpty() ? via : 0));
                }
            }
            for (int layer = 0; layer < all.length; layer++) {
                double[] own = costs[layer];
                if (changesAgain || layer == terminal.layer() || (layers >>> layer & 1) == 0) {
                    Arrays.setAll(own, i -> Math.min(own[i], changing[i]));
                }
                all[layer][side] = new Table(start(sides[side]), spread(own, DIAGONAL_EXCESS), spread(own, 1));
            }
        }
        return all;
    }

    private double start(BoxSide side) {
        return side.along(new Vec(boundary.left(), boundary.top()));
    }

    private double length(BoxSide side) {
        return side.along(new Vec(boundary.width(), boundary.height()));
    }

    /** For each stretch, the least of any stretch's cost plus the way there at a rate. */
    private double[] spread(double[] costs, double rate) {
        double[] least = costs.clone();
        for (int i = 1; i < least.length; i++) {
            least[i] = Math.min(least[i], least[i - 1] + rate * stretch);
        }
        for (int i = least.length - 2; i >= 0; i--) {
            least[i] = Math.min(least[i], least[i + 1] + rate * stretch);
        }
        return least;
    }

    /** Whether the via that a track needs to get to a layer that it may leave on is part of the estimate. */
    boolean countsVias() {
        return tables != null;
    }

    double from(int layer, double x, double y) {
        double least = Goal.NEVER;
        for (int i = 0; i < sides.length; i++) {
            double cost = sides[i].depth(boundary, x, y);
            if (tables != null) {
                Table table = tables[layer < tables.length ? layer : 0][i];
                int at = (int)
                        (((sides[i] == BoxSide.LEFT || sides[i] == BoxSide.RIGHT ? y : x) - table.start) / stretch);
                at = at < 0 ? 0 : Math.min(at, table.mostlyOut.length - 1);
                double out = cost + table.mostlyOut[at];
                double aside = DIAGONAL_EXCESS * cost + table.mostlyAside[at];
                cost = (out > aside ? out : aside) - stretch / 2;
            }
            least = cost < least ? cost : least;
        }
        if (exit.isSlot()) {
            double along = sides[0].along(new Vec(x, y));
            double aside = Math.max(0, Math.max(exit.from() - along, along - exit.to()));
            return Math.sqrt(least * least + aside * aside);
        }
        return least > 0 ? least : 0;
    }

    private record Table(double start, double[] mostlyOut, double[] mostlyAside) {}
}
