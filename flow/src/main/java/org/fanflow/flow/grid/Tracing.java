package org.fanflow.flow.grid;

import static org.fanflow.flow.grid.Assignment.ABSENT;
import static org.fanflow.flow.grid.Assignment.GIVEN_UP;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Reads the wires and prices out of a solved {@link Assignment}. */
final class Tracing {
    private Tracing() {}

    static GridFlow flow(Assignment state) {
        List<int[]> wires = new ArrayList<>();
        IntArrayList crowdedOut = new IntArrayList();
        IntArrayList enclosed = new IntArrayList();
        for (int pin : state.network.pins()) {
            switch (state.held[state.cell(pin)]) {
                case ABSENT -> enclosed.add(pin);
                case GIVEN_UP -> crowdedOut.add(pin);
                default -> wires.add(corners(state, state.cell(pin)));
            }
        }
        return new GridFlow(
                state.network,
                wires,
                crowdedOut.toIntArray(),
                enclosed.toIntArray(),
                state.pointPrices(state.penalty),
                state.penalty);
    }

    private static int[] corners(Assignment state, int pin) {
        IntArrayList corners = new IntArrayList();
        int cell = pin;
        while (!state.isExit(cell + state.offset[state.held[cell]])) {
            corners.add(state.point(cell));
            cell = endOfRun(state, cell);
        }
        corners.add(state.point(cell));
        return corners.toIntArray();
    }

    /** Follows a wire until it turns or is about to leave the grid. */
    private static int endOfRun(Assignment state, int start) {
        int move = state.held[start];
        int step = state.offset[move];
        int cell = start + step;
        while (state.held[cell] == move && state.held[cell + step] != ABSENT) {
            cell += step;
        }
        return cell;
    }
}
