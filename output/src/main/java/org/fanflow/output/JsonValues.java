package org.fanflow.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;

/** Spells the values that recur in a layout's JSON. Lengths are millimetres, or whole steps on a grid. */
final class JsonValues {
    private final JsonGenerator json;
    private final boolean inSteps;

    JsonValues(Layout layout, OutputStream out) throws IOException {
        this.json = new JsonFactory().createGenerator(out).setPrettyPrinter(new JsonLines());
        this.inSteps = layout.design() instanceof Grid;
    }

    /** For all other values. */
    JsonGenerator generator() {
        return json;
    }

    String unit() {
        return inSteps ? "step" : "mm";
    }

    void pinObject(Pin pin) throws IOException {
        json.writeStartObject();
        pin(pin);
        json.writeEndObject();
    }

    void pin(Pin pin) throws IOException {
        json.writeStringField("pin", pin.name());
        json.writeStringField("part", pin.part());
        json.writeStringField("net", pin.net());
    }

    void strings(String name, List<String> strings) throws IOException {
        json.writeArrayFieldStart(name);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }

    void points(String name, List<Point> points) throws IOException {
        json.writeArrayFieldStart(name);
        for (Point point : points) {
            point(point);
        }
        json.writeEndArray();
    }

    void point(String name, Point point) throws IOException {
        json.writeFieldName(name);
        point(point);
    }

    private void point(Point point) throws IOException {
        json.writeStartArray();
        length(point.x());
        length(point.y());
        json.writeEndArray();
    }

    void length(String name, long length) throws IOException {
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

    void seconds(String name, double seconds) throws IOException {
        json.writeNumberField(name, BigDecimal.valueOf(Math.round(seconds * 1e6), 6));
    }
}
