package org.fanflow.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.predictor.internal.training.GridText;

/** Times what a user waits for: {@code ./fanflow route}, from the JVM's start to the written JSON. */
final class Launcher {
    private static final int RUNS = 3;
    private static final int PINS_LEFT = 3;

    private Launcher() {}

    /** The median wall time. */
    static double time(GridNetwork grid, Path folder) throws IOException, InterruptedException {
        Path input = folder.resolve("pins.grid");
        Files.write(input, GridText.of(grid));
        ProcessBuilder route = new ProcessBuilder(
                        System.getProperty("fanflow.launcher"), "route", input.toString(), "-o", input + ".json")
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.INHERIT);
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            int status = route.start().waitFor();
            seconds[run] = (System.nanoTime() - start) / 1e9;
            if (status != 0 && status != PINS_LEFT) {
                throw new IOException("fanflow failed with status " + status);
            }
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }
}
