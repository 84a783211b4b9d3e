package org.fanflow.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fanflow.flow.Solver;
import org.fanflow.flow.grid.GridFlow;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.flow.grid.GridSolver;
import org.fanflow.predictor.UNet;
import org.fanflow.predictor.internal.training.Family;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The paper's escape table, in Markdown. */
@Command(name = "table", description = "Time every solver on the paper's ten sizes.", sortOptions = false)
final class EscapeTable implements Callable<Integer> {
    /** A peer that runs out of time on so many sizes in a row is spared the rest. */
    private static final int STRIKES = 2;

    @Option(names = "--kind", description = "The kind of grid: ${COMPLETION-CANDIDATES}.")
    private Family family = Family.UNIFORM;

    @Option(names = "--sizes", description = "How many of the ten sizes.")
    private int sizes = PaperSize.ALL.size();

    @Option(names = "--seed", description = "The first grid's seed.")
    private long seed = PaperSize.UNSEEN_SEED;

    @Option(names = "--limit", description = "A peer's seconds for one grid; 0 leaves the peers out.")
    private int limit = 120;

    @Option(names = "--lemon", split = ",", description = "LEMON's algorithms: capacity, cost, simplex.")
    private List<String> algorithms = List.of("capacity");

    @Option(names = "--model", description = "A network to use instead of the shipped one.")
    private @Nullable Path model;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!List.of("capacity", "cost", "simplex").containsAll(algorithms)) {
            System.err.println("LEMON's algorithms are capacity, cost and simplex, not " + algorithms);
            return 2;
        }
        Path folder = Files.createTempDirectory("fanflow-benchmarks");
        try {
            print(network(), peers(folder), folder);
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(folder);
        }
        return 0;
    }

    private UNet network() throws IOException {
        if (model == null) {
            return UNet.shipped();
        }
        try (InputStream in = Files.newInputStream(model)) {
            return UNet.read(in);
        }
    }

    private List<Peer> peers(Path folder) throws InterruptedException {
        List<Peer> peers = new ArrayList<>();
        if (limit > 0) {
            peers.add(Peer.orTools());
            if (!peers.addAll(Peer.lemon(algorithms, folder))) {
                System.err.println("LEMON is left out: it needs g++ and liblemon-dev");
            }
        }
        return peers;
    }

    private void print(UNet network, List<Peer> peers, Path folder) throws IOException, InterruptedException {
        List<String> columns =
                new ArrayList<>(List.of("relax", "relax, unet", "primal-dual", "primal-dual, unet", "command"));
        peers.forEach(peer -> columns.add(peer.name()));
        System.out.println("| grid | escaped | " + String.join(" | ", columns) + " |");
        System.out.println("|---|" + "---:|".repeat(columns.size() + 1));
        // Once unrecorded, so that the first row does not pay for the JIT.
        solve(PaperSize.ALL.get(0).draw(family, seed - 1), network);
        List<List<Double>> rows = new ArrayList<>();
        int[] strikes = new int[peers.size()];
        for (PaperSize size : PaperSize.ALL.stream().limit(sizes).toList()) {
            GridNetwork grid = size.draw(family, seed);
            List<Timing> timings = solve(grid, network);
            List<Double> row =
                    new ArrayList<>(timings.stream().map(Timing::seconds).toList());
            row.add(Launcher.time(grid, folder));
            GridFlow flow = timings.get(0).flow();
            for (int i = 0; i < peers.size(); i++) {
                double seconds =
                        strikes[i] == STRIKES ? Double.NaN : peers.get(i).time(SplitNetwork.of(flow), limit);
                strikes[i] = Double.isFinite(seconds) ? 0 : Math.min(STRIKES, strikes[i] + 1);
                row.add(seconds);
            }
            rows.add(row);
            System.out.println(
                    "| " + size.width() + " × " + size.height() + " | " + flow.escaped() + " of " + size.pins() + " | "
                            + String.join(" | ", row.stream().map(this::cell).toList()) + " |");
        }
        System.out.println();
        printRatio(rows, columns, 0, 1);
        printRatio(rows, columns, 1, 2);
        for (int peer = 5; peer < columns.size(); peer++) {
            printRatio(rows, columns, peer, 4);
        }
    }

    private static List<Timing> solve(GridNetwork grid, UNet network) {
        List<Timing> timings = new ArrayList<>();
        for (Solver solver : List.of(Solver.RELAX, Solver.PRIMAL_DUAL)) {
            timings.add(Timing.of(() -> GridSolver.by(solver).solve(grid)));
            timings.add(Timing.of(() ->
                    GridSolver.by(solver).predicting(network.predict(grid)).solve(grid)));
        }
        return timings;
    }

    private String cell(double seconds) {
        return Double.isNaN(seconds)
                ? "not run"
                : Double.isInfinite(seconds) ? "> " + limit : String.format(Locale.ROOT, "%.2f", seconds);
    }

    private static void printRatio(List<List<Double>> rows, List<String> columns, int over, int under) {
        double[] logs = rows.stream()
                .mapToDouble(row -> Math.log(row.get(over) / row.get(under)))
                .filter(Double::isFinite)
                .toArray();
        if (logs.length > 0) {
            double mean = Math.exp(Arrays.stream(logs).sum() / logs.length);
            System.out.printf(
                    Locale.ROOT,
                    "%s / %s: %.2f, the geometric mean over %d grids%n",
                    columns.get(over),
                    columns.get(under),
                    mean,
                    logs.length);
        }
    }
}
