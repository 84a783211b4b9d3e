package org.fanflow.output.internal.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import org.fanflow.designs.Layout;

/** A {@link Poster} as SVG. */
public final class Svg {
    private Svg() {}

    /** Writes the whole file, and leaves {@code out} open. */
    public static void write(Layout layout, OutputStream out) throws IOException {
        Poster poster = new Poster(layout);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".getBytes(UTF_8));
        SvgCanvas.page(out, layout.design().name(), poster.width(), poster.height(), poster::draw);
    }
}
