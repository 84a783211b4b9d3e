package org.fanflow.router.internal.grid;

import java.util.Objects;
import org.fanflow.designs.DesignException;
import org.fanflow.flow.Solver;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.flow.grid.GridSolver;
import org.fanflow.router.internal.Effort;

/** A solver with its start, and the names of both. */
record Method(Solver kind, String predictor, GridSolver solver) {
    static Method choose(GridNetwork network, Effort effort) {
        String name = Objects.requireNonNullElse(effort.predictor(), "none");
        Solver kind =
                Objects.requireNonNullElse(effort.solver(), name.equals("none") ? Solver.PRIMAL_DUAL : Solver.RELAX);
        return switch (name) {
            case "none" -> new Method(kind, name, GridSolver.by(kind));
            case "distance" -> new Method(kind, name, GridSolver.by(kind).predicting(GridSolver.distances(network)));
            default -> throw new DesignException("there is no predictor '" + name + "'; grids take distance or none");
        };
    }
}
