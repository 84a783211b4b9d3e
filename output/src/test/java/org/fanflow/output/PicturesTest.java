package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Summary;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every picture format. */
class PicturesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.svg", "a.pdf", "a.png", "a.html"})
    void bytesDependOnNeitherLocaleNorTime(String name) throws IOException {
        Samples samples = new Samples().part("U1", 0.5, 0.5, "I");
        Layout layout = samples.layout();
        byte[] first = written(layout, name);
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(written(samples.on(layout.design(), slower(layout.summary())), name))
                    .isEqualTo(first);
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.svg", "a.pdf", "a.png", "a.html"})
    void nothingIsLoggedEvenForAnEmptyBoardOrOddNames(String name) throws IOException {
        List<String> logged = new ArrayList<>();
        Handler handler = new Handler() {
            @Override
            public void publish(LogRecord entry) {
                logged.add(entry.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Logger.getLogger("").addHandler(handler);
        try {
            assertThat(written(new Samples().layout(), name)).isNotEmpty();
            assertThat(written(
                            new Samples()
                                    .part(Samples.ODD_NAME, 0, 0, "x".repeat(9000))
                                    .layout(),
                            name))
                    .isNotEmpty();
        } finally {
            Logger.getLogger("").removeHandler(handler);
        }
        assertThat(logged).isEmpty();
    }

    private static Summary slower(Summary old) {
        return new Summary(
                old.pins(),
                old.optimal(),
                old.proof(),
                old.solver(),
                old.predictor(),
                new Summary.Seconds(9, 9, 9, 99),
                old.rules(),
                old.warnings(),
                old.remedies(),
                old.settings());
    }

    private byte[] written(Layout layout, String name) throws IOException {
        Outputs.write(layout, folder.resolve(name));
        return Files.readAllBytes(folder.resolve(name));
    }
}
