package org.fanflow.router.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** German writes a decimal comma, Turkish has two letters i, and Arabic has digits of its own. */
class LocaleTest {
    private static final String SAMPLES = "../designs/src/test/resources/samples/";
    private static final String TIMINGS = "\"seconds\": ?(\\{[^}]*}|[\\d.E-]+)|\\d[\\d.]* m?s\\b";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            route @nine.grid                                                   | a.json a.svg
            route @board.kicad_pcb --constraints @board.constraints --via 18MIL | a.json a.svg a.pdf a.KICAD_PCB a.dsn
            route @four.kicad_mod                                              | a.json a.kicad_pcb
            route @board.dsn                                                   | a.json a.ses a.dsn
            route @pins.csv                                                    | a.json a.kicad_pcb
            route @chip.ewd                                                    | a.json a.csv a.dxf
            route @device.svg                                                  | a.json
            route @balls.json                                                  | a.json
            route @chip.json                                                   | a.json
            route @valve.parchmint.json                                        | a.parchmint.json a.svg
            solve @ship.min                                                    | a.sol
            learn @ship.min --noise 0.1                                        | a.duals
            """)
    void printsAndWritesTheSameInEveryLocale(String command, String outputs) throws IOException {
        List<String> words =
                new ArrayList<>(List.of(command.replace("@", SAMPLES).split(" ")));
        for (String output : outputs.split(" ")) {
            words.addAll(List.of("-o", folder.resolve(output).toString()));
        }
        Locale usual = Locale.getDefault();
        try {
            String plain = run(Locale.ROOT, words);
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                assertThat(run(Locale.forLanguageTag(tag), words)).as(tag).isEqualTo(plain);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    /** What the command printed, then the files that it wrote. */
    private String run(Locale locale, List<String> words) throws IOException {
        Locale.setDefault(locale);
        StringWriter all = new StringWriter();
        int status = Main.run(new PrintWriter(all), new PrintWriter(all), words.toArray(String[]::new));
        assertThat(status).as(all.toString()).isIn(Exit.DONE, Exit.INCOMPLETE);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                all.write(Files.readString(file, ISO_8859_1));
                Files.delete(file);
            }
        }
        return all.toString().replaceAll(TIMINGS, "");
    }
}
