package org.fanflow.router;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Jazzer's target, which {@code router/fuzz} starts. Changing bytes seldom gets past a parser's syntax, so an input
 * that starts with {@link #EDITS} is not a file but a list of changes to the words and numbers of the parser's sample.
 */
public final class Fuzzing {
    private static final byte EDITS = 1;
    private static final int BYTES_AN_EDIT = 4;
    private static final int MOST_EDITS = 8;
    private static final int SEEDS = 100;
    private static final Pattern TOKEN = Pattern.compile("(?s)-?\\d+(\\.\\d+)?|[A-Za-z_]\\w*|.");
    private static final List<String> ODD = List.of(
            "",
            "0",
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
            "1e300",
            "null",
            "\"\"",
            "()",
            "[]");

    private static Parser parser;
    private static Path folder;
    private static Fuzzing editor;

    private final String[] sample;

    /** Where among the sample's tokens its words and numbers are. */
    private final int[] words;

    Fuzzing(byte[] seed) {
        sample = TOKEN.matcher(new String(seed, ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .toArray(String[]::new);
        words = IntStream.range(0, sample.length)
                .filter(i -> Character.isLetterOrDigit(sample[i].charAt(sample[i].length() - 1)))
                .toArray();
    }

    /** With no arguments, lists the parsers. With a parser and its folder, writes its seeds there. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            for (Parser one : Parser.values()) {
                System.out.println(one.name().toLowerCase(Locale.ROOT));
            }
            return;
        }
        Path work = Path.of(arguments[1]);
        Path corpus = Files.createDirectories(work.resolve("corpus"));
        Files.write(corpus.resolve("sample"), named(arguments[0]).seed(work));
        Random random = new Random(1);
        for (int i = 0; i < SEEDS; i++) {
            Files.write(corpus.resolve("edits" + i), edits(random));
        }
    }

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        parser = named(arguments[0]);
        folder = Path.of(arguments[1]);
        editor = new Fuzzing(Files.readAllBytes(folder.resolve("corpus/sample")));
    }

    /** A finding is saved as the file that the parser saw. */
    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        byte[] file = input.length > 0 && input[0] == EDITS ? editor.edited(input) : input;
        try {
            parser.accepts(file, folder);
        } catch (RuntimeException | Error finding) {
            Files.write(folder.resolve(finding.getClass().getSimpleName() + "-" + parser.sample), file);
            throw finding;
        }
    }

    static byte[] edits(Random random) {
        byte[] edits = new byte[1 + BYTES_AN_EDIT * (1 + random.nextInt(3))];
        random.nextBytes(edits);
        edits[0] = EDITS;
        return edits;
    }

    /** Each edit replaces a word or a number: by an odd one, by its neighbour, or by another of the sample's. */
    byte[] edited(byte[] edits) {
        String[] tokens = sample.clone();
        ByteBuffer script = ByteBuffer.wrap(edits, 1, Math.min(edits.length - 1, BYTES_AN_EDIT * MOST_EDITS));
        while (words.length > 0 && script.remaining() >= BYTES_AN_EDIT) {
            int word = script.getChar() % words.length;
            int choice = script.getChar();
            tokens[words[word]] = switch (choice % 4) {
                case 0 -> tokens[words[choice / 4 % words.length]];
                case 1 -> tokens[words[Math.max(0, word - 1 - choice / 4 % 3)]];
                default -> ODD.get(choice / 4 % ODD.size());
            };
        }
        return String.join("", tokens).getBytes(ISO_8859_1);
    }

    private static Parser named(String name) {
        return Parser.valueOf(name.toUpperCase(Locale.ROOT));
    }
}
