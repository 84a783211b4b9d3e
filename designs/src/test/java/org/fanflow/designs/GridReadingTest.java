package org.fanflow.designs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridReadingTest {
    private static final String CLEAN = "....\n.P#.\n...P\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "....\n.P#.\n...P",
                "....\r\n.P#.\r\n...P\r\n",
                "....\r.P#.\r...P\r",
                "\n....  \n.P#.\t\n\n...P\n \n\u001a",
                "....\n.p#.\n...p\n"
            })
    void readsRowsHoweverTheyWereTyped(String text) throws IOException {
        assertClean(Files.writeString(folder.resolve("a.GRID"), text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsEveryUnicodeEncodingWithOrWithoutItsMark(String charset) throws IOException {
        assertClean(Files.writeString(folder.resolve("a.grid"), CLEAN, Charset.forName(charset)));
        assertClean(Files.writeString(folder.resolve("b.grid"), "\uFEFF" + CLEAN, Charset.forName(charset)));
    }

    @Test
    void namesThePlaceOfAFault() throws IOException {
        assertRefused("....\r\n...\r\n", ":2:4: this row has 3 points, but the first row has 4");
        assertRefused("..\n\n...\n", ":3:3: this row has 3 points");
        assertRefused("...\n.x.\n", ":2:2: 'x' is not a grid point");
        assertRefused("...\n. .\n", ":2:2: ' ' is not a grid point");
        assertRefused("...\n.\u0420.\n", ":2:2: the character U+0420 is not a grid point");
    }

    @Test
    void refusesWhatIsNoGridAtAll() throws IOException {
        assertRefused(" \n", ": the file is empty");
        assertRefused("PK\3\4....", ": the file is compressed");
        assertRefused("..\0\1\2", ":1:3: there is a zero byte here");
        assertRefused(folder.resolve("missing.grid"), ": there is no such file");
        assertRefused(Files.createDirectory(folder.resolve("folder.grid")), ": this is a folder");
        assertRefused(folder.resolve("a.txt"), ": the extension names no design format; fanflow reads .grid");
        assertRefused(folder.resolve("a.grid.gz"), ": unpack this file first");
    }

    @Test
    void refusesAHugeFileByItsSize() throws IOException {
        Path file = folder.resolve("huge.grid");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength((128 << 20) + 1);
        }
        assertRefused(file, ": the file is larger than the limit of 128 MiB");
    }

    private static void assertClean(Path file) {
        Grid grid = (Grid) Designs.read(file);
        assertThat(grid.name()).isEqualTo(file.getFileName().toString());
        assertThat(grid.width()).isEqualTo(4);
        assertThat(new String(grid.points(), US_ASCII)).isEqualTo(".....P#....P");
    }

    private void assertRefused(String text, String message) throws IOException {
        assertRefused(Files.writeString(folder.resolve("bad.grid"), text), message);
    }

    private static void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> Designs.read(file))
                .isInstanceOf(DesignException.class)
                .hasMessageStartingWith(file + message);
    }
}
