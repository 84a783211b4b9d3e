package org.fanflow.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Timer;
import java.util.TimerTask;

/** OR-Tools as a {@link Peer}'s process. Its native solver cannot be interrupted, so at the limit the JVM exits. */
public final class OrTools {
    private OrTools() {}

    public static void main(String[] args) throws IOException {
        Loader.loadNativeLibraries();
        MinCostFlow problem = read(
                new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII))));
        Thread solving = Thread.currentThread();
        double start = Timing.threadSeconds(solving);
        TimerTask watchdog = new TimerTask() {
            @Override
            public void run() {
                if (Timing.threadSeconds(solving) - start > Integer.parseInt(args[0])) {
                    System.exit(0);
                }
            }
        };
        new Timer(true).schedule(watchdog, 0, 100);
        if (problem.solve() != MinCostFlow.Status.OPTIMAL) {
            System.exit(1);
        }
        System.out.println(problem.getOptimalCost() + " " + (Timing.threadSeconds(solving) - start));
    }

    private static MinCostFlow read(StreamTokenizer in) throws IOException {
        MinCostFlow problem = new MinCostFlow();
        while (in.nextToken() != StreamTokenizer.TT_EOF) {
            if ("n".equals(in.sval)) {
                problem.setNodeSupply(number(in) - 1, number(in));
            } else if ("a".equals(in.sval)) {
                int[] arc = {number(in), number(in), number(in), number(in), number(in)};
                problem.addArcWithCapacityAndUnitCost(arc[0] - 1, arc[1] - 1, arc[3], arc[4]);
            }
        }
        return problem;
    }

    private static int number(StreamTokenizer in) throws IOException {
        in.nextToken();
        return (int) in.nval;
    }
}
