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
        double halfWidth = (Text.width(text) / 2 + 0.15) * type.size();
        double halfHeight = 0.55 * type.size();
        Envelope frame = view.frame();
        double centreX = Math.max(frame.getMinX() + halfWidth, Math.min(frame.getMaxX() - halfWidth, x));
        double centreY = Math.max(frame.getMinY() + halfHeight, Math.min(frame.getMaxY() - halfHeight, y));
        Envelope box =
                new Envelope(centreX - halfWidth, centreX + halfWidth, centreY - halfHeight, centreY + halfHeight);
        if (taken.stream().noneMatch(box::intersects)) {
            taken.add(box);
            canvas.draw(plate, pen -> pen.rectangle(box));
            canvas.text(text, centreX, centreY + Type.MIDDLE * type.size(), type);
        }
    }

    /** Hangs each cut's demand and capacity above its topmost gate. */
    void nameCuts(List<Cut> cuts, Shown shown) {
        for (int i = 0; i < Math.min(cuts.size(), Report.MOST_CUTS); i++) {
            String text = Report.describe(i, cuts.get(i));
            cuts.get(i).gates().stream()
                    .filter(gate -> shown.has(gate.layer()))
                    .map(gate -> new Point(
                            (gate.from().x() + gate.to().x()) / 2,
                            (gate.from().y() + gate.to().y()) / 2))
                    .filter(view::shows)
                    .min(Comparator.comparingLong(Point::y))
                    .ifPresent(top -> put(
                            text,
                            view.pageX(top.x()),
                            view.pageY(top.y()) - 10,
                            Type.centred(7, Palette.PAPER),
                            Paint.fill(Palette.INK.at(0.85))));
        }
    }
}
