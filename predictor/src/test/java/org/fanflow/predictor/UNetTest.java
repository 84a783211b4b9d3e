package org.fanflow.predictor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.fanflow.flow.Solver;
import org.fanflow.flow.grid.GridCertificate;
import org.fanflow.flow.grid.GridFlow;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.flow.grid.GridSolver;
import org.fanflow.predictor.internal.Architecture;
import org.fanflow.predictor.internal.ModelFile;
import org.fanflow.predictor.internal.training.Family;
import org.junit.jupiter.api.Test;

class UNetTest {
    private static final long UNSEEN = 2_000_000;

    @Test
    void theShippedNetworkPredictsBetterThanTheDistance() {
        double learned = 0;
        double plain = 0;
        for (long seed = UNSEEN; seed < UNSEEN + 8; seed++) {
            GridNetwork grid = Family.MIXED.draw(seed, 240, 220, 0);
            int[] optimal = GridSolver.by(Solver.PRIMAL_DUAL).solve(grid).prices();
            int[] predicted = UNet.shipped().predict(grid);
            int[] distances = GridSolver.distances(grid);
            for (int point = 0; point < grid.size(); point++) {
                if (distances[point] >= 0) {
                    learned += Math.pow(predicted[point] - optimal[point], 2);
                    plain += Math.pow(distances[point] - optimal[point], 2);
                }
            }
        }
        assertThat(learned).isLessThan(plain / 2);
    }

    @Test
    void everyKindAndShapeOfGridCanBePredictedAndSolved() {
        int[][] sizes = {{1, 1}, {1, 70}, {300, 2}, {3, 3}, {46, 46}, {47, 93}};
        UNet network = UNet.shipped();
        for (Family family : Family.values()) {
            for (int[] size : sizes) {
                GridNetwork grid = family.draw(UNSEEN, size[0], size[1], 0);
                GridFlow flow = GridSolver.by(Solver.RELAX)
                        .predicting(network.predict(grid))
                        .solve(grid);
                GridCertificate.check(flow);
                assertThat(flow.length())
                        .isEqualTo(GridSolver.by(Solver.PRIMAL_DUAL).solve(grid).length());
            }
        }
    }

    @Test
    void aModelFileKeepsItsWeightsAndNoticesDamage() throws IOException {
        float[] weights = Architecture.initialWeights(new Random(1));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFile.write(weights, out);
        byte[] bytes = out.toByteArray();
        assertThat(bytes.length).isLessThan(1_000_000);
        assertThat(ModelFile.read(new ByteArrayInputStream(bytes))).isEqualTo(weights);
        assertRefused(Arrays.copyOf(bytes, 1000), "damaged");
        bytes[1000] ^= 1;
        assertRefused(bytes, "damaged");
        bytes[ModelFile.MAGIC.length()] = '2';
        assertRefused(bytes, "fanflow unet 1");
        weights[7] = Float.NaN;
        assertThatIllegalStateException().isThrownBy(() -> ModelFile.write(weights, out));
    }

    private static void assertRefused(byte[] bytes, String cause) {
        assertThatIOException()
                .isThrownBy(() -> UNet.read(new ByteArrayInputStream(bytes)))
                .withMessageContaining(cause);
    }
}
