package org.fanflow.predictor.internal.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.predictor.UNet;
import org.fanflow.predictor.internal.Architecture;
import org.fanflow.predictor.internal.ModelFile;
import org.fanflow.predictor.internal.PlainLayers;
import org.fanflow.predictor.internal.ReducedGrid;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrainingTest {
    private static final List<Example> EXAMPLES = LongStream.range(0, 3)
            .mapToObj(seed -> new Example(Family.CLUSTERED.draw(seed, 90, 80, 220), true))
            .toList();

    @BeforeAll
    static void configureTheEngine() {
        Training.keepOffline();
        Training.useThreads(1);
    }

    @Test
    void plainJavaAgreesWithDjlOnTheShippedWeights() throws IOException {
        float[] weights;
        try (InputStream in = UNet.class.getResourceAsStream("unet.model")) {
            weights = ModelFile.read(in);
        }
        GridNetwork grid = Family.CLUSTERED.draw(5, 130, 100, 300);
        float[] plain = Architecture.run(new PlainLayers(weights), new ReducedGrid(grid).features())
                .channels()[0];
        float[] byDjl = new Torch().predict(weights, new Example(grid, false).turned(0));
        assertThat(plain).containsExactly(byDjl, within(1e-3f));
        assertThat(IntStream.range(0, plain.length).filter(cell -> Math.abs(plain[cell]) > 0.05f))
                .as("cells with a correction")
                .hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @EnumSource
    void everyLossFalls(Loss loss) {
        Checkpoint state = new Checkpoint("test", 1);
        Training training = new Training(EXAMPLES, loss, 1);
        float first = training.advance(state, 8).training();
        for (int epoch = 1; epoch < 7; epoch++) {
            training.advance(state, 8);
        }
        assertThat(training.advance(state, 8).training()).isLessThan(first);
    }

    @Test
    void aResumedRunGoesOnAsAnUnbrokenOne() throws IOException {
        Checkpoint unbroken = new Checkpoint("test", 1);
        Training training = new Training(EXAMPLES, Loss.LOW, 1);
        training.advance(unbroken, 2);
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        unbroken.write(saved);
        training.advance(unbroken, 2);
        Checkpoint resumed = Checkpoint.read(new ByteArrayInputStream(saved.toByteArray()));
        new Training(EXAMPLES, Loss.LOW, 1).advance(resumed, 2);
        assertThat(resumed.weights()).isEqualTo(unbroken.weights());
        assertThat(resumed.epochs()).isEqualTo(unbroken.epochs());
    }
}
