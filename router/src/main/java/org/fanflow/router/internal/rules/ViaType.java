package org.fanflow.router.internal.rules;

import org.fanflow.router.internal.geometry.Vec;

/**
 * A via that a net may have. The {@link RuleTable} makes them.
 *
 * @param layers the {@link StackUp}'s bit for each layer of its span
 */
public record ViaType(Span span, long layers, long diameter, long drill, RuleTable.ClearanceClass rules) {
    public double radius() {
        return diameter / 2.0;
    }

    public boolean isOn(int layer) {
        return (layers & StackUp.bit(layer)) != 0;
    }

    public ViaType sized(SizeLadder.ViaRung rung) {
        return new ViaType(span, layers, rung.diameter(), rung.drill(), rules);
    }

    public ViaType withRules(RuleTable.ClearanceClass others) {
        return new ViaType(span, layers, diameter, drill, others);
    }

    /** How far apart it and another via of its net have to be, unless they are stacked. Their lands do not overlap. */
    public double leastSpacing(ViaType other) {
        double holes =
                (drill + other.drill) / 2.0 + rules.gapsTo(other.rules, false).holeToHole();
        return (layers & other.layers) == 0 ? 0 : Math.max(holes, radius() + other.radius()) - Vec.ROUNDING;
    }
}
