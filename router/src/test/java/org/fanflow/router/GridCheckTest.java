package org.fanflow.router;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Layout;
import org.fanflow.output.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check of a saved grid, against the solver and its certificate, with which it shares nothing. */
class GridCheckTest {
    private final EscapeRouter router = EscapeRouter.builder().threads(1).build();

    @TempDir
    Path folder;

    /** Wires that were routed round extra obstacles are legal without them too, and are often no longer the best. */
    @Test
    void provesOptimalExactlyWhatIsAsGoodAsTheSolversLayout() {
        Random random = new Random(1);
        int[] outcomes = new int[3];
        for (int trial = 0; trial < 400; trial++) {
            int width = 1 + random.nextInt(22);
            int height = 1 + random.nextInt(22);
            byte[] points = new byte[width * height];
            scatter(points, random, Grid.FREE, 1);
            scatter(points, random, Grid.BLOCKED, 0.1);
            scatter(points, random, Grid.PIN, 0.3 * random.nextDouble());
            Grid grid = new Grid("a.grid", width, height, points);
            Layout best = router.route(grid);
            assertThat(check(grid, best)).matches(found -> found.sound() && found.optimal(), "is sound and optimal");

            for (int point = 0; point < points.length; point++) {
                points[point] = points[point] == Grid.FREE && random.nextInt(40) == 0 ? Grid.BLOCKED : points[point];
            }
            Layout other = router.route(new Grid("a.grid", width, height, points));
            int outcome = other.escaped() < best.escaped() ? 0 : other.length() > best.length() ? 1 : 2;
            outcomes[outcome]++;
            assertThat(check(grid, other).proof())
                    .as("trial " + trial)
                    .contains(List.of("one more pin can escape", "can be made shorter", "are optimal")
                            .get(outcome));
        }
        assertThat(IntStream.of(outcomes)).allMatch(count -> count > 30);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "[[1,1],[1,0]];[[1,1],[2,1],[2,0]];claims to be optimal, but the wires can be made shorter",
                "[[1,1],[1,0]];[[1,1]];ends inside the grid, at (1, 1)",
                "[[1,1],[1,0]];[[1,1],[2,0]];runs diagonally",
                "[[1,1],[1,0]];[[1,1],[0,1]];runs into a blocked point, at (0, 1)",
                "[[1,1],[1,0]];[[1,1],[1,-1]];leaves the grid",
                "[[1,1],[1,0]];[[2,1],[2,0]];does not start on that pin",
                "[[1,1],[1,0]];[[1,1],[2,1],[2,0],[3,0]];runs into the wire of 1,1, at (3, 0)",
                "\"length\": 4;\"length\": 3;\"length\" says 3, but is 4",
                "\"cause\": \"cut\";\"cause\": \"enclosed\";is called enclosed, but has a way out",
                "\"demand\": 2;\"demand\": 5;exceed their capacities by 4",
                "\"from\": [2,3], \"to\": [2,3];\"from\": [1,0], \"to\": [1,0];has a way out that passes no gate"
            })
    void findsEachFault(String old, String changed, String fault) throws IOException {
        Grid grid = new Grid("a.grid", 5, 5, ("#...#" + "#P.P#" + "#####" + "#P.P#" + "##.##").getBytes(UTF_8));
        assertThat(check(grid, router.route(grid)).sound()).isTrue();
        Path file = folder.resolve("a.json");
        assertThat(file).content().contains(old);
        Files.writeString(file, Files.readString(file).replace(old, changed));
        assertThat(router.check(grid, file).faults())
                .anyMatch(found -> found.text().contains(fault));
    }

    private static void scatter(byte[] points, Random random, byte kind, double share) {
        for (int point = 0; point < points.length; point++) {
            points[point] = random.nextDouble() < share ? kind : points[point];
        }
    }

    private Findings check(Grid grid, Layout layout) {
        Outputs.write(layout, folder.resolve("a.json"));
        return router.check(grid, folder.resolve("a.json"));
    }
}
