package org.fanflow.router.internal.pcb.problem;

import java.util.List;
import org.fanflow.router.internal.rules.SizeLadder;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.rules.ViaType;

/**
 * The sizes that the rules offer at a terminal, each ladder from the preferred size down.
 *
 * @param widths a ladder for each kind of layer; a search uses one width for all, and each track gets its own afterwards
 * @param vias for the through via, and then for each span that is allowed
 */
public record SizeOptions(List<List<SizeLadder.WidthRung>> widths, List<ViaOption> vias) {
    public long track(SizeLimit limit, boolean supply) {
        return widths.stream()
                .mapToLong(ladder -> limit.width(ladder, supply))
                .max()
                .orElseThrow();
    }

    /** The through via, and those with one of these spans. A microvia starts no wider than the terminal's land. */
    List<ViaType> vias(SizeLimit limit, List<Span> spans, double land) {
        return vias.stream()
                .filter(option -> option.span().isThrough() || spans.contains(option.span()))
                .map(option -> option.preferred.sized(
                        limit.via(option.ladder, option.span().isLaser() ? land : Double.POSITIVE_INFINITY)))
                .toList();
    }

    public List<SizeLadder.ViaRung> ladderOf(Span span) {
        return vias.stream()
                .filter(option -> option.span().equals(span))
                .findFirst()
                .orElseThrow()
                .ladder;
    }

    /** A via at its preferred size, and all the sizes that it may have. */
    public record ViaOption(ViaType preferred, List<SizeLadder.ViaRung> ladder) {
        public Span span() {
            return preferred.span();
        }
    }
}
