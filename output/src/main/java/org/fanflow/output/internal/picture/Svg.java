package org.fanflow.output.internal.picture;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.fanflow.designs.Layout;

/** One sheet that shows every part with all its layers, and grows to hold all the notes. */
public final class Svg {
    private Svg() {}

    /** Writes the whole file, and leaves {@code out} open. */
    public static void write(Layout layout, OutputStream out) throws IOException {
        Scene scene = Scene.of(layout);
        Sheet sheet = new Sheet(layout, scene, scene.subjects(), Shown.ALL);
        Column beneath = Column.of(sheet.notesLeftOver(), Sheet.WIDTH - 2 * Sheet.MARGIN, Double.POSITIVE_INFINITY);
        double height = sheet.height() + (beneath.height() > 0 ? beneath.height() + Sheet.MARGIN : 0);
        Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        writer.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        SvgCanvas.page(writer, layout.design().name(), sheet.width(), height, canvas -> {
            sheet.draw(canvas);
            beneath.draw(canvas, Sheet.MARGIN, sheet.height());
        });
        writer.flush();
    }
}
