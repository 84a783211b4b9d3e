package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Design;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.output.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Parts with so many balls that their like layers share one lattice. */
class LargePartsTest {
    private static final int SIDE = 36;

    @TempDir
    Path folder;

    private Design array() throws IOException {
        String rows = IntStream.range(0, SIDE * SIDE)
                .mapToObj(i -> "P%d,%d,%d,N%1$d,0.5\n".formatted(i, i % SIDE, i / SIDE))
                .collect(Collectors.joining());
        return Designs.read(Files.writeString(folder.resolve("array.csv"), "ball,x (mm),y (mm),net,diameter\n" + rows));
    }

    @Test
    void everyBallComesOutOnFewLayersWithGentleBends() throws IOException {
        Design design = array();

        Layout layout = EscapeRouter.builder().build().route(design);
        Outputs.write(layout, folder.resolve("layout.json"));

        assertThat(layout.left()).isEmpty();
        assertThat(layout.summary().optimal()).isTrue();
        assertThat(new Measured(layout).layers()).hasSizeLessThanOrEqualTo(5);
        assertThat(new Measured(layout).turns()).allMatch(turn -> turn < 46);
        assertThat(EscapeRouter.builder()
                        .build()
                        .check(design, folder.resolve("layout.json"))
                        .faults())
                .isEmpty();
    }

    @Test
    void onTooFewLayersTheRestAreBehindACut() throws IOException {
        Layout layout = EscapeRouter.builder()
                .layers("F.Cu", "In1.Cu", "In2.Cu")
                .build()
                .route(array());

        assertThat(layout.left()).isNotEmpty().allMatch(pin -> pin.cause() == LeftPin.Cause.CUT);
        assertThat(layout.cuts()).singleElement().matches(cut -> cut.demand() > cut.capacity());
        assertThat(layout.cuts().get(0).gates()).extracting(Cut.Gate::layer).contains("In1.Cu", "In2.Cu");
        assertThat(layout.summary().warnings()).anyMatch(line -> line.contains("no change was tried"));
    }
}
