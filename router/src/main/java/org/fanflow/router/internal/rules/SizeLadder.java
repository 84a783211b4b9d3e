package org.fanflow.router.internal.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.model.BoardDetails;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.designs.internal.model.ItemType;
import org.fanflow.designs.internal.model.ProjectRules;
import org.fanflow.designs.internal.model.SpanRules;

/**
 * The sizes to step down through where the preferred one does not fit: the project's pre-defined sizes, then smaller ones
 * of other classes and of copper on the board, and last the stated minimums. No rung is below what the rules allow.
 */
public final class SizeLadder {
    private static final Comparator<ViaRung> LARGEST_FIRST = Comparator.comparingLong(ViaRung::diameter)
            .thenComparingLong(ViaRung::drill)
            .reversed();

    private static final List<ViaRung> COMMON_MICROVIAS = List.of(
            new ViaRung(250_000, 100_000, "a common microvia", false),
            new ViaRung(200_000, 100_000, "a common microvia", false));

    private final SizeRules rules;

    /** The sizes on offer, source by source, and within one from the largest down. */
    private final List<Rule> widths = new ArrayList<>();

    private final List<ViaRung> vias = new ArrayList<>();
    private final List<ViaRung> microvias;
    private final List<Rule> predefinedWidths;

    public SizeLadder(Board board, SizeRules rules) {
        this.rules = rules;
        ProjectRules project = BoardDetails.of(board).project();
        predefinedWidths = project.sizes().tracks();
        offer(
                predefinedWidths.stream(),
                project.sizes().vias().stream()
                        .map(via -> new ViaRung(via.diameter(), via.drill(), via.origin(), false)));
        Set<Rule> usedWidths = new LinkedHashSet<>();
        Set<ViaRung> usedVias = new LinkedHashSet<>();
        for (NetClass other : project.classes()) {
            usedWidths.add(other.track());
            usedVias.add(new ViaRung(
                    other.via().nanometres(),
                    other.drill().nanometres(),
                    other.via().origin(),
                    false));
        }
        for (Item item : board.items()) {
            Shape hole = item.hole();
            if (item.kind() == Item.Kind.TRACK) {
                usedWidths.add(new Rule(ItemDetails.widthOf(item), "tracks in " + board.name()));
            } else if (hole != null && ItemDetails.of(item).type() == ItemType.THROUGH_VIA) {
                usedVias.add(
                        new ViaRung(2 * item.shape().radius(), 2 * hole.radius(), "vias in " + board.name(), false));
            }
        }
        offer(usedWidths.stream(), usedVias.stream());
        microvias = microviasOf(board, project.spans());
    }

    /** Those of the classes and on the board. A design that sets no least size gets those that board makers commonly offer. */
    private static List<ViaRung> microviasOf(Board board, SpanRules spans) {
        Set<ViaRung> sizes = new HashSet<>();
        Stream.concat(Stream.of(spans.standard()), spans.byNet().values().stream())
                .forEach(via -> sizes.add(new ViaRung(
                        via.diameter().nanometres(),
                        via.drill().nanometres(),
                        via.diameter().origin(),
                        false)));
        for (Item item : board.items()) {
            Shape hole = item.hole();
            if (hole != null && ItemDetails.of(item).type() == ItemType.MICRO_VIA) {
                sizes.add(new ViaRung(2 * item.shape().radius(), 2 * hole.radius(), "vias in " + board.name(), false));
            }
        }
        if (spans.minDrill().nanometres() == 0) {
            sizes.addAll(COMMON_MICROVIAS);
        }
        return sizes.stream()
                .sorted(LARGEST_FIRST.thenComparing(ViaRung::origin))
                .toList();
    }

    private void offer(Stream<Rule> moreWidths, Stream<ViaRung> moreVias) {
        moreWidths.sorted(Comparator.comparingLong(Rule::nanometres).reversed()).forEachOrdered(widths::add);
        moreVias.sorted(LARGEST_FIRST).forEachOrdered(vias::add);
    }

