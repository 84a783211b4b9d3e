package org.fanflow.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.internal.chip.ParchMintSource;

/**
 * A ParchMint design with its new control lines. Each routed net becomes one connection from its port to its valves,
 * in place of the ones that it had. Everything else is copied value by value, also the connections of a net that has a
 * source left, so that the design loses nothing.
 */
final class ParchMint {
    private final ParchMintSource source;
    private final JsonGenerator json;
    private final ParchMintLines lines;

    private ParchMint(Layout layout, Board board, OutputStream out) throws IOException {
        source = (ParchMintSource) board.source();
        json = new JsonFactory().createGenerator(out);
        json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
        lines = new ParchMintLines(layout, board, json);
    }

    static void write(Layout layout, OutputStream out) throws IOException {
        new ParchMint(layout, (Board) layout.design(), out).document();
        out.write('\n');
    }

    private void document() throws IOException {
        boolean hasConnections = false;
        try (JsonParser parser = new JsonFactory().createParser(source.bytes())) {
            parser.nextToken();
            json.writeStartObject();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                json.writeFieldName(name);
                parser.nextToken();
                hasConnections |= name.equals("connections");
                switch (name) {
                    case "connections" -> list(parser, "id", lines::writeConnections);
                    case "features" -> list(parser, "connection", lines::writeFeatures);
                    default -> copy(parser);
                }
            }
            if (!hasConnections) {
                json.writeFieldName("connections");
                list(parser, "id", lines::writeConnections);
            }
        }
        json.writeEndObject();
        json.flush();
    }

    /** Copies the entries whose {@code key} names no replaced connection, then adds those of the new ones. */
    private void list(JsonParser parser, String key, Entries added) throws IOException {
        json.writeStartArray();
        boolean given = parser.currentToken() == JsonToken.START_ARRAY;
        while (given && parser.nextToken() != JsonToken.END_ARRAY) {
            if (lines.replace(member((int) parser.currentTokenLocation().getByteOffset(), key))) {
                parser.skipChildren();
            } else {
                copy(parser);
            }
        }
        added.write();
        json.writeEndArray();
    }

    /** Looks ahead into the object at an offset. */
    private String member(int offset, String key) throws IOException {
        try (JsonParser ahead =
                new JsonFactory().createParser(source.bytes(), offset, source.bytes().length - offset)) {
            ahead.nextToken();
            while (ahead.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = ahead.currentName().equals(key);
                if (ahead.nextToken().isScalarValue() && wanted) {
                    return ahead.getText().strip();
                }
                ahead.skipChildren();
            }
        }
        return "";
    }

    /** Numbers keep their digits. */
    private void copy(JsonParser parser) throws IOException {
        int depth = 0;
        do {
            JsonToken token = parser.currentToken();
            if (token.isNumeric()) {
                json.writeNumber(parser.getText());
            } else {
                json.copyCurrentEvent(parser);
            }
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
        } while (depth > 0 && parser.nextToken() != null);
    }

    /** Writes what a list gains. */
    private interface Entries {
        void write() throws IOException;
    }
}
