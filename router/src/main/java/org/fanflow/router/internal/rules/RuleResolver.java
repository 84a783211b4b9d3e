package org.fanflow.router.internal.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.drc.ConstraintType;
import org.fanflow.designs.internal.drc.CustomRules;
import org.fanflow.designs.internal.drc.Region;
import org.fanflow.designs.internal.drc.Truth;
import org.fanflow.designs.internal.kicad.KicadSource;
import org.fanflow.designs.internal.model.BoardDetails;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.designs.internal.model.ItemType;
import org.fanflow.designs.internal.model.NetNames;
import org.fanflow.router.internal.run.Request;
import org.fanflow.router.internal.run.RuleFlag;
import org.jspecify.annotations.Nullable;

/**
 * Says which gap the design rules ask for between two things on a layer. It is the only place where that is decided:
 * the routers compile its answers into a {@link RuleTable}, and the check asks it about each pair that it measures. The
 * model is KiCad's {@code RULE_RESOLVER}, and so is the order of precedence. A clearance that is given as a flag is a
 * floor under all of it.
 */
public final class RuleResolver {
    /** The answer where two things may overlap. */
    public static final long NO_RULE = -1;

    /** A custom rule may let two nets touch, but that is a short circuit all the same. */
    private static final long LEAST_CLEARANCE = 1000;

    private final Rules rules;
    private final CustomRules custom;
    private final MaskRules mask;
    private final Set<String> layers;
    private final Set<String> nets = new HashSet<>();
    private final Set<String> tiedNets = new HashSet<>();
    private final boolean kicad;
    private final boolean viaInPad;
    private final boolean holeToHoleIsGiven;
    private final long flag;
    private final long widestRule;

    /** {@code rules} are the board's, with the request's flags over them. */
    public RuleResolver(Board board, Rules rules, Request request) {
        this(board, rules, BoardDetails.of(board).customRules(), request);
    }

    RuleResolver(Board board, Rules rules, CustomRules customRules, Request request) {
        this.rules = rules;
        custom = customRules.about(
                ConstraintType.CLEARANCE,
                ConstraintType.HOLE_CLEARANCE,
                ConstraintType.HOLE_TO_HOLE,
                ConstraintType.EDGE_CLEARANCE,
                ConstraintType.PHYSICAL_CLEARANCE,
                ConstraintType.PHYSICAL_HOLE_CLEARANCE,
                ConstraintType.DISALLOW);
        mask = new MaskRules(BoardDetails.of(board).mask());
        layers = board.layers().stream().map(Layer::name).collect(Collectors.toUnmodifiableSet());
        for (Item item : board.items()) {
            nets.add(item.net());
            tiedNets.addAll(ItemDetails.of(item).tiedNets());
        }
        kicad = board.source() instanceof KicadSource;
        viaInPad = request.vias().inPad();
        holeToHoleIsGiven = request.sizes().containsKey(RuleFlag.HOLE_TO_HOLE);
        flag = request.sizes().getOrDefault(RuleFlag.CLEARANCE, 0L);
        widestRule = custom.list().stream()
                .flatMap(rule -> rule.constraints().entrySet().stream())
                .filter(constraint -> constraint.getKey().compareTo(ConstraintType.TRACK_WIDTH) < 0)
                .mapToLong(constraint -> constraint.getValue().min().orElse(0))
                .reduce(
                        Math.max(
                                rules.holeToHole().nanometres(),
                                rules.holeClearance().nanometres()),
                        Math::max);
    }

    public Rules rules() {
        return rules;
    }

    public MaskRules mask() {
        return mask;
    }

    /** A new track of a net, which covers {@code shape}. */
    public RuleSubject plannedTrack(String net, Shape shape) {
        return RuleSubject.of(plannedTrack(net, PlannedCopper.at(shape)));
    }

    /** The same for a via. */
    public RuleSubject plannedVia(Span span, String net, Shape shape) {
        return RuleSubject.of(plannedVia(span, net, PlannedCopper.at(shape)));
    }

    PlannedCopper plannedTrack(String net, PlannedCopper.Whereabouts where) {
        return new PlannedCopper(ItemDetails.plain(ItemType.TRACK), net, layers, "", where);
    }

