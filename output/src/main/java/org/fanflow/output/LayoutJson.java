package org.fanflow.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.fanflow.designs.Board;
import org.fanflow.designs.Field;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Summary;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.layout.SavedLayout.RippedUp;
import org.fanflow.output.internal.LayerStack;

/** The layout file: the summary, and then all that a check needs. */
final class LayoutJson {
    private final Layout layout;
    private final JsonValues values;
    private final JsonGenerator json;

    private LayoutJson(Layout layout, JsonValues values) {
        this.layout = layout;
        this.values = values;
        this.json = values.generator();
    }

    static void write(Layout layout, OutputStream out) throws IOException {
        new LayoutJson(layout, new JsonValues(layout, out)).document();
        out.write('\n');
    }

    private void document() throws IOException {
        json.writeStartObject();
        new SummaryJson(layout, values).writeFields();
        settings(layout.summary().settings());
        wires();
        vias();
        rippedUp();
        json.writeEndObject();
        json.flush();
    }

    /** What a check has to know besides the rules. A grid has nothing to set. */
    private void settings(Summary.Settings settings) throws IOException {
        if (layout.design() instanceof Board) {
            json.writeObjectFieldStart("settings");
            values.strings("parts", layout.fields().stream().map(Field::part).toList());
            values.strings("nets", settings.nets());
            values.strings("skip_nets", settings.skippedNets());
            values.strings("plane_nets", settings.planeNets());
            values.strings("signal_nets", settings.signalNets());
            json.writeBooleanField("via_in_pad", settings.viaInPad());
            json.writeEndObject();
        }
    }

    private void wires() throws IOException {
        json.writeArrayFieldStart("wires");
        for (Wire wire : layout.wires()) {
            json.writeStartObject();
            values.pin(wire.pin());
            json.writeStringField("layer", wire.layer());
            values.length("width", wire.width());
            values.points("points", wire.points());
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
            values.pin(via.pin());
            values.point("at", via.centre());
            values.length("diameter", via.diameter());
            values.length("drill", via.drill());
            if (via.kind() != Via.Type.THROUGH) {
                json.writeStringField("kind", via.kind().name().toLowerCase(Locale.ROOT));
                json.writeStringField("from", via.from());
                json.writeStringField("to", via.to());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void rippedUp() throws IOException {
        json.writeArrayFieldStart("ripped_up");
        for (Item item : layout.rippedUp()) {
            item(RippedUp.of(item));
        }
        json.writeEndArray();
    }

    private void item(RippedUp item) throws IOException {
        json.writeStartObject();
        json.writeStringField("kind", item.kind());
        json.writeStringField("net", item.net());
        values.strings("layers", LayerStack.among(layout.design(), item.layers()));
        values.length("width", item.width());
        values.points("points", item.points());
        json.writeEndObject();
    }
}
