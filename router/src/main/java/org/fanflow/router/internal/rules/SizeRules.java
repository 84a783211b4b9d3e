package org.fanflow.router.internal.rules;

import java.util.Optional;
import org.fanflow.designs.Board;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;
import org.fanflow.designs.internal.drc.ConstraintType;
import org.fanflow.designs.internal.drc.CustomRule;
import org.fanflow.designs.internal.drc.CustomRules;
import org.fanflow.designs.internal.kicad.KicadSource;
import org.fanflow.designs.internal.model.BoardDetails;
import org.fanflow.designs.internal.model.Placeholders;
import org.fanflow.designs.internal.model.ProjectRules;
import org.fanflow.designs.internal.model.SpanRules;
import org.fanflow.router.internal.run.Request;
import org.fanflow.router.internal.run.RuleFlag;
import org.jspecify.annotations.Nullable;

/**
 * Which sizes the rules allow for new copper, which they prefer, and what they ban. In KiCad a class's sizes are only
 * preferences, and the board's minimums and custom rules are the limits. Elsewhere, and wherever a flag gives a size,
 * that size is the least too.
 */
public final class SizeRules {
    private final RuleResolver resolver;
    private final Rules rules;
    private final ProjectRules project;
    private final CustomRules custom;
    private final Request request;
    private final boolean classesArePreferences;

    public SizeRules(Board board, RuleResolver resolver, Request request) {
        this.resolver = resolver;
        this.request = request;
        rules = resolver.rules();
        project = BoardDetails.of(board).project();
        custom = BoardDetails.of(board).customRules();
        classesArePreferences = !request.classSizes() && board.source() instanceof KicadSource source && !source.bare();
    }

    /** Whether tracks may have other widths than the preferred one. */
    public boolean tracksMayDiffer() {
        return classesArePreferences && !request.sizes().containsKey(RuleFlag.TRACK);
    }

    /** A board with no microvia of its own has no size to keep to, so they may differ in every kind of design. */
    boolean mayDiffer(RuleSubject via) {
        return via.isMicrovia() ? !request.classSizes() : classesArePreferences && !isGiven(via);
    }

    /** The flags are for drilled vias. */
    private boolean isGiven(RuleSubject via) {
        return !via.isMicrovia()
                && (request.sizes().containsKey(RuleFlag.VIA) || request.sizes().containsKey(RuleFlag.DRILL));
    }

    /** {@code paired} tells whether it runs beside the other half of its pair. */
    public SizeRange track(RuleSubject track, String layer, boolean paired) {
        NetClass own = rules.classOf(track.net());
        Rule ofClass = paired ? own.pairTrack() : own.track();
        return request.sizes().containsKey(RuleFlag.TRACK)
                ? SizeRange.exactly(ofClass)
                : range(
                        new RuleLookup(custom, ConstraintType.TRACK_WIDTH, track, null, layer),
                        rules.minimums().track(),
                        ofClass,
                        tracksMayDiffer());
    }

    /** KiCad only warns of a connection that is narrower than this, but no new track need be. */
    public Rule connection(RuleSubject track, String layer) {
        return request.sizes().containsKey(RuleFlag.TRACK)
                ? Placeholders.RULE
                : new RuleLookup(custom, ConstraintType.CONNECTION_WIDTH, track, null, layer)
                        .min(project.minConnection());
    }

    public SizeRange diameter(RuleSubject via) {
        SpanRules laser = project.spans();
        return via.isMicrovia()
                ? viaSize(
                        ConstraintType.VIA_DIAMETER,
                        via,
                        laser.minDiameter(),
                        laser.microviaOf(via.net()).diameter())
                : viaSize(
                        ConstraintType.VIA_DIAMETER,
                        via,
                        rules.minimums().via(),
                        rules.classOf(via.net()).via());
    }

    public SizeRange drill(RuleSubject via) {
        SpanRules laser = project.spans();
        return via.isMicrovia()
                ? viaSize(
                        ConstraintType.HOLE_SIZE,
                        via,
                        laser.minDrill(),
                        laser.microviaOf(via.net()).drill())
                : viaSize(
                        ConstraintType.HOLE_SIZE,
                        via,
                        rules.minimums().drill(),
                        rules.classOf(via.net()).drill());
    }

    /** Of the annular ring. */
    public SizeRange ring(RuleSubject via) {
        long preferred =
                (diameter(via).preferred().nanometres() - drill(via).preferred().nanometres()) / 2;
        Rule own = new Rule(preferred, "half of via less drill");
        return viaSize(ConstraintType.ANNULAR_WIDTH, via, project.minRing(), own);
    }

    /** The width of each half of a pair. */
    public long pairTrack(RuleSubject half, String layer) {
        return track(half, layer, true)
                .atLeast(connection(half, layer))
                .preferred()
                .nanometres();
    }

    /** Between the halves of a pair, which is never less than the clearance that holds between them. */
    public Rule pairGap(RuleSubject positive, RuleSubject negative, String layer, long wanted) {
        RuleLookup lookUp = new RuleLookup(custom, ConstraintType.DIFF_PAIR_GAP, positive, null, layer);
        Rule ofClass = SizeRange.larger(
                rules.classOf(positive.net()).pairGap(),
                rules.classOf(negative.net()).pairGap());
        Rule gap = wanted > 0 ? new Rule(wanted, "constraints") : lookUp.opt(ofClass);
        Rule clearance = new Rule(
                resolver.clearance(positive, negative, layer),
                rules.classOf(positive.net()).clearance().origin());
        return new SizeRange(lookUp.min(clearance), gap, lookUp.max())
                .atLeast(clearance)
                .preferred();
    }

    /** The most by which a pair's whole nets may differ in length. It is {@link Long#MAX_VALUE} if no rule says. */
    public long skew(RuleSubject half) {
        return new RuleLookup(custom, ConstraintType.SKEW, half, null, null)
                .max()
                .nanometres();
    }

    /** The origin of the custom rule or the setting that bans such copper, if one does. */
    public Optional<String> ban(RuleSubject copper, @Nullable String layer) {
        return new RuleLookup(custom, ConstraintType.DISALLOW, copper, null, layer)
                .ban()
                .map(CustomRule::origin)
                .or(() -> Optional.ofNullable(
                        switch (copper.details().type()) {
                            case MICRO_VIA -> project.spans().microviaBan();
                            case BLIND_VIA -> project.spans().blindBan();
                            default -> null;
                        }));
    }

    /** Whether a via of this size may be at its place. */
    public boolean allows(RuleSubject via, long diameter, long drill) {
        return diameter(via).holds(diameter)
                && drill(via).holds(drill)
                && ring(via).holds((diameter - drill + 1) / 2)
                && ban(via, null).isEmpty();
    }

    private SizeRange viaSize(ConstraintType type, RuleSubject via, Rule minimum, Rule ofClass) {
        return isGiven(via)
                ? SizeRange.exactly(ofClass)
                : range(new RuleLookup(custom, type, via, null, null), minimum, ofClass, mayDiffer(via));
    }

    private static SizeRange range(RuleLookup lookUp, Rule minimum, Rule ofClass, boolean mayDiffer) {
        SizeRange range = new SizeRange(lookUp.min(minimum), lookUp.opt(ofClass), lookUp.max());
        return mayDiffer ? range : range.atLeast(range.preferred());
    }
}
