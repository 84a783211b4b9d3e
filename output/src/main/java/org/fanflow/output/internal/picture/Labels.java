package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Point;
import org.locationtech.jts.geom.Envelope;

/** Texts on plates over a view, each inside the frame and clear of the others. */
final class Labels {
    private final Canvas canvas;
    private final View view;
    private final List<Envelope> taken = new ArrayList<>();

    Labels(Canvas canvas, View view) {
        this.canvas = canvas;
        this.view = view;
    }

    /** Centres {@code text} as near as it can to a place on the page, or leaves it out if another label is there. */
    void put(String text, double x, double y, Type type, Paint plate) {
        Envelope box = box(text, x, y, type);
        if (isFree(box)) {
            write(text, box, type, plate);
        }
    }

    /** Gives each cut's demand and capacity along the frame's top, where they hide no copper, with a line to it. */
    void nameCuts(List<Cut> cuts, Shown shown) {
        for (int i = 0; i < Math.min(cuts.size(), Report.MOST_CUTS); i++) {
            String text = Report.describe(i, cuts.get(i));
            cuts.get(i).gates().stream()
                    .filter(gate -> shown.has(gate.layer()))
                    .map(Labels::middle)
                    .filter(view::shows)
                    .min(Comparator.comparingLong(Point::y))
                    .ifPresent(top -> callOut(text, view.pageX(top.x()), view.pageY(top.y())));
        }
    }

    private static Point middle(Cut.Gate gate) {
        return new Point(
                (gate.from().x() + gate.to().x()) / 2,
                (gate.from().y() + gate.to().y()) / 2);
    }

    private void callOut(String text, double x, double y) {
        Type type = Type.centred(7, Palette.PAPER);
        for (double shift = 0; Math.abs(shift) < view.frame().getWidth(); shift = shift > 0 ? -shift : 20 - shift) {
            Envelope box = box(text, x + shift, view.frame().getMinY() + 7, type);
            if (isFree(box)) {
                canvas.draw(Palette.LEADER, pen -> pen.line(box.centre().x, box.getMaxY(), x, y));
                write(text, box, type, Paint.fill(Palette.INK));
                return;
            }
        }
    }

    private Envelope box(String text, double x, double y, Type type) {
        double halfWidth = (Text.width(text) / 2 + 0.15) * type.size();
        double halfHeight = 0.55 * type.size();
        Envelope frame = view.frame();
        double centreX = Math.max(frame.getMinX() + halfWidth, Math.min(frame.getMaxX() - halfWidth, x));
        double centreY = Math.max(frame.getMinY() + halfHeight, Math.min(frame.getMaxY() - halfHeight, y));
        return new Envelope(centreX - halfWidth, centreX + halfWidth, centreY - halfHeight, centreY + halfHeight);
    }

    private boolean isFree(Envelope box) {
        return taken.stream().noneMatch(box::intersects);
    }

    private void write(String text, Envelope box, Type type, Paint plate) {
        taken.add(box);
        canvas.draw(plate, pen -> pen.rectangle(box));
        canvas.text(text, box.centre().x, box.centre().y + Type.MIDDLE * type.size(), type);
    }
}
