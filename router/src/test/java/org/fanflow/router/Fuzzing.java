package org.fanflow.router;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Jazzer's target, which {@code router/fuzz} starts. */
public final class Fuzzing {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final List<String> EDGES = List.of(
            "0",
            "0",
            "1",
            "-1",
            "2",
            "0.000001",
            "1e-300",
            "0.5",
            "90",
            "180",
            "360",
            "99999",
            "-99999",
            "99999999",
            "2147483647",
            "1e300");
    private static final int ODD_SEEDS = 300;

    private static Parser parser;
    private static Path folder;

    private Fuzzing() {}

    /** With no arguments, lists the parsers. With a parser and its folder, writes its seeds there. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            for (Parser one : Parser.values()) {
                System.out.println(one.name().toLowerCase(Locale.ROOT));
            }
            return;
        }
        fuzzerInitialize(arguments);
        Path corpus = Files.createDirectories(folder.resolve("corpus"));
        byte[] seed = parser.seed(folder);
        Files.write(corpus.resolve("sound"), seed);
        Random random = new Random(1);
        for (int i = 0; i < ODD_SEEDS; i++) {
            Files.write(corpus.resolve("odd" + i), withOddNumbers(seed, random));
        }
    }

    /** Changing bytes seldom makes a number degenerate or huge and leaves the rest sound, so this does. */
    static byte[] withOddNumbers(byte[] seed, Random random) {
        StringBuilder text = new StringBuilder(new String(seed, StandardCharsets.ISO_8859_1));
        for (int changes = 1 + random.nextInt(4); changes > 0; changes--) {
            List<MatchResult> numbers =
                    NUMBER.matcher(text.toString()).results().toList();
            if (!numbers.isEmpty()) {
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                text.replace(number.start(), number.end(), EDGES.get(random.nextInt(EDGES.size())));
            }
        }
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    public static void fuzzerInitialize(String[] arguments) {
        parser = Parser.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        folder = Path.of(arguments[1]);
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        parser.accepts(bytes, folder);
    }
}
