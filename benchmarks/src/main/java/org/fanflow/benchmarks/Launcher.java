package org.fanflow.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The wall time of {@code ./fanflow route}, in seconds.
 *
 * @param solving the prediction and the solve, as the command reports them
 * @param whole from the launcher's start to the written JSON
 */
record Launcher(double solving, double whole) {
    private static final int PINS_LEFT = 3;
    private static final Pattern SOLVING = Pattern.compile("\"(?:predict|solve)\": *([\\d.]+)");

    static Launcher time(Path input, List<String> options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("fanflow.launcher"), "route", input.toString(), "--json", "-o", input + ".json"));
        command.addAll(options);
        long start = System.nanoTime();
        Process route =
                new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
        String summary = new String(route.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int status = route.waitFor();
        double whole = (System.nanoTime() - start) / 1e9;
        if (status != 0 && status != PINS_LEFT) {
            throw new IOException("fanflow failed on " + input);
        }
        return new Launcher(
                SOLVING.matcher(summary)
                        .results()
                        .mapToDouble(seconds -> Double.parseDouble(seconds.group(1)))
                        .sum(),
                whole);
    }
}
