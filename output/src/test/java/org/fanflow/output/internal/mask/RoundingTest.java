package org.fanflow.output.internal.mask;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

class RoundingTest {
    /** The smaller stars have spikes that rounding folds over each other. */
    @Test
    void everyOutlineStaysValidAndWithinANanometre() {
        Random random = new Random(3);
        for (int round = 0; round < 600; round++) {
            Polygon star = star(random, 4 + round % 17, 1 + round % 40);
            Geometry rounded = Rounding.of(star);

            assertThat(rounded.isValid()).as("%s", star).isTrue();
            for (Coordinate corner : rounded.getCoordinates()) {
                assertThat(corner).isEqualTo(new Coordinate(Math.rint(corner.x), Math.rint(corner.y)));
                assertThat(star.getBoundary().distance(star.getFactory().createPoint(corner)))
                        .isLessThan(1);
            }
            assertThat(Math.abs(rounded.getArea() - star.getArea())).isLessThan(star.getLength());
        }
    }

    private static Polygon star(Random random, int corners, double size) {
        Coordinate[] ring = new Coordinate[corners + 1];
        for (int i = 0; i < corners; i++) {
            double radius = size * (0.05 + random.nextDouble());
            double angle = 2 * Math.PI * i / corners;
            ring[i] = new Coordinate(radius * Math.cos(angle), radius * Math.sin(angle));
        }
        ring[corners] = ring[0];
        return new GeometryFactory().createPolygon(ring);
    }
}
