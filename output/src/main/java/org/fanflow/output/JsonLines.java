package org.fanflow.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;

/** Gives a line to each top-level field and to each entry of its list, so that grep and diff work wire by wire. */
final class JsonLines extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1;

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
        json.writeRaw(isTop(json) ? "\n  " : "");
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(": ");
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
        json.writeRaw(isTop(json) ? ",\n  " : ", ");
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
        json.writeRaw(isTop(json) ? "\n}" : "}");
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
        if (isTopList(json)) {
            json.writeRaw("\n    ");
        }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
        json.writeRaw(isTopList(json) ? ",\n    " : ",");
    }

    @Override
    public void writeEndArray(JsonGenerator json, int values) throws IOException {
        json.writeRaw(isTopList(json) && values > 0 ? "\n  ]" : "]");
    }

    private static boolean isTop(JsonGenerator json) {
        return json.getOutputContext().getNestingDepth() == 1;
    }

    private static boolean isTopList(JsonGenerator json) {
        return json.getOutputContext().getNestingDepth() == 2;
    }
}
