package org.fanflow.designs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Writes chips' files for a test, and reads them back. */
record ChipFiles(Path folder) {
    Board read(String name, String text) {
        return read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Board read(String name, byte[] bytes) {
        try {
            return (Board) Designs.read(Files.write(folder.resolve(name), bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void refuses(String name, String text, String... messageParts) {
        assertThatThrownBy(() -> read(name, text))
                .isInstanceOf(DesignException.class)
                .hasMessageContainingAll(messageParts);
    }

    /** The file as Windows saves it, and read under other locales, must give the same chip. */
    void readsAlikeHoweverSaved(String name, String text) {
        String clean = describe(read(name, text));
        String windows = "\uFEFF" + text.replace("\n", " \r\n");
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(describe(read(name.toUpperCase(Locale.ROOT), windows.getBytes(charset))))
                    .isEqualTo(clean);
        }
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(describe(read(name, text))).isEqualTo(clean);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    /** Every beginning of a file must be refused with a place, not crash or pass for a smaller chip. */
    void refusesEveryBeginning(String name, String text) {
        for (int length = 1; length < text.strip().length(); length += 7) {
            String beginning = text.substring(0, length);
            assertThatThrownBy(() -> read(name, beginning))
                    .isInstanceOf(DesignException.class)
                    .hasMessageMatching("(?s).*" + name + ":\\d+:\\d+: .*");
        }
    }

    private static String describe(Board board) {
        return board.items().toString() + board.rules().standard().track().nanometres();
    }

    /** An item's box in whole micrometres: left, top, right, bottom. */
    static List<Long> box(Item item) {
        Envelope box = item.shape().bounds();
        return Stream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .map(nanometres -> Math.round(nanometres / 1000))
                .toList();
    }
}
