package org.fanflow.router.internal.grid;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.fanflow.designs.DesignException;
import org.fanflow.flow.Solver;
import org.fanflow.flow.grid.GridFlow;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.flow.grid.GridSolver;
import org.fanflow.flow.grid.PriceFile;
import org.fanflow.predictor.UNet;
import org.fanflow.predictor.internal.ModelFile;
import org.fanflow.router.internal.Effort;
import org.jspecify.annotations.Nullable;

/**
 * A solver with its start. Whichever of the two the user leaves open is chosen to suit the other.
 *
 * @param predictor a name, or a file's name without its folder
 * @param predicted null for a cold start
 */
record Method(Solver kind, String predictor, int @Nullable [] predicted, GridSolver solver) {
    static final String NETWORK = "unet";
    private static final String COLD = "none";

    static Method choose(GridNetwork network, Effort effort) {
        Solver asked = effort.solver();
        if (asked != null && !GridSolver.solvers().contains(asked)) {
            throw new DesignException(
                    "the solver " + asked.label() + " is not for grids; give relax or primal-dual, or leave it out");
        }
        String name = Objects.requireNonNullElse(effort.predictor(), effort.solver() == Solver.RELAX ? NETWORK : COLD);
        return switch (name) {
            case COLD -> cold(effort);
            case "distance" -> warm(effort, name, GridSolver.distances(network));
            case NETWORK -> warm(effort, name, UNet.shipped().predict(network));
            default -> fromFile(network, effort, file(name));
        };
    }

    private static Method cold(Effort effort) {
        Solver kind = Objects.requireNonNullElse(effort.solver(), Solver.PRIMAL_DUAL);
        return new Method(kind, COLD, null, GridSolver.by(kind));
    }

    private static Method warm(Effort effort, String name, int[] prices) {
        Solver kind = Objects.requireNonNullElse(effort.solver(), Solver.RELAX);
        return new Method(kind, name, prices, GridSolver.by(kind).predicting(prices));
    }

    private static OwnFile file(String name) {
        String unknown = "there is no predictor '" + name + "'; give unet, distance, none, a model or saved prices";
        try {
            if (!Files.isRegularFile(Path.of(name))) {
                throw new DesignException(unknown);
            }
            return new OwnFile(Path.of(name));
        } catch (InvalidPathException e) {
            throw new DesignException(unknown, e);
        }
    }

    private static Method fromFile(GridNetwork network, Effort effort, OwnFile file) {
        String name = String.valueOf(file.path().getFileName());
        if (file.startsWith(ModelFile.MAGIC)) {
            return warm(effort, name, file.read(UNet::read).predict(network));
        }
        if (!file.startsWith(PriceFile.MAGIC)) {
            throw new DesignException(
                    file.path() + ": this is neither a model from 'fanflow train' nor prices from --save-prices");
        }
        GridFlow earlier = file.read(PriceFile::read);
        if (!size(earlier.network()).equals(size(network))) {
            throw new DesignException(file.path() + ": these prices are for a grid of " + size(earlier.network())
                    + ", not " + size(network));
        }
        Solver kind = Objects.requireNonNullElse(effort.solver(), Solver.PRIMAL_DUAL);
        return new Method(kind, name, earlier.prices(), GridSolver.by(kind).resuming(earlier));
    }

    private static String size(GridNetwork network) {
        return network.width() + " x " + network.height();
    }
}
