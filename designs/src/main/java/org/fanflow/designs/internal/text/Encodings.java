package org.fanflow.designs.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.fanflow.designs.DesignException;

/** Tells the Unicode encodings apart by a file's first bytes. */
final class Encodings {
    private static final int ANY = -1;

    private Encodings() {}

    /** The content in UTF-8 with no byte-order mark; the same array if it was that already. */
    static byte[] toUtf8(Path file, byte[] content) {
        if (startsWith(content, 0x1F, 0x8B) || startsWith(content, 'P', 'K', 3, 4)) {
            throw new DesignException(file + ": the file is compressed; unpack it first");
        }
        Charset charset = charsetOf(content);
        byte[] text = charset.equals(UTF_8) ? content : transcode(file, content, charset);

        return startsWith(text, 0xEF, 0xBB, 0xBF) ? Arrays.copyOfRange(text, 3, text.length) : text;
    }

    /** Every format starts with an ASCII character, so its zero bytes give a wide encoding away without a mark. */
    private static Charset charsetOf(byte[] content) {
        if (startsWith(content, 0xFF, 0xFE, 0, 0) || startsWith(content, ANY, 0, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(content, 0, 0)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(content, 0xFF, 0xFE) || startsWith(content, ANY, 0)) {
            return UTF_16LE;
        }
        return startsWith(content, 0xFE, 0xFF) || startsWith(content, 0, ANY) ? UTF_16BE : UTF_8;
    }

    private static byte[] transcode(Path file, byte[] content, Charset charset) {
        ByteArrayOutputStream text = new ByteArrayOutputStream(content.length / 2);
        try (Writer out = new OutputStreamWriter(text, UTF_8)) {
            new InputStreamReader(new ByteArrayInputStream(content), charset.newDecoder()).transferTo(out);
            out.flush();
            return text.toByteArray();
        } catch (IOException e) {
            throw new DesignException(
                    file + ": the file starts like " + charset + " text, but is damaged or binary", e);
        }
    }

    private static boolean startsWith(byte[] content, int... prefix) {
        if (content.length < prefix.length) {
            return false;
        }
        for (int i = 0; i < prefix.length; i++) {
            if (prefix[i] != ANY && prefix[i] != (content[i] & 0xFF)) {
                return false;
            }
        }
        return true;
    }
}
