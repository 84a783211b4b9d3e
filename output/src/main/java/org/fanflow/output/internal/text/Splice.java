package org.fanflow.output.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a file in UTF-8 that keep every other byte. Offsets are those of the unchanged file. */
public final class Splice {
    private final byte[] bytes;
    private final List<Edit> edits = new ArrayList<>();

    /** Replaces the bytes from {@code start} up to {@code end}. */
    private record Edit(int start, int end, String text) {}

    public Splice(byte[] bytes) {
        this.bytes = bytes;
    }

    /** The line break that the file has first. */
    public String lineBreak() {
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] == '\n' || bytes[i] == '\r') {
                return bytes[i] == '\n' ? "\n" : i + 1 < bytes.length && bytes[i + 1] == '\n' ? "\r\n" : "\r";
            }
        }
        return "\n";
    }

    /** Texts at one offset come out in the order of the calls. */
    public void insert(int offset, String text) {
        replace(offset, offset, text);
    }

    public void replace(int start, int end, String text) {
        edits.add(new Edit(start, end, text));
    }

    /** Takes a range with the indentation and the line break before it, which undoes an insertion exactly. */
    public void remove(int start, int end) {
        int from = start;
        while (bytes[from - 1] == ' ' || bytes[from - 1] == '\t') {
            from--;
        }
        if (bytes[from - 1] == '\n') {
            from--;
        }
        if (bytes[from - 1] == '\r') {
            from--;
        }
        replace(from, end, "");
    }

    public void writeTo(OutputStream out) throws IOException {
        edits.sort(Comparator.comparingInt(Edit::start));
        int kept = 0;
        for (Edit edit : edits) {
            out.write(bytes, kept, Math.max(0, edit.start() - kept));
            out.write(edit.text().getBytes(UTF_8));
            kept = Math.max(kept, edit.end());
        }
        out.write(bytes, kept, bytes.length - kept);
    }
}
