package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles the manual's Java examples and runs them as a caller would: in a JVM of their own, with neither picocli nor
 * DJL. What they take for granted is in the resource {@code Manual.java.txt}.
 */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?ms)^```java\\R(.*?)^```");

    /** A statement with nothing but a number as its comment claims that value. */
    private static final Pattern CLAIM = Pattern.compile("(?m)^([\\w.()]+); +// (\\d+)$");

    private static final List<String> NETS =
            List.of("CLK_T", "CLK_C", "ADC_1", "DQ0", "DQ1", "DQ10", "Сброс", "時計", "N");

    @TempDir
    Path folder;

    @TempDir
    Path home;

    @Test
    void theExamplesRunAndTheLibraryLeavesNoTrace() throws IOException, InterruptedException {
        Files.move(
                new TestBoard()
                        .grid(3, (row, column) -> NETS.get(3 * row + column))
                        .write(folder),
                folder.resolve("board.kicad_pcb"));
        List<String> examples = examples();
        compile(examples);

        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.home=" + home,
                        "-Djava.io.tmpdir=" + home,
                        "-cp",
                        callersClassPath(),
                        "Manual")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(examples).hasSizeGreaterThan(10);
        assertThat(run.inputReader().lines().filter(line -> !line.matches("(NOTE: )?Picked up .*")))
                .containsExactly("all ran");
        assertThat(run.waitFor()).isZero();
        assertThat(folder.resolve("review.pdf")).isNotEmptyFile();
        assertThat(home).isEmptyDirectory();
    }

    private static List<String> examples() throws IOException {
        List<String> examples = new ArrayList<>();
        try (Stream<Path> docs =
                Files.list(Path.of("..", "docs")).filter(page -> page.toString().endsWith(".md"))) {
            for (Path page : Stream.concat(Stream.of(Path.of("..", "README.md")), docs.sorted())
                    .toList()) {
                for (Matcher example = EXAMPLE.matcher(Files.readString(page)); example.find(); ) {
                    String code = CLAIM.matcher(example.group(1)).replaceAll("claim($1, $2);");
                    examples.add("example(\"" + page.getFileName() + "\", () -> {\n" + code + "});\n");
                }
            }
        }
        return examples;
    }

    private void compile(List<String> examples) throws IOException {
        String frame = Files.readString(Path.of("src", "test", "resources", "Manual.java.txt"));
        Path source =
                Files.writeString(folder.resolve("Manual.java"), frame.replace("EXAMPLES", String.join("", examples)));
        ByteArrayOutputStream faults = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        faults,
                        faults,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        callersClassPath(),
                        source.toString());
        assertThat(status).as("%s", faults).isZero();
    }

    private String callersClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*[/\\\\](picocli|djl|slf4j|jackson-databind|test-classes)\\b.*"))
                .collect(Collectors.joining(File.pathSeparator, folder + File.pathSeparator, ""));
    }
}
