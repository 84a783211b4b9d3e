package org.fanflow.router.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fanflow.router.EscapeRouter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that keep or show a grid's prices. */
final class PriceOptions {
    @Option(
            names = "--save-prices",
            paramLabel = "FILE",
            description = "Grids: save the prices. As --predictor, they make routing an edited grid quick.")
    private @Nullable Path saved;

    @Option(
            names = "--price-map",
            paramLabel = "FILE",
            description = "Grids: draw the predicted prices beside the optimal ones, as .svg.")
    private @Nullable Path map;

    List<Path> files() {
        List<Path> files = new ArrayList<>();
        for (Path file : new Path[] {saved, map}) {
            if (file != null) {
                files.add(file);
            }
        }
        return files;
    }

    void applyTo(EscapeRouter.Builder router, Path input) {
        if (saved != null) {
            router.savePrices(OutputNames.of(saved, input));
        }
        if (map != null) {
            router.priceMap(OutputNames.of(map, input));
        }
    }
}
