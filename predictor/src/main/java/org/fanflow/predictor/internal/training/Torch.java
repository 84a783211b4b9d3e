package org.fanflow.predictor.internal.training;

import static org.fanflow.predictor.internal.ReducedGrid.CHANNELS;
import static org.fanflow.predictor.internal.ReducedGrid.SIDE;

import ai.djl.engine.Engine;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Activation;
import ai.djl.training.GradientCollector;
import org.fanflow.predictor.internal.Architecture;
import org.fanflow.predictor.internal.ReducedGrid;

/** Losses and their gradients, by DJL on PyTorch. Weights and batches stay in Java arrays between calls. */
final class Torch {
    private static final float OVERSHOOT_WEIGHT = 4;

    private final Engine engine;

    /** Call {@link Training#keepOffline} first. */
    Torch() {
        engine = Engine.getEngine("PyTorch");
    }

    /** A loss, and its derivative by each weight. */
    record Gradient(float loss, float[] slopes) {}

    Gradient gradient(float[] weights, float[] batch, Loss loss) {
        try (NDManager arrays = engine.newBaseManager();
                GradientCollector collector = engine.newGradientCollector()) {
            NDArray variables = arrays.create(weights);
            variables.setRequiresGradient(true);
            NDArray examples = examples(arrays, batch);
            NDArray value = loss(loss, predict(variables, examples), examples);
            collector.backward(value);
            return new Gradient(value.getFloat(), variables.getGradient().toFloatArray());
        }
    }

    float loss(float[] weights, float[] batch, Loss loss) {
        try (NDManager arrays = engine.newBaseManager()) {
            NDArray examples = examples(arrays, batch);
            return loss(loss, predict(arrays.create(weights), examples), examples)
                    .getFloat();
        }
    }

    /** The network's output for each example of a batch, one after the other. */
    float[] predict(float[] weights, float[] batch) {
        try (NDManager arrays = engine.newBaseManager()) {
            return predict(arrays.create(weights), examples(arrays, batch)).toFloatArray();
        }
    }

    private static NDArray examples(NDManager arrays, float[] batch) {
        int count = batch.length / (Example.PLANES * ReducedGrid.AREA);
        return arrays.create(batch, new Shape(count, Example.PLANES, SIDE, SIDE));
    }

    private static NDArray predict(NDArray weights, NDArray examples) {
        return Architecture.run(new TorchLayers(weights), examples.get(":, :{}", CHANNELS))
                .reshape(-1, SIDE, SIDE);
    }

    private static NDArray loss(Loss loss, NDArray excess, NDArray examples) {
        NDArray total = loss == Loss.GAP
                ? dualObjective(excess, examples).neg()
                : squaredError(excess, examples, loss == Loss.LOW ? OVERSHOOT_WEIGHT : 1);
        return total.div(examples.size(0));
    }

    private static NDArray squaredError(NDArray excess, NDArray examples, float overshootWeight) {
        NDArray error = excess.sub(plane(examples, Example.LABEL));
        NDArray extra = Activation.relu(error).square().mul(overshootWeight - 1);
        return error.square().add(extra).mul(plane(examples, Example.WEIGHT)).sum();
    }

    /**
     * The certificate's bound on cells, for each pin: the pins' prices, with a penalty of 1, less the tolls that arise
     * where the price falls faster than a wire pays for.
     */
    private static NDArray dualObjective(NDArray excess, NDArray examples) {
        NDArray room = plane(examples, Example.ROOM);
        NDArray price = excess.mul(room.sign()).add(plane(examples, Example.BASE));
        NDArray wayOn = window(price, 0, 1)
                .minimum(window(price, 2, 1))
                .minimum(window(price, 1, 0).minimum(window(price, 1, 2)))
                .add(window(plane(examples, Example.CROSSING), 1, 1));
        NDArray tolls = Activation.relu(window(price, 1, 1).sub(wayOn)).mul(window(room, 1, 1));
        return price.minimum(1).mul(plane(examples, Example.PINS)).sum().sub(tolls.sum());
    }

    private static NDArray plane(NDArray examples, int index) {
        return examples.get(":, {}", index);
    }

    /** As many cells as lie within the margin, from this row and column. */
    private static NDArray window(NDArray planes, int row, int column) {
        return planes.get(":, {}:{}, {}:{}", row, row + SIDE - 2, column, column + SIDE - 2);
    }
}
