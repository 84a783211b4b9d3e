package org.fanflow.router.internal.rules;

import java.util.ArrayList;
import java.util.List;
import org.fanflow.designs.Item;
import org.fanflow.designs.Shape;
import org.fanflow.designs.internal.model.ItemDetails;
import org.fanflow.designs.internal.model.MaskOpening;
import org.fanflow.designs.internal.model.PartDetails;
import org.fanflow.designs.internal.model.SolderMask;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.GeometryFactory;

/** The gaps that keep solder from bridging two nets through one opening in the mask. */
public record MaskRules(SolderMask mask) {
    /** KiCad forgives nothing here, so a few nanometres are added for the rounding of a turned part. */
    private static final long SAFETY = 10;

    private static final Shape ANYWHERE = new Shape(new GeometryFactory().createPoint(), 0);

    /** What the editor will take a new via for: one that is tented, or not, as the board's set-up says. */
    public ItemDetails newVia(Span span) {
        List<MaskOpening> openings = mask.untentedLayers().stream()
                .filter(span::isOn)
                .sorted()
                .map(layer -> new MaskOpening(layer, ANYWHERE, mask.expansion(), null))
                .toList();
        return ItemDetails.plain(span.itemType()).with(openings);
    }

    /** Between the copper of two nets: no opening may bare the other, and a web of mask must stand between two openings. */
    public long gap(RuleSubject added, RuleSubject other, String layer) {
        MaskOpening one = opening(added, layer);
        MaskOpening two = opening(other, layer);
        if (isExempt(other) || other.details().tiedNets().contains(added.net())) {
            return RuleResolver.NO_RULE;
        }
        long gap = one != null && two != null ? one.margin() + two.margin() + mask.minWeb() : RuleResolver.NO_RULE;
        gap = Math.max(gap, one == null ? gap : one.margin() + mask.toCopper());
        gap = Math.max(gap, two == null ? gap : two.margin() + mask.toCopper());
        return gap < 0 ? RuleResolver.NO_RULE : gap + SAFETY;
    }

    /** How far from an opening that is drawn on the mask the copper of a track, or of a via, has to stay. */
    public long gapToDrawn(MaskOpening drawn, boolean via) {
        boolean open = via && mask.untentedLayers().contains(drawn.layer());
        return Math.max(mask.toCopper(), open ? mask.expansion() + mask.minWeb() : 0) + SAFETY;
    }

    long widestGap(RuleSubject subject) {
        long margin = 0;
        for (MaskOpening opening : subject.details().openings()) {
            margin = Math.max(margin, opening.margin());
        }
        return mask.checked()
                ? margin + Math.max(0, mask.expansion()) + Math.max(mask.minWeb(), mask.toCopper()) + SAFETY
                : 0;
    }

    List<Object> signature(RuleSubject subject) {
        List<Object> signature = new ArrayList<>(List.of(isExempt(subject)));
        for (MaskOpening opening :
                isExempt(subject) ? List.<MaskOpening>of() : subject.details().openings()) {
            signature.add(List.of(opening.layer(), opening.margin()));
        }
        return signature;
    }

    private boolean isExempt(RuleSubject subject) {
        PartDetails part = subject.details().part();
        boolean copper = !subject.isKeepOut() && subject.kind() != Item.Kind.EDGE && subject.kind() != Item.Kind.HOLE;
        return !mask.checked() || !copper || part != null && part.allowsMaskBridges();
    }

    private static @Nullable MaskOpening opening(RuleSubject subject, String layer) {
        for (MaskOpening opening : subject.details().openings()) {
            if (opening.layer().equals(layer)) {
                return opening;
            }
        }
        return null;
    }
}
