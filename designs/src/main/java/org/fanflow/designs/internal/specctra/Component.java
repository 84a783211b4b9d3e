package org.fanflow.designs.internal.specctra;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.geometry.Placement;
import org.fanflow.designs.internal.model.Items;
import org.fanflow.designs.internal.specctra.Library.Image;
import org.fanflow.designs.internal.specctra.Library.Land;
import org.fanflow.designs.internal.text.Sexpr;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * An image in its place. On the back it is mirrored left to right, and its layers are reversed.
 *
 * @param frame the turn and the move that follow the mirroring
 */
record Component(String reference, Image image, Placement frame, boolean back) {
    /** Every part that has a place. */
    static List<Component> in(Sexpr root, Scale outer, Library library, Items items, Warnings warnings) {
        List<Component> placed = new ArrayList<>();
        List<String> unplaced = new ArrayList<>();
        Set<String> references = new HashSet<>();
        long weight = 0;
        for (Sexpr placement : root.all("placement")) {
            Scale scale = outer.within(placement);
            boolean turnFirst =
                    placement.find("place_control").find("flip_style").has("rotate_first");
            for (Sexpr component : placement.all("component")) {
                for (Sexpr place : component.all("place")) {
                    if (!references.add(place.word(0))) {
                        throw place.fault("two parts are called " + place.word(0) + ", so nets cannot name their pins");
                    } else if (place.wordCount() == 1) {
                        unplaced.add(place.word(0));
                    } else {
                        Image image = library.image(component);
                        weight += image.weight();
                        items.requireRoom(weight, place);
                        placed.add(read(place, image, scale, turnFirst));
                    }
                }
            }
        }
        if (placed.stream().allMatch(component -> component.image().lands().isEmpty())) {
            throw root.get("placement").fault("no part with pins is placed, so there is nothing to fan out");
        }
        warnings.addAll("parts that have no place are left out", unplaced);
        return placed;
    }

    /** To turn and then mirror is to mirror and then turn the other way. */
    private static Component read(Sexpr place, Image image, Scale scale, boolean turnFirst) {
        Coordinate at = scale.point(place, 1);
        boolean back = place.word(3).equalsIgnoreCase("back");
        if (!back && !place.word(3).equalsIgnoreCase("front")) {
            throw place.fault("a part is on the front or the back, not '" + place.word(3) + "'");
        }
        double degrees = place.number(4, 0) % 360;
        return new Component(place.word(0), image, Placement.NONE.at(at, back && turnFirst ? -degrees : degrees), back);
    }

    Shape place(Shape local) {
        Geometry core = back ? AffineTransformation.scaleInstance(-1, 1).transform(local.core()) : local.core();
        return frame.place(new Shape(core, local.radius()));
    }

    Point centre(Land land) {
        Placement local = land.place();
        return frame.at(new Coordinate(back ? -local.x() : local.x(), local.y()), 0)
                .origin();
    }

    /** The angle from -180 to 180 that the part has if a flip is taken to mirror it top to bottom, as KiCad's does. */
    double degrees() {
        return Math.IEEEremainder(frame.degrees() + (back ? 180 : 0), 360) + 0.0;
    }
}
