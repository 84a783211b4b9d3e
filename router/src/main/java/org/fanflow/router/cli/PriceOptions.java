package org.fanflow.router.cli;

import java.nio.file.Path;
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

    void applyTo(EscapeRouter.Builder router) {
        if (saved != null) {
            router.savePrices(saved);
        }
        if (map != null) {
            router.priceMap(map);
        }
    }
}
