package org.fanflow.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Summary;
import org.fanflow.output.internal.LayerStack;

/** A layout's totals, proof and faults. Streams, so that a short run loads few classes. */
final class SummaryJson {
    /** Rises when a field is removed or changes its meaning, not when one is added. */
    private static final int VERSION = 1;

    private final Layout layout;
    private final JsonValues values;
    private final JsonGenerator json;

    SummaryJson(Layout layout, JsonValues values) {
        this.layout = layout;
        this.values = values;
        this.json = values.generator();
    }

    static String of(Layout layout) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            SummaryJson summary = new SummaryJson(layout, new JsonValues(layout, out));
            summary.json.writeStartObject();
            summary.writeFields();
            summary.json.writeEndObject();
            summary.json.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** Into an object that is open. */
    void writeFields() throws IOException {
        totals();
        method(layout.summary());
        rules();
        sizes();
        values.strings("warnings", layout.summary().warnings());
        values.strings("remedies", layout.summary().remedies());
        left();
        decoupling(layout.summary().decoupling());
        cuts();
        pairs();
        buses();
        exits(layout.summary());
    }

    private void totals() throws IOException {
        json.writeNumberField("version", VERSION);
        json.writeStringField("design", layout.design().name());
        json.writeStringField("unit", values.unit());
        json.writeNumberField("pins", layout.summary().pins());
        json.writeNumberField("escaped", layout.escaped());
        values.length("length", Math.round(layout.length()));
        json.writeNumberField("vias", layout.vias().size());
        values.strings("layers", LayerStack.wired(layout));
    }

    private void method(Summary summary) throws IOException {
        json.writeBooleanField("optimal", summary.optimal());
        json.writeStringField("proof", summary.proof());
        json.writeStringField("solver", summary.solver());
        json.writeStringField("predictor", summary.predictor());
        json.writeObjectFieldStart("seconds");
        values.seconds("read", summary.seconds().read());
        values.seconds("predict", summary.seconds().predict());
        values.seconds("solve", summary.seconds().solve());
        values.seconds("total", summary.seconds().total());
        for (Map.Entry<String, Double> stage : summary.seconds().stages()) {
            values.seconds(stage.getKey(), stage.getValue());
        }
        json.writeEndObject();
    }

    private void decoupling(Summary.Decoupling decoupling) throws IOException {
        json.writeObjectFieldStart("decoupling");
        json.writeNumberField("pads", decoupling.pads());
        json.writeNumberField("joined", decoupling.joined().size());
        json.writeArrayFieldStart("left");
        for (Pin pin : decoupling.left()) {
            json.writeStartObject();
            values.pin(pin);
            values.point("at", pin.at());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void exits(Summary summary) throws IOException {
        json.writeNumberField("crossings", summary.crossings());
        json.writeArrayFieldStart("exits");
        for (Summary.Exit exit : summary.exits()) {
            json.writeStartObject();
            values.pin(exit.pin());
            json.writeStringField("layer", exit.layer());
            values.point("at", exit.at());
            values.point("destination", exit.destination());
            json.writeStringField("to_part", exit.toPart());
            json.writeNumberField("crossings", exit.crossings());
            json.writeBooleanField("goes_on", exit.goesOn());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void sizes() throws IOException {
        json.writeArrayFieldStart("sizes");
        for (Summary.SizeUsed size : layout.summary().sizes()) {
            json.writeStartObject();
            json.writeStringField("kind", size.drill() == 0 ? "track" : "via");
            values.length(size.drill() == 0 ? "width" : "diameter", size.width());
            if (size.drill() > 0) {
                values.length("drill", size.drill());
            }
            json.writeNumberField("count", size.count());
            json.writeStringField("origin", size.origin());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void rules() throws IOException {
        json.writeArrayFieldStart("rules");
        for (Map.Entry<String, Rule> rule : layout.summary().rules()) {
            json.writeStartObject();
            json.writeStringField("name", rule.getKey());
            values.length("value", rule.getValue().nanometres());
            json.writeStringField("origin", rule.getValue().origin());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void left() throws IOException {
        json.writeArrayFieldStart("left");
        for (LeftPin left : layout.left()) {
            json.writeStartObject();
            values.pin(left.pin());
            json.writeStringField("cause", left.cause().name().toLowerCase(Locale.ROOT));
            json.writeStringField("reason", left.reason());
            values.point("at", left.pin().at());
            values.points("in_the_way", left.inTheWay());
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
                values.point("from", gate.from());
                values.point("to", gate.to());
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
            values.pinObject(pair.positive());
            json.writeFieldName("negative");
            values.pinObject(pair.negative());
            json.writeBooleanField("coupled", pair.coupled());
            values.length("skew", pair.skew());
            values.length("uncoupled", pair.uncoupled());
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
                values.pinObject(pin);
            }
            json.writeEndArray();
            json.writeStringField("layer", bus.layer());
            json.writeStringField("side", bus.side());
            values.length("spread", bus.spread());
            json.writeNumberField("crossings", bus.crossings());
            values.strings("unmet", bus.unmet());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