    PlannedCopper plannedVia(Span span, String net, PlannedCopper.Whereabouts where) {
        return new PlannedCopper(
                mask.newVia(span), net, span.isThrough() ? layers : Set.copyOf(span.layers()), "", where);
    }

    /** Between new copper and the outline of something of another net: copper, the board's edge or a keep-out. */
    public long clearance(RuleSubject added, RuleSubject other, String layer) {
        return switch (other.kind()) {
            case NO_TRACKS, NO_VIAS -> keepsOut(other, added, layer) ? 0 : NO_RULE;
            case EDGE -> edgeClearance(added, other);
            case HOLE -> holeClearance(added, other, layer);
            case PAD, TRACK, VIA, GRAPHIC ->
                flag == 0
                                && other.kind() == Item.Kind.GRAPHIC
                                && other.details().tiedNets().contains(added.net())
                        ? NO_RULE
                        : lookUp(
                                ConstraintType.PHYSICAL_CLEARANCE,
                                added,
                                other,
                                layer,
                                copperClearance(added, other, layer));
        };
    }

    private boolean keepsOut(RuleSubject keepOut, RuleSubject added, String layer) {
        if (keepOut.region() == null) {
            return added.kind() == (keepOut.kind() == Item.Kind.NO_VIAS ? Item.Kind.VIA : Item.Kind.TRACK);
        }
        PlannedCopper.Whereabouts inside = (region, wholly) -> region == keepOut.region() ? Truth.YES : Truth.MAYBE;
        return added.on(layer) instanceof PlannedCopper copper
                && new RuleLookup(
                                custom,
                                ConstraintType.DISALLOW,
                                RuleSubject.of(copper.placed(inside)),
                                null,
                                added.kind() == Item.Kind.VIA ? null : layer)
                        .ban()
                        .isPresent();
    }

    /** A pad's own clearance beats a custom rule, and that beats the classes, even where it is smaller. */
    private long copperClearance(RuleSubject one, RuleSubject other, String layer) {
        long gap = override(one, other, rules.minimums().clearance());
        if (gap == 0) {
            long classes = areMates(one.net(), other.net())
                    ? Math.max(mateClearance(one), mateClearance(other))
                    : Math.max(classClearance(one), classClearance(other));
            long own = Math.max(one.clearance(), other.clearance());
            gap = new RuleLookup(custom, ConstraintType.CLEARANCE, one, other, layer).min(Math.max(classes, own));
        }
        return Math.max(gap, Math.max(flag, LEAST_CLEARANCE));
    }

    /** Between the copper of one thing and the hole of something of another net. */
    public long holeClearance(RuleSubject copper, RuleSubject drilled, String layer) {
        return holeClearance(copper, drilled, layer, rules.holeClearance());
    }

    long holeClearance(RuleSubject copper, RuleSubject drilled, String layer, Rule usual) {
        if (copper.isKeepOut() || copper.kind() == Item.Kind.EDGE || drilled.isKeepOut()) {
            return NO_RULE;
        }
        long gap = override(copper, drilled, usual);
        gap = gap > 0
                ? gap
                : new RuleLookup(custom, ConstraintType.HOLE_CLEARANCE, drilled, copper, layer).min(usual.nanometres());
        gap = lookUp(ConstraintType.PHYSICAL_HOLE_CLEARANCE, drilled, copper, layer, Math.max(0, gap));
        if (drilled.kind() == Item.Kind.HOLE) {
            gap = Math.max(orClearance(gap, copper, drilled), drilled.milled() ? edgeClearance(copper, drilled) : 0);
        }
        return gap;
    }

    private long edgeClearance(RuleSubject copper, RuleSubject edge) {
        return orClearance(edgeClearance(copper, edge, rules.edgeClearance()), copper, edge);
    }

    long edgeClearance(RuleSubject copper, RuleSubject edge, Rule usual) {
        return Math.max(
                0, new RuleLookup(custom, ConstraintType.EDGE_CLEARANCE, edge, copper, null).min(usual.nanometres()));
    }

    /** KiCad has rules of their own for edges and bare holes. Where there is none, the clearance stands in. */
    private long orClearance(long gap, RuleSubject copper, RuleSubject cut) {
        return Math.max(Math.max(gap, flag), kicad && gap > 0 ? 0 : Math.max(classClearance(copper), cut.clearance()));
    }

