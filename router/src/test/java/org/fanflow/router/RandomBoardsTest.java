package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fanflow.designs.Design;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Layout;
import org.fanflow.output.Outputs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the array, its nets and its rules, a layout passes the check and tells the truth about every ball. */
class RandomBoardsTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final List<String> SHARED_NETS = List.of("GND", "GND", "VREF", "");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLayoutIsSound(int seed) throws IOException {
        Random random = new Random(new Random(seed).nextLong());
        Path file = folder.resolve("board.json");
        JSON.writeValue(file.toFile(), board(random));
        Design design = Designs.read(file);

        Layout layout = EscapeRouter.builder()
                .viaInPad(random.nextInt(3) == 0)
                .ballsPerVia(1 + random.nextInt(4))
                .remedies(false)
                .build()
                .route(design);
        Path saved = folder.resolve("layout.json");
        Outputs.write(layout, saved);

        assertThat(EscapeRouter.builder().build().check(design, saved).faults()).isEmpty();
        assertThat(layout.left()).noneMatch(left -> left.reason().contains("a fault in fanflow"));
        assertThat(layout.summary().warnings()).noneMatch(warning -> warning.contains("--balls-per-via"));
    }

    /** The pitch is 1 mm. */
    private static ObjectNode board(Random random) {
        ObjectNode board = JSON.createObjectNode()
                .put("format", "fanflow-design")
                .put("version", 1)
                .put("units", "mm");
        board.putArray("planes").add("GND");
        double via = random.nextDouble(0.45, 0.9);
        board.putObject("rules")
                .put("track", random.nextDouble(0.1, 0.2))
                .put("clearance", random.nextDouble(0.1, 0.18))
                .put("via", via)
                .put("drill", via / 2);
        int size = 4 + random.nextInt(4);
        double land = random.nextDouble(0.4, 0.6);
        double shared = random.nextDouble(0.8);
        for (int ball = 0; ball < size * size; ball++) {
            String name = TestBoard.ballName(ball / size, ball % size);
            String net = random.nextDouble() < shared ? SHARED_NETS.get(random.nextInt(SHARED_NETS.size())) : name;
            ObjectNode pin =
                    board.withArray("pins").addObject().put("name", name).put("diameter", land);
            pin.put("net", ball == 0 ? "GND" : net)
                    .putArray("at")
                    .add(ball % size)
                    .add(ball / size);
        }
        for (int count = random.nextInt(8); count > 0; count--) {
            ObjectNode capacitor = board.withArray("obstacles").addObject();
            capacitor.putArray("at").add(random.nextDouble(size)).add(random.nextDouble(size));
            capacitor.putArray("size").add(0.5).add(0.6);
            capacitor.putArray("layers").add("B.Cu");
        }
        return board;
    }
}
