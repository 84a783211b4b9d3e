package org.fanflow.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fanflow.flow.Dimacs;
import org.fanflow.flow.Network;

/**
 * Another solver, in a process of its own. It reads DIMACS, and prints the cost and its solver's processor time, or
 * nothing if that passes the limit in its last argument.
 */
record Peer(String name, List<String> command) {
    static Peer orTools() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new Peer(
                "OR-Tools", List.of(java, "-cp", System.getProperty("java.class.path"), OrTools.class.getName()));
    }

    /** Compiles the driver in {@code folder}. There are no peers if g++ or LEMON is not installed. */
    static List<Peer> lemon(List<String> algorithms, Path folder) throws InterruptedException {
        String source = folder.resolve("lemon.cpp").toString();
        String program = folder.resolve("lemon").toString();
        try (InputStream in = Objects.requireNonNull(Peer.class.getResourceAsStream("lemon.cpp"))) {
            Files.copy(in, Path.of(source));
            Process compiler = new ProcessBuilder(
                            "g++", "-O3", "-march=native", "-std=c++17", "-w", source, "-o", program, "-llemon")
                    .redirectError(Redirect.DISCARD)
                    .start();
            if (compiler.waitFor() != 0) {
                return List.of();
            }
        } catch (IOException noCompiler) {
            return List.of();
        }
        return algorithms.stream()
                .map(algorithm -> new Peer("LEMON " + algorithm, List.of(program, algorithm)))
                .toList();
    }

    double time(SplitNetwork problem, int limit) throws IOException, InterruptedException {
        return time(problem.network(), problem.optimum(), limit);
    }

    /** The solver's seconds, or infinity if it ran out of them. */
    double time(Network network, long optimum, int limit) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(command);
        words.add(Integer.toString(limit));
        Process process =
                new ProcessBuilder(words).redirectError(Redirect.INHERIT).start();
        try (OutputStream out = process.getOutputStream()) {
            Dimacs.write(network, out);
        }
        String[] answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII)
                .strip()
                .split(" ");
        if (process.waitFor() != 0) {
            throw new IOException(name + " failed with status " + process.exitValue());
        }
        if (answer.length < 2) {
            return Double.POSITIVE_INFINITY;
        }
        if (Long.parseLong(answer[0]) != optimum) {
            throw new IllegalStateException(name + " finds " + answer[0] + ", and fanflow " + optimum);
        }
        return Double.parseDouble(answer[1]);
    }
}