    /** Between two holes that share a layer, whatever their nets. KiCad has no such rule for two microvias. */
    public long holeToHole(RuleSubject one, RuleSubject other) {
        if (kicad && !holeToHoleIsGiven && one.isMicrovia() && other.isMicrovia()) {
            return 0;
        }
        return Math.max(
                0,
                new RuleLookup(custom, ConstraintType.HOLE_TO_HOLE, one, other, null)
                        .min(rules.holeToHole().nanometres()));
    }

    /** Between a via and a pad of its own net. A surface pad's solder would drain into the hole. */
    public long viaToOwnPad(RuleSubject via, RuleSubject pad, String layer) {
        boolean apart =
                !viaInPad && pad.kind() == Item.Kind.PAD && pad.details().type() != ItemType.PLATED_PAD;
        return pad.kind() != Item.Kind.PAD
                ? NO_RULE
                : lookUp(ConstraintType.PHYSICAL_CLEARANCE, via, pad, layer, apart ? 0 : NO_RULE);
    }

    /** Between a via's hole and a pad of its own net. */
    public long holeToOwnPad(RuleSubject via, RuleSubject pad, String layer) {
        return pad.kind() != Item.Kind.PAD
                ? NO_RULE
                : lookUp(ConstraintType.PHYSICAL_HOLE_CLEARANCE, via, pad, layer, NO_RULE);
    }

    /** No gap to this thing is wider, unless the other thing asks for it. */
    public long widestGap(RuleSubject subject) {
        long own = Math.max(subject.clearance(), subject.details().clearanceOverride());
        long edge = subject.milled() ? rules.edgeClearance().nanometres() : 0;
        return Math.max(
                Math.max(Math.max(own, edge), mask.widestGap(subject)), Math.max(widestRule, classClearance(subject)));
    }

    /** The areas and courtyards in which gaps or bans may differ. */
    List<Region> regions() {
        return custom.regions();
    }

    /** Equal for things that every rule treats alike. */
    List<Object> signature(RuleSubject subject) {
        ItemDetails details = subject.details();
        List<Object> signature = new ArrayList<>(List.of(
                subject.kind(), details.type(), subject.milled(), subject.clearance(), details.clearanceOverride()));
        signature.add(subject.thing() instanceof PlannedCopper);
        signature.add(subject.region());
        signature.add(classClearance(subject));
        signature.add(mindsItsMate(subject) ? mateClearance(subject) : NO_RULE);
        signature.add(tiedNets.contains(subject.net()) ? subject.net() : details.tiedNets());
        signature.add(mask.signature(subject));
        if (!custom.list().isEmpty()) {
            signature.add(custom.signature(subject.thing(), null));
            signature.add(subject.thing().layers().stream()
                    .collect(Collectors.toMap(layer -> layer, layer -> custom.signature(subject.on(layer), layer))));
        }
        return signature;
    }

    /** Whether the other half of its differential pair may get another gap than a stranger would. */
    boolean mindsItsMate(RuleSubject subject) {
        return (mateClearance(subject) < classClearance(subject)
                        || !custom.list().isEmpty())
                && mateOf(subject.net()) != null;
    }

    /** The other half of a net that KiCad takes for one of a differential pair. */
    public @Nullable String mateOf(String net) {
        String mate = kicad ? NetNames.otherHalf(net) : null;
        return nets.contains(mate) ? mate : null;
    }

    boolean areMates(String net, String other) {
        return other.equals(mateOf(net));
    }

    /** The larger of a rule that holds on top of all others, and what those ask. */
    private long lookUp(ConstraintType physical, RuleSubject one, RuleSubject other, String layer, long others) {
        return Math.max(others, new RuleLookup(custom, physical, one, other, layer).min(NO_RULE));
    }

    private static long override(RuleSubject one, RuleSubject other, Rule floor) {
        long own = Math.max(one.details().clearanceOverride(), other.details().clearanceOverride());
        return own == 0 ? 0 : Math.max(own, floor.nanometres());
    }

    /** Something with no net is in the default class, but a text is in none. */
    private long classClearance(RuleSubject subject) {
        return subject.details().type() == ItemType.TEXT
                ? 0
                : rules.classOf(subject.net()).clearance().nanometres();
    }

    private long mateClearance(RuleSubject half) {
        return Math.min(
                classClearance(half), rules.classOf(half.net()).pairGap().nanometres());
    }
}