    /** The preferred width first, and then ever narrower ones. */
    public List<WidthRung> widths(RuleSubject track, String layer, boolean paired) {
        SizeRange range = rules.track(track, layer, paired).atLeast(rules.connection(track, layer));
        List<WidthRung> rungs = new ArrayList<>(List.of(new WidthRung(range.preferred(), false)));
        for (int i = 0; i <= widths.size(); i++) {
            Rule width = i < widths.size() ? widths.get(i) : range.least();
            if (width.nanometres() > 0
                    && range.holds(width.nanometres())
                    && width.nanometres() < rungs.get(rungs.size() - 1).width()) {
                rungs.add(new WidthRung(width, i == widths.size()));
            }
        }
        return rungs;
    }

    /** The pre-defined widths above the preferred one, up to {@code widest}, and then the rest of {@link #widths}. */
    public List<WidthRung> supplyWidths(RuleSubject track, String layer, long widest) {
        SizeRange range = rules.track(track, layer, false);
        List<WidthRung> usual = widths(track, layer, false);
        Stream<WidthRung> wider = predefinedWidths.stream()
                .filter(width -> rules.tracksMayDiffer()
                        && width.nanometres() > usual.get(0).width()
                        && width.nanometres() <= widest
                        && range.holds(width.nanometres()))
                .sorted(Comparator.comparingLong(Rule::nanometres).reversed())
                .map(width -> new WidthRung(width, false));
        return Stream.concat(wider, usual.stream()).toList();
    }

    /** The preferred via first, and then ever smaller ones. */
    public List<ViaRung> vias(RuleSubject via) {
        SizeRange diameter = rules.diameter(via);
        SizeRange drill = rules.drill(via);
        SizeRange ring = rules.ring(via);
        List<ViaRung> rungs =
                new ArrayList<>(List.of(ringed(diameter.preferred(), drill.preferred(), diameter, drill, ring, false)));
        List<ViaRung> offered = new ArrayList<>(via.isMicrovia() ? microvias : vias);
        if (drill.least().nanometres() > 0) {
            offered.add(ringed(diameter.least(), drill.least(), diameter, drill, ring, true));
        }
        for (ViaRung offer : rules.mayDiffer(via) ? offered : List.<ViaRung>of()) {
            ViaRung last = rungs.get(rungs.size() - 1);
            long hole = offer.drill > 0 ? offer.drill : drill.preferred().nanometres();
            boolean smaller = offer.diameter <= last.diameter
                    && hole <= last.drill
                    && offer.diameter + hole < last.diameter + last.drill;
            if (smaller
                    && offer.diameter - hole >= 2 * ViaRung.THINNEST_RING
                    && diameter.holds(offer.diameter)
                    && drill.holds(hole)
                    && ring.holds((offer.diameter - hole) / 2)) {
                rungs.add(new ViaRung(offer.diameter, hole, offer.origin, offer.isMinimum));
            }
        }
        return rungs;
    }

    /** Gives a via the ring that it needs: by a larger land, or where that has a limit, by a smaller drill. */
    private static ViaRung ringed(
            Rule land, Rule hole, SizeRange diameter, SizeRange drill, SizeRange ring, boolean isMinimum) {
        long rings = 2 * Math.max(ring.least().nanometres(), isMinimum ? ViaRung.THINNEST_RING : 0);
        long across = Math.max(
                land.nanometres(),
                Math.min(hole.nanometres() + rings, diameter.most().nanometres()));
        long bore = Math.min(
                hole.nanometres(), Math.max(across - rings, drill.least().nanometres()));
        return new ViaRung(
                across,
                bore,
                across == land.nanometres()
                        ? land.origin()
                        : "the drill plus twice " + ring.least().origin(),
                isMinimum);
    }

    /** A track's width. A stated minimum is the last resort. */
    public record WidthRung(Rule rule, boolean isMinimum) {
        public long width() {
            return rule.nanometres();
        }
    }

    /** A via's size. A stated minimum is the last resort. */
    public record ViaRung(long diameter, long drill, String origin, boolean isMinimum) {
        /** No fabricator drills more exactly, whatever a board's minimums would allow. */
        private static final long THINNEST_RING = 25_000;
    }
}
