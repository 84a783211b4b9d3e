package org.fanflow.output.internal.mask;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.geometry.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

class IslandsTest {
    @Test
    void shapesShareAnIslandJustIfAChainOfThemTouches() {
        Random random = new Random(5);
        Islands all = new Islands();
        for (int i = 0; i < 300; i++) {
            all.add(shape(random), "");
        }
        List<Island> islands = all.merged();

        assertThat(islands).hasSizeBetween(30, 270).flatMap(Island::shapes).hasSize(300);
        List<Shape> before = new ArrayList<>();
        for (Island island : islands) {
            List<Shape> shapes = island.shapes();
            for (int i = 0; i < shapes.size(); i++) {
                Shape shape = shapes.get(i);
                assertThat(before).noneMatch(other -> shape.gap(other) <= 0);
                if (i > 0) {
                    assertThat(shapes.subList(0, i)).anyMatch(other -> shape.gap(other) <= 0);
                }
            }
            before.addAll(shapes);
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1000, 104_000, 225_000, 750_000, 50_000_000})
    void circleLiesInsideItsDiscByAtMostHalfAMicrometre(long radius) {
        Shape disc = Shapes.along(List.of(new Point(7, -9)), 2 * radius);
        Polygon outline = new Island(List.of(disc), List.of()).outlines().get(0);

        assertThat(outline.isValid()).isTrue();
        assertThat(outline.getCoordinates())
                .allMatch(corner -> Math.abs(corner.distance(disc.core().getCoordinate()) - radius) < 0.01);
        assertThat(radius - outline.getBoundary().distance(disc.core())).isBetween(0.0, 500.0);
    }

    /** A box, a disc, or a track of up to three segments. */
    private static Shape shape(Random random) {
        List<Point> points = new ArrayList<>(List.of(new Point(random.nextInt(20_000), random.nextInt(20_000))));
        Point first = points.get(0);
        int segments = random.nextInt(5) - 1;
        if (segments < 0) {
            return Shapes.box(
                    new Envelope(first.x(), first.x() + 900, first.y(), first.y() + 400), random.nextInt(2) * 90);
        }
        for (int i = 0; i < segments; i++) {
            Point last = points.get(i);
            points.add(new Point(last.x() + random.nextInt(1600) - 800, last.y() + random.nextInt(1600) - 800));
        }
        return Shapes.along(points, 2 + random.nextInt(400));
    }
}
