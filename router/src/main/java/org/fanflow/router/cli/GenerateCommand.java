package org.fanflow.router.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fanflow.designs.DesignException;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.output.internal.AtomicFile;
import org.fanflow.predictor.internal.training.Family;
import org.fanflow.predictor.internal.training.GridText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fanflow generate}: writes seeded instances. */
@Command(
        name = "generate",
        description = "Write seeded instances, to train on or to time.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  fanflow generate uniform --size 500x500 --pins 1200 -o pins.grid",
            "  fanflow generate mixed --count 100 -o grids"
        })
final class GenerateCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(paramLabel = "KIND", description = "uniform, clustered, array, keep-outs, overfull or mixed.")
    private String kind = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE|FOLDER",
            required = true,
            description = "A .grid file, or a folder for files named KIND-SEED.grid.")
    private Path output = Path.of("");

    @Option(names = "--count", paramLabel = "N", description = "How many, with one seed after another. Default: 1.")
    private int count = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed. Default: 1.")
    private long seed = 1;

    @Option(names = "--size", paramLabel = "WxH", description = "Columns and rows. Default: drawn, around 400x400.")
    private @Nullable String size;

    @Option(names = "--pins", paramLabel = "N", description = "Default: drawn, to suit the kind and the size.")
    private @Nullable Integer pins;

    @Override
    public Integer call() {
        Family family = Choices.named("kind", kind, Family.values(), Family::label);
        Choices.atLeast(1, count, "--count");
        Choices.atLeast(1, pins == null ? 1 : pins, "--pins");
        int[] sides = size == null ? new int[2] : sides(size);
        for (long next = seed; next - seed < count; next++) {
            GridNetwork grid = family.draw(next, sides[0], sides[1], pins == null ? 0 : pins);
            if (pins != null && grid.pins().length < pins) {
                throw new DesignException("seed " + next + " has room for only " + grid.pins().length + " of " + pins
                        + " pins; give fewer, or a larger --size");
            }
            Path file = file(family.label() + "-" + next);
            AtomicFile.at(file).write(out -> out.write(GridText.of(grid)));
            spec.commandLine()
                    .getOut()
                    .println(file + ": " + grid.width() + " x " + grid.height() + ", " + grid.pins().length + " pins");
        }
        return Exit.DONE;
    }

    private static int[] sides(String size) {
        Matcher matcher = Pattern.compile("([1-9]\\d{0,7})x([1-9]\\d{0,7})").matcher(size);
        if (!matcher.matches()) {
            throw new DesignException("--size takes columns and rows, such as 500x400, not '" + size + "'");
        }
        int[] sides = {Integer.parseInt(matcher.group(1)), Integer.parseInt(matcher.group(2))};
        if (!GridNetwork.fits(sides[0], sides[1])) {
            throw new DesignException(
                    "--size " + size + " is beyond the limit of " + GridNetwork.MAX_POINTS + " points");
        }
        return sides;
    }

    private Path file(String name) {
        if (output.toString().toLowerCase(Locale.ROOT).endsWith(".grid")) {
            if (count > 1) {
                throw new DesignException(output + ": " + count + " grids need a folder, not one file");
            }
            return output;
        }
        try {
            return Files.createDirectories(output).resolve(name + ".grid");
        } catch (IOException e) {
            throw new DesignException(output + ": this is no folder, and none can be made here", e);
        }
    }
}
