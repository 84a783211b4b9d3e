package org.fanflow.router.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.fanflow.designs.Layout;
import org.fanflow.output.Outputs;

/** Routes inputs one after another. One that fails is reported, and the rest go on. */
final class Batch {
    private static final List<Integer> BEST_TO_WORST = List.of(Exit.DONE, Exit.INCOMPLETE, Exit.BAD_INPUT, Exit.FAULT);

    private final boolean json;
    private final PrintWriter out;
    private final PrintWriter err;
    private final StringJoiner results = new StringJoiner(",\n", "{\"version\": 1, \"results\": [\n", "\n]}");

    Batch(boolean json, PrintWriter out, PrintWriter err) {
        this.json = json;
        this.out = out;
        this.err = err;
    }

    /** Returns the worst of the inputs' exit statuses. */
    int run(List<Path> inputs, Function<Path, Layout> job) {
        int[] counts = new int[BEST_TO_WORST.size()];
        int worst = 0;
        for (Path input : inputs) {
            int rank = BEST_TO_WORST.indexOf(run(input, job));
            counts[rank]++;
            worst = Math.max(worst, rank);
        }
        out.println(
                json
                        ? results.toString()
                        : counts[0] + " done, " + counts[1] + " with pins left, " + (counts[2] + counts[3])
                                + " failed");
        return BEST_TO_WORST.get(worst);
    }

    private int run(Path input, Function<Path, Layout> job) {
        try {
            Layout layout = job.apply(input);
            if (json) {
                add(input, Exit.after(layout), "summary", Outputs.summaryJson(layout));
            } else {
                Report.print(layout, out);
                out.println();
                out.flush();
            }
            return Exit.after(layout);
        } catch (RuntimeException | OutOfMemoryError fault) {
            Failure failure = Failure.of(fault);
            add(input, failure.status(), "error", quoted(failure.message()));
            return new Failure(failure.status(), about(input, failure.message())).print(err);
        }
    }

    /** Begins a message with the input's whole path, once. */
    private static String about(Path input, String message) {
        if (message.startsWith(input.toString())) {
            return message;
        }
        String name = input.getFileName() + ": ";
        return input + ": " + (message.startsWith(name) ? message.substring(name.length()) : message);
    }

    private void add(Path input, int status, String field, String value) {
        results.add("{\"input\": " + quoted(input.toString()) + ", \"exit\": " + status + ", " + quoted(field) + ": "
                + value + "}");
    }

    private static String quoted(String text) {
        return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
