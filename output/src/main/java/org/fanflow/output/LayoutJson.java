package org.fanflow.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fanflow.designs.Board;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Field;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Summary;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.layout.SavedLayout.RippedUp;

/** The summary object, and the layout file that extends it. Streams, so that a short run loads few classes. */
final class LayoutJson {
    /** Rises when a field is removed or changes its meaning, not when one is added. */
    private static final int VERSION = 1;

    private final Layout layout;
    private final boolean inSteps;
    private final JsonGenerator json;

    private LayoutJson(Layout layout, OutputStream out) throws IOException {
        this.layout = layout;
        this.inSteps = layout.design() instanceof Grid;
        this.json = new JsonFactory().createGenerator(out).setPrettyPrinter(new JsonLines());
    }

    static String summary(Layout layout) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new LayoutJson(layout, out).document(false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    static void write(Layout layout, OutputStream out) throws IOException {
        new LayoutJson(layout, out).document(true);
        out.write('\n');
    }

    private void document(boolean withCopper) throws IOException {
        json.writeStartObject();
        totals();
        method(layout.summary());
        rules();
        strings("warnings", layout.summary().warnings());
        strings("remedies", layout.summary().remedies());
        left();
        cuts();
        pairs();
        buses();
        if (withCopper) {
            settings(layout.summary().settings());
            wires();
            vias();
            rippedUp();
        }
        json.writeEndObject();
        json.flush();
    }

    private void totals() throws IOException {
        json.writeNumberField("version", VERSION);
        json.writeStringField("design", layout.design().name());
        json.writeStringField("unit", inSteps ? "step" : "mm");
        json.writeNumberField("pins", layout.summary().pins());
        json.writeNumberField("escaped", layout.escaped());
        length("length", Math.round(layout.length()));
        json.writeNumberField("vias", layout.vias().size());
        strings("layers", UsedLayers.of(layout));
    }

    private void method(Summary summary) throws IOException {
        json.writeBooleanField("optimal", summary.optimal());
        json.writeStringField("proof", summary.proof());
        json.writeStringField("solver", summary.solver());
        json.writeStringField("predictor", summary.predictor());
        json.writeObjectFieldStart("seconds");
        seconds("read", summary.seconds().read());
        seconds("predict", summary.seconds().predict());
        seconds("solve", summary.seconds().solve());
        seconds("total", summary.seconds().total());
        json.writeEndObject();
    }

    private void rules() throws IOException {
        json.writeArrayFieldStart("rules");
        for (Map.Entry<String, Rule> rule : layout.summary().rules()) {
            json.writeStartObject();
            json.writeStringField("name", rule.getKey());
            length("value", rule.getValue().nanometres());
            json.writeStringField("origin", rule.getValue().origin());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** What a check has to know besides the rules. A grid has nothing to set. */
    private void settings(Summary.Settings settings) throws IOException {
        if (!inSteps) {
            json.writeObjectFieldStart("settings");
            strings("parts", layout.fields().stream().map(Field::part).toList());
            strings("nets", settings.nets());
            strings("skip_nets", settings.skippedNets());
            strings("plane_nets", settings.planeNets());
            json.writeBooleanField("via_in_pad", settings.viaInPad());
            json.writeEndObject();
        }
    }

    private void left() throws IOException {
        json.writeArrayFieldStart("left");
        for (LeftPin left : layout.left()) {
            json.writeStartObject();
            pin(left.pin());
            json.writeStringField("cause", left.cause().name().toLowerCase(Locale.ROOT));
            json.writeStringField("reason", left.reason());
            point("at", left.pin().at());
            points("in_the_way", left.inTheWay());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void cuts() throws IOException {
        json.writeArrayFieldStart("cuts");
        for (Cut cut : layout.cuts()) {
            json.writeStartObject();
            json.writeNumberField("demand", cut.demand());
            json.writeNumberField("capacity", cut.capacity());
            json.writeArrayFieldStart("gates");
            for (Cut.Gate gate : cut.gates()) {
                json.writeStartObject();
                json.writeStringField("layer", gate.layer());
                point("from", gate.from());
                point("to", gate.to());
                json.writeNumberField("capacity", gate.capacity());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void pairs() throws IOException {
        json.writeArrayFieldStart("pairs");
        for (Pair pair : layout.pairs()) {
            json.writeStartObject();
            json.writeFieldName("positive");
            pinObject(pair.positive());
            json.writeFieldName("negative");
            pinObject(pair.negative());
            json.writeBooleanField("coupled", pair.coupled());
            length("skew", pair.skew());
            length("uncoupled", pair.uncoupled());
            json.writeStringField("reason", pair.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void buses() throws IOException {
        json.writeArrayFieldStart("buses");
        for (Bus bus : layout.buses()) {
            json.writeStartObject();
            json.writeStringField("name", bus.name());
            json.writeArrayFieldStart("pins");
            for (Pin pin : bus.pins()) {
                pinObject(pin);
            }
            json.writeEndArray();
            json.writeStringField("layer", bus.layer());
            json.writeStringField("side", bus.side());
            length("spread", bus.spread());
            json.writeNumberField("crossings", bus.crossings());
            strings("unmet", bus.unmet());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void wires() throws IOException {
        json.writeArrayFieldStart("wires");
        for (Wire wire : layout.wires()) {
            json.writeStartObject();
            pin(wire.pin());
            json.writeStringField("layer", wire.layer());
            length("width", wire.width());
            points("points", wire.points());
            if (!wire.port().isEmpty()) {
                json.writeStringField("port", wire.port());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void vias() throws IOException {
        json.writeArrayFieldStart("new_vias");
        for (Via via : layout.vias()) {
            json.writeStartObject();
            pin(via.pin());
            point("at", via.centre());
            length("diameter", via.diameter());
            length("drill", via.drill());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void rippedUp() throws IOException {
        json.writeArrayFieldStart("ripped_up");
        if (layout.design() instanceof Board board) {
            for (Item item : layout.rippedUp()) {
                item(RippedUp.of(item), board.layers());
            }
        }
        json.writeEndArray();
    }

    private void item(RippedUp item, List<Layer> stack) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", item.kind());
        json.writeStringField("net", item.net());
        strings(
                "layers",
                stack.stream().map(Layer::name).filter(item.layers()::contains).toList());
        length("width", item.width());
        points("points", item.points());
        json.writeEndObject();
    }

    private void pinObject(Pin pin) throws IOException {
        json.writeStartObject();
        pin(pin);
        json.writeEndObject();
    }

    private void pin(Pin pin) throws IOException {
        json.writeStringField("pin", pin.name());
        json.writeStringField("part", pin.part());
        json.writeStringField("net", pin.net());
    }

    private void strings(String name, List<String> strings) throws IOException {
        json.writeArrayFieldStart(name);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }

    private void points(String name, List<Point> points) throws IOException {
        json.writeArrayFieldStart(name);
        for (Point point : points) {
            point(point);
        }
        json.writeEndArray();
    }

    private void point(String name, Point point) throws IOException {
        json.writeFieldName(name);
        point(point);
    }

    private void point(Point point) throws IOException {
        json.writeStartArray();
        length(point.x());
        length(point.y());
        json.writeEndArray();
    }

    private void length(String name, long length) throws IOException {
        json.writeFieldName(name);
        length(length);
    }

    private void length(long length) throws IOException {
        if (inSteps) {
            json.writeNumber(length);
        } else {
            json.writeNumber(Lengths.millimetres(length));
        }
    }

    private void seconds(String name, double seconds) throws IOException {
        json.writeNumberField(name, BigDecimal.valueOf(Math.round(seconds * 1e6), 6));
    }
}
