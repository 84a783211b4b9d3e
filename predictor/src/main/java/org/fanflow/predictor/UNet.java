package org.fanflow.predictor;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.predictor.internal.Architecture;
import org.fanflow.predictor.internal.ModelFile;
import org.fanflow.predictor.internal.PlainLayers;
import org.fanflow.predictor.internal.ReducedGrid;

/**
 * A trained network that predicts a grid's prices. It runs in plain Java, is immutable, and threads may share it.
 *
 * <pre>{@code
 * GridFlow flow = GridSolver.by(Solver.RELAX).predicting(UNet.shipped().predict(network)).solve(network);
 * }</pre>
 */
public final class UNet {
    private final float[] weights;

    private UNet(float[] weights) {
        this.weights = weights;
    }

    /** The network that comes with fanflow. */
    public static UNet shipped() {
        try (InputStream in = UNet.class.getResourceAsStream("unet.model")) {
            return read(Objects.requireNonNull(in, "the jar has no unet.model"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a model that {@code fanflow train} wrote, and leaves {@code in} open.
     *
     * @throws IOException with the cause as its message, if the bytes are no model of this version
     */
    public static UNet read(InputStream in) throws IOException {
        return new UNet(ModelFile.read(in));
    }

    /**
     * A price for each free point, and at the pins the penalty. It solves a scale model of the grid, and the network
     * corrects the model's prices.
     */
    public int[] predict(GridNetwork network) {
        ReducedGrid reduced = new ReducedGrid(network);
        return reduced.prices(
                Architecture.run(new PlainLayers(weights), reduced.features()).channels()[0]);
    }
}
