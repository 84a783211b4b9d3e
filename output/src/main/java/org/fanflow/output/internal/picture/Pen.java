package org.fanflow.output.internal.picture;

import java.util.List;
import org.fanflow.designs.Point;
import org.locationtech.jts.geom.Envelope;

/** Traces a figure. */
interface Pen {
    void moveTo(double x, double y);

    void lineTo(double x, double y);

    void close();

    void circle(double x, double y, double radius);

    default void rectangle(double x, double y, double width, double height) {
        moveTo(x, y);
        lineTo(x + width, y);
        lineTo(x + width, y + height);
        lineTo(x, y + height);
        close();
    }

    default void line(double fromX, double fromY, double toX, double toY) {
        moveTo(fromX, fromY);
        lineTo(toX, toY);
    }

    default void cross(double x, double y, double arm) {
        line(x - arm, y - arm, x + arm, y + arm);
        line(x - arm, y + arm, x + arm, y - arm);
    }

    default void circle(Point centre, double radius) {
        circle(centre.x(), centre.y(), radius);
    }

    default void rectangle(Envelope box) {
        rectangle(box.getMinX(), box.getMinY(), box.getWidth(), box.getHeight());
    }

    default void polyline(List<Point> points) {
        moveTo(points.get(0).x(), points.get(0).y());
        for (Point point : points.subList(1, points.size())) {
            lineTo(point.x(), point.y());
        }
    }
}
