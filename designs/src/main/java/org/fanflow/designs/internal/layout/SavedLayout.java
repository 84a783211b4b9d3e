package org.fanflow.designs.internal.layout;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Item;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Summary;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.geometry.Shapes;

/**
 * What a layout file says, none of it verified. Lengths are nanometres, or steps on a grid. The file does not say where
 * the pin of a wire or a via is, so that is given as the wire's start or the via's centre.
 *
 * @param flags the rules that flags set, by the flag
 * @param parts the references of the parts that were fanned out
 * @param pairedNets the nets that are halves of differential pairs
 */
public record SavedLayout(
        String design,
        Totals totals,
        Map<String, Long> flags,
        List<String> parts,
        Summary.Settings settings,
        List<LeftPin> left,
        List<Cut> cuts,
        Set<String> pairedNets,
        List<Wire> wires,
        List<Via> vias,
        List<RippedUp> rippedUp) {

    /** The file's account of itself. */
    public record Totals(int pins, int escaped, long length, int vias, List<String> layers, boolean optimal) {}

    /** A track or a via of the design, by what the file tells of it. */
    public record RippedUp(String kind, String net, Set<String> layers, long width, List<Point> points) {
        /** How a layout file lists {@code item}. */
        public static RippedUp of(Item item) {
            return new RippedUp(
                    item.kind().name().toLowerCase(Locale.ROOT),
                    item.net(),
                    item.layers(),
                    2 * item.shape().radius(),
                    Stream.of(item.shape().core().getCoordinates())
                            .map(Shapes::rounded)
                            .toList());
        }
    }
}
