package org.fanflow.output.internal.picture;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.designs.Field;
import org.fanflow.designs.Pin;
import org.locationtech.jts.geom.Envelope;

/** Says which routed part a pin's copper is shown with: its own, or for a pad of another part the one that it lies under. */
final class PinOwners {
    private final List<Field> fields;
    private final List<Envelope> areas;
    private final Map<Pin, Integer> owners = new HashMap<>();

    PinOwners(List<Field> fields) {
        this.fields = fields;
        areas = fields.stream().map(PinOwners::area).toList();
        for (int i = 0; i < fields.size(); i++) {
            for (Pin pin : fields.get(i).pins()) {
                owners.putIfAbsent(pin, i);
            }
        }
    }

    /** The place of the pin's field in the list, or -1 if there are no fields. */
    int of(Pin pin) {
        return owners.computeIfAbsent(pin, this::nearest);
    }

    /** Where parts share room, the nearest ball decides. */
    private int nearest(Pin pin) {
        Envelope place = SpatialIndex.around(List.of(pin.at()));
        return IntStream.range(0, fields.size())
                .boxed()
                .min(Comparator.<Integer>comparingDouble(i -> areas.get(i).distance(place))
                        .thenComparingDouble(i -> toNearestBall(fields.get(i), pin)))
                .orElse(-1);
    }

    private static double toNearestBall(Field field, Pin pin) {
        return field.pins().stream()
                .mapToDouble(ball -> ball.at().distance(pin.at()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static Envelope area(Field field) {
        return SpatialIndex.around(
                Stream.concat(field.boundary().stream(), field.pins().stream().map(Pin::at))
                        .toList());
    }
}
