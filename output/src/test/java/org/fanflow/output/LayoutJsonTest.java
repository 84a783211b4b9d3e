package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fanflow.designs.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LayoutJsonTest {
    private final ObjectMapper mapper = new ObjectMapper();

    @TempDir
    Path folder;

    @Test
    void gridCountsInWholeSteps() throws IOException {
        assertThat(written(Samples.grid())).isEqualTo(mapper.readTree("""
                {"version": 1, "design": "small.grid", "unit": "step", "pins": 3, "escaped": 2, "length": 2, "vias": 0,
                 "layers": ["grid"], "optimal": true, "proof": "No layout is shorter.",
                 "solver": "phases", "predictor": "none",
                 "seconds": {"read": 0.25, "predict": 0.0, "solve": 0.0, "total": 1.5},
                 "rules": [], "warnings": ["custom rules are not applied"], "remedies": ["add a layer"],
                 "sizes": [], "decoupling": {"pads": 0, "joined": 0, "left": []},
                 "left": [{"pin": "3,1", "part": "", "net": "", "cause": "cut", "reason": "2 pins share 1 way out",
                           "at": [3, 1], "in_the_way": []}],
                 "cuts": [{"demand": 2, "capacity": 1,
                           "gates": [{"layer": "grid", "from": [2, 1], "to": [2, 1], "capacity": 1}]}],
                 "wires": [
                   {"pin": "1,1", "part": "", "net": "", "layer": "grid", "width": 0, "points": [[1,1],[2,1],[2,0]]},
                   {"pin": "0,3", "part": "", "net": "", "layer": "grid", "width": 0, "points": [[0,3]]}],
                 "pairs": [], "buses": [], "crossings": 0, "exits": [], "new_vias": [], "ripped_up": []}
                """));
    }

    @Test
    void boardCountsInExactMillimetres() throws IOException {
        JsonNode json =
                written(new Samples().part("U1", -20, 1000.000001, "D0").ripUp().layout());

        assertThat(json.get("unit").asText()).isEqualTo("mm");
        assertThat(json.get("length").asText()).isEqualTo("3.207107");
        assertThat(json.get("vias").asInt()).isEqualTo(1);
        assertThat(json.get("layers")).isEqualTo(mapper.readTree("[\"F.Cu\", \"B.Cu\"]"));
        assertThat(List.of(json.at("/rules/0"), json.at("/wires/2"), json.at("/new_vias/0"), json.at("/ripped_up/0")))
                .containsExactlyElementsOf(mapper.readTree("""
                        [{"name": "track", "value": 0.1, "origin": "--track"},
                         {"pin": "B2", "part": "U1", "net": "D0", "layer": "B.Cu", "width": 0.0889,
                          "points": [[-18.5, 1000.500001], [-18.5, 999.000001]]},
                         {"pin": "B2", "part": "U1", "net": "D0", "at": [-18.5, 1000.500001],
                          "diameter": 0.45, "drill": 0.2},
                         {"kind": "track", "net": "", "layers": ["F.Cu"], "width": 0.2, "points": [[0, 0], [1, 0]]}]
                        """));
    }

    @Test
    void summaryIsTheFileWithoutItsCopper() throws IOException {
        Layout layout = new Samples().part("U1", 0, 0, "D0").layout();

        assertThat(mapper.readTree(Outputs.summaryJson(layout)))
                .isEqualTo(
                        ((ObjectNode) written(layout)).remove(List.of("settings", "wires", "new_vias", "ripped_up")));
    }

    @Test
    void namesSurviveWhateverTheyHold() throws IOException {
        String net = "\"\\\n\u0000Шина 時計 \uD83D\uDE00 \uD800";

        assertThat(written(new Samples().part("U1", 0, 0, net).layout())
                        .at("/wires/0/net")
                        .asText())
                .isEqualTo(net);
    }

    private JsonNode written(Layout layout) throws IOException {
        Path file = folder.resolve("layout.json");
        Outputs.write(layout, file);
        return mapper.readTree(file.toFile());
    }
}
