package org.fanflow.router.internal.rules;

import java.util.Comparator;
import java.util.List;

/**
 * What a net's new copper is made with, in nanometres, and its classes in the {@link RuleTable}.
 *
 * @param clearance the usual gap to a neighbour, for which lattices are drawn; what is legal is for the table to say
 * @param vias the through via, and then those with a span that are on offer
 */
public record Sizes(long track, long clearance, List<ViaType> vias, RuleTable.ClearanceClass trackRules) {
    public Lanes lanes() {
        return new Lanes(track, clearance);
    }

    /** The usual distance between the centres of two tracks. */
    public double lane() {
        return track + clearance;
    }

    /** The through via. */
    public ViaType via() {
        return vias.get(0);
    }

    public ViaType via(Span span) {
        return vias.stream().filter(via -> via.span().equals(span)).findFirst().orElseThrow();
    }

    /** The one that takes the least room among those that a track on a layer can have. */
    public ViaType smallestViaOn(int layer) {
        return vias.stream()
                .filter(via -> via.isOn(layer))
                .min(Comparator.comparingLong(ViaType::diameter).thenComparingInt(via -> Long.bitCount(via.layers())))
                .orElseThrow();
    }

    /** The ways in which a track can leave a layer, the through via first. */
    public List<ViaStack> stacksFrom(int layer) {
        return ViaStack.from(layer, vias);
    }

    /** The widest gap that its own rules ask of a neighbour. */
    public long widestGap() {
        return vias.stream().mapToLong(via -> via.rules().widestGap()).reduce(trackRules.widestGap(), Math::max);
    }

    public Sizes withTrack(long width) {
        return width == track ? this : new Sizes(width, clearance, vias, trackRules);
    }

    /** The same, for a track that has a class of its own. */
    public Sizes withRules(RuleTable.ClearanceClass rules) {
        return new Sizes(track, clearance, vias, rules);
    }

    public Sizes withVias(List<ViaType> others) {
        return new Sizes(track, clearance, others, trackRules);
    }
}
