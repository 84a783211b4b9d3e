package org.fanflow.output.internal.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.fanflow.designs.Layout;

/** One page to explore a layout in. It holds its data, style and script, and its policy forbids it to load anything. */
public final class Html {
    private static final List<String> SCRIPTS = List.of("model.js", "camera.js", "painter.js", "panel.js", "main.js");

    private Html() {}

    /** Writes the whole file, and leaves {@code out} open. */
    public static void write(Layout layout, OutputStream out) throws IOException {
        String style = resource("page.css");
        StringBuilder script = new StringBuilder("\"use strict\";\n");
        for (String name : SCRIPTS) {
            script.append(resource(name));
        }
        String head = "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src "
                + digest(style)
                + "; script-src " + digest(script.toString()) + "\">\n"
                + "<title>" + Text.inMarkup(layout.design().name()) + "</title>\n"
                + "<style>" + style + "</style>\n";
        out.write((head + resource("page.html") + "<script id=\"data\" type=\"application/json\">").getBytes(UTF_8));
        PageData.write(layout, out);
        out.write(("</script>\n<script>" + script + "</script>\n</html>\n").getBytes(UTF_8));
    }

    /** A browser hashes a script with its line ends made LF, whatever a checkout has done to them. */
    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        }
    }

    private static String digest(String text) {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
