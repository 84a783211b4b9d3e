package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pair;
import org.junit.jupiter.api.Test;

/** The example that the README and the manual show does what they say. */
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("..", "designs", "examples");

    @Test
    void theBoardIsRoutedWithAllItsWishes() {
        Constraints wishes = Constraints.read(EXAMPLES.resolve("bga256.constraints"));

        Layout layout = EscapeRouter.builder()
                .constraints(wishes)
                .build()
                .route(Designs.read(EXAMPLES.resolve("bga256.kicad_pcb")));

        assertThat(layout.left()).isEmpty();
        assertThat(layout.summary().warnings()).isEmpty();
        assertThat(layout.buses())
                .singleElement()
                .satisfies(bus -> assertThat(bus.unmet()).isEmpty());
        assertThat(layout.pairs()).hasSize(12).allMatch(Pair::coupled);
    }
}
