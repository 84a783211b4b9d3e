package org.fanflow.designs;

import java.util.List;
import java.util.Map;

/**
 * How a layout was made, and what is known about it.
 *
 * @param pins how many pins have to be brought out, those that the design had done already included
 * @param optimal whether a checked certificate shows that no better layout exists, in the sense of {@code proof}
 * @param proof what exactly was proved, as a sentence for the user
 * @param solver the name of the flow solver
 * @param predictor the name of what gave the starting prices
 * @param seconds how long it took
 * @param rules the rules that were used, by name, in the order in which to show them
 * @param warnings what the user should know before relying on the layout
 * @param remedies single changes to the rules, each of which was tried and brings out every pin
 */
public record Summary(
        int pins,
        boolean optimal,
        String proof,
        String solver,
        String predictor,
        Seconds seconds,
        List<Map.Entry<String, Rule>> rules,
        List<String> warnings,
        List<String> remedies) {

    /** For fanflow alone: a later release may add components. */
    public Summary {
        rules = List.copyOf(rules);
        warnings = List.copyOf(warnings);
        remedies = List.copyOf(remedies);
    }

    /**
     * Wall time by stage.
     *
     * @param read reading the design
     * @param predict guessing the starting prices
     * @param solve routing
     * @param total from the start of reading to the finished layout
     */
    public record Seconds(double read, double predict, double solve, double total) {}
}
