package org.fanflow.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.predictor.internal.training.GridText;

/** Times all of {@code ./fanflow route}, from the launcher's start to the written JSON. */
final class Launcher {
    private static final int RUNS = 3;

    /** Status 3 only says that pins are left. {@code times} prints the processor time of the shell and its children. */
    private static final String SCRIPT = "\"$0\" route \"$1\" -o \"$1.json\" >/dev/null || [ $? = 3 ] && times";

    private static final Pattern TIME = Pattern.compile("(\\d+)m([\\d.,]+)s");

    private Launcher() {}

    /** The median processor time, with that of all threads added up. */
    static double time(GridNetwork grid, Path folder) throws IOException, InterruptedException {
        Path input = folder.resolve("pins.grid");
        Files.write(input, GridText.of(grid));
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            seconds[run] = time(input);
        }
        Arrays.sort(seconds);
        return seconds[RUNS / 2];
    }

    private static double time(Path input) throws IOException, InterruptedException {
        Process route = new ProcessBuilder("sh", "-c", SCRIPT, System.getProperty("fanflow.launcher"), input.toString())
                .redirectError(Redirect.INHERIT)
                .start();
        String times = new String(route.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
        if (route.waitFor() != 0) {
            throw new IOException("fanflow failed on " + input);
        }
        return TIME.matcher(times)
                .results()
                .mapToDouble(time -> 60 * Integer.parseInt(time.group(1))
                        + Double.parseDouble(time.group(2).replace(',', '.')))
                .sum();
    }
}
