package org.fanflow.output.internal.picture;

import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.locationtech.jts.geom.Envelope;

/**
 * A window on the design, and the frame on the page that shows it.
 *
 * @param window in the design's units; has the proportions of {@code frame}
 */
record View(Envelope window, Envelope frame, Unit unit) {
    /** The largest picture of all of {@code wanted} that {@code frame} can hold, centred. */
    static View of(Envelope wanted, Envelope frame, Unit unit) {
        double scale = Math.min(frame.getWidth() / wanted.getWidth(), frame.getHeight() / wanted.getHeight());
        Envelope window = new Envelope(wanted.centre());
        window.expandBy(frame.getWidth() / scale / 2, frame.getHeight() / scale / 2);
        return new View(window, frame, unit);
    }

    double toPoints(double length) {
        return length * frame.getWidth() / window.getWidth();
    }

    double fromPoints(double points) {
        return points * window.getWidth() / frame.getWidth();
    }

    double pageX(double x) {
        return frame.getMinX() + toPoints(x - window.getMinX());
    }

    double pageY(double y) {
        return frame.getMinY() + toPoints(y - window.getMinY());
    }

    boolean shows(Point point) {
        return window.contains(point.x(), point.y());
    }

    boolean shows(Shape shape) {
        Envelope bounds = shape.bounds();
        return window.contains(bounds)
                || window.intersects(bounds)
                        && shape.core()
                                .isWithinDistance(shape.core().getFactory().toGeometry(window), shape.radius());
    }

    /** The least of 1, 2 or 5 times a power of ten, in the design's units, that is {@code points} long on the page. */
    long roundLength(double points) {
        for (long power = 1; ; power *= 10) {
            for (long length : new long[] {power, 2 * power, 5 * power}) {
                if (toPoints(length) >= points) {
                    return length;
                }
            }
        }
    }
}
