package org.fanflow.designs.internal.model;

import java.util.Map;
import org.fanflow.designs.Rule;
import org.jspecify.annotations.Nullable;

/**
 * What a design says of vias that do not go through the board. Blind and buried vias have the sizes of through vias.
 *
 * @param standard the microvia of the standard class
 * @param byNet the microvia of each net whose classes give another
 * @param minDiameter the least diameter of a microvia
 * @param minDrill the least drill of a microvia
 * @param microviaBan the setting that forbids microvias, or null if none does
 * @param blindBan the setting that forbids blind and buried vias, or null if none does
 * @param dielectrics by copper layer, the thickness of what lies between it and the next, if the design states a stack-up
 */
public record SpanRules(
        Microvia standard,
        Map<String, Microvia> byNet,
        Rule minDiameter,
        Rule minDrill,
        @Nullable String microviaBan,
        @Nullable String blindBan,
        Map<String, Long> dielectrics) {

    /** For a format that says nothing of such vias. */
    public static final SpanRules PLAIN = new SpanRules(
            new Microvia(new Rule(300_000, "KiCad's default"), new Rule(100_000, "KiCad's default")),
            Map.of(),
            Placeholders.RULE,
            Placeholders.RULE,
            null,
            null,
            Map.of());

    public SpanRules {
        byNet = Map.copyOf(byNet);
        dielectrics = Map.copyOf(dielectrics);
    }

    public Microvia microviaOf(String net) {
        return byNet.getOrDefault(net, standard);
    }

    /** A class's sizes, raised to the board's minimums. Those include the least ring, which holds for every via. */
    public record Microvia(Rule diameter, Rule drill) {}
}
