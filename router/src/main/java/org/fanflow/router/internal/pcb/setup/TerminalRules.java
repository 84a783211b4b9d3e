package org.fanflow.router.internal.pcb.setup;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.drc.ConstraintType;
import org.fanflow.designs.internal.drc.CustomRules;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.designs.internal.model.BoardDetails;
import org.fanflow.designs.internal.model.Pour;
import org.fanflow.router.internal.pcb.problem.PlaneAccess;
import org.fanflow.router.internal.pcb.problem.SizeLimit;
import org.fanflow.router.internal.pcb.problem.SizeOptions;
import org.fanflow.router.internal.rules.RuleSubject;
import org.fanflow.router.internal.rules.RuleTable;
import org.fanflow.router.internal.rules.SizeLadder;
import org.fanflow.router.internal.rules.Sizes;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.rules.StackUp;
import org.fanflow.router.internal.rules.ViaType;
import org.fanflow.router.internal.scope.BallArray;
import org.fanflow.router.internal.scope.BoardScope;

/** What the rules and the planes mean for the terminals of one part: their sizes, their layers and their way to a plane. */
record TerminalRules(BoardScope scope, BallArray array, StackUp stackUp, RuleTable table, List<Span> spans) {
    /** Room beside a pour's least width, since the fill is worked out on rows that are this far apart. */
    private static final long POUR_SLACK = 2 * 20_000;

    SizeOptions options(Pad pad) {
        RuleSubject track = trackAt(pad);
        return new SizeOptions(
                stackUp.routingLayers().stream()
                        .map(layer -> scope.ladder().widths(track, layer, false))
                        .distinct()
                        .toList(),
                Stream.concat(Stream.of(Span.THROUGH), spans.stream())
                        .map(span -> via(pad, span))
                        .toList());
    }

    private SizeOptions.ViaOption via(Pad pad, Span span) {
        String net = pad.copper().net();
        List<SizeLadder.ViaRung> ladder = scope.ladder().vias(scope.resolver().plannedVia(span, net, dot(pad)));
        return new SizeOptions.ViaOption(table.via(net, span, ladder.get(0)), ladder);
    }

    /** The preferred ones. */
    Sizes sizes(Pad pad, SizeOptions options) {
        List<ViaType> vias =
                options.vias().stream().map(SizeOptions.ViaOption::preferred).toList();
        return table.sizes(pad.copper().net(), options.track(SizeLimit.NONE, false), vias, dot(pad));
    }

    /** A bit for each of these layers on which no rule bans its tracks. */
    int unbanned(Pad pad, List<String> layers) {
        RuleSubject track = trackAt(pad);
        return (int) stackUp.bits(layers.stream()
                .filter(layer -> scope.sizeRules().ban(track, layer).isEmpty())
                .toList());
    }

    /** Unless the user names the layers, a net's track may run in its own plane. */
    PlaneAccess plane(Pad pad, Sizes sizes, int signalLayers, boolean nothingElseWillDo) {
        String net = pad.copper().net();
        List<String> layers = scope.planesOf(array).layersOf(net);
        int links =
                scope.request().layers().isEmpty() ? unbanned(pad, layers) : (int) stackUp.bits(layers) & signalLayers;
        Map<Integer, Sizes> pours = new TreeMap<>();
        for (Pour pour : BoardDetails.of(scope.board()).pours()) {
            for (String name : pour.net().equals(net) && !pour.teardrop() ? layers : List.<String>of()) {
                int layer = stackUp.names().indexOf(name);
                if (layer > 0
                        && layer < Integer.SIZE
                        && (links >>> layer & 1) == 0
                        && pour.layers().contains(name)
                        && pour.outline()
                                .getEnvelopeInternal()
                                .intersects(scope.planesOf(array).window())) {
                    pours.putIfAbsent(layer, poured(pour, sizes));
                }
            }
        }
        return new PlaneAccess(nothingElseWillDo, (int) stackUp.bits(layers), links, pours);
    }

    /** An older board's refill keeps further from a via's hole than its rules do, which takes a wider way. */
    private Sizes poured(Pour pour, Sizes sizes) {
        long fromHole =
                BoardDetails.of(scope.board()).project().pourHoleClearance().nanometres()
                        - (sizes.via().diameter() - sizes.via().drill()) / 2;
        long more = Math.max(0, fromHole - Math.max(pour.fill().clearance(), sizes.clearance()));
        boolean ruled = scope.rules().holeClearance().nanometres() > 0;
        return sizes.withTrack(pour.fill().minWidth() + POUR_SLACK + (ruled ? 0 : 2 * more))
                .withRules(table.classOf(scope.pourRules().subject(pour)));
    }

    /** Whether a size or a ban can differ from one place of the part's routes to another, or a via may be banned. */
    boolean sizesVary() {
        Shape area = new Shape(array.onBoard(ObstacleCollector.area(scope, array)), 0);
        CustomRules custom = BoardDetails.of(scope.board()).customRules();
        return !custom.about(ConstraintType.DISALLOW).list().isEmpty()
                || custom
                        .about(
                                ConstraintType.TRACK_WIDTH,
                                ConstraintType.VIA_DIAMETER,
                                ConstraintType.HOLE_SIZE,
                                ConstraintType.ANNULAR_WIDTH,
                                ConstraintType.CONNECTION_WIDTH)
                        .regions()
                        .stream()
                        .anyMatch(region -> region.overlaps(area) && !region.encloses(area));
    }

    private RuleSubject trackAt(Pad pad) {
        return scope.resolver().plannedTrack(pad.copper().net(), dot(pad));
    }

    private static Shape dot(Pad pad) {
        return Shapes.disc(Shapes.coordinate(pad.centre()), 0);
    }
}
