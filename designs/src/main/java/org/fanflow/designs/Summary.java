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
 * @param settings the other choices that a check of the layout has to know
 * @param work how many nodes the path searches of a board or a chip expanded, which is the same on every machine
 * @param sizes the widths of a board's new tracks and the sizes of its new vias, each from the largest down
 * @param decoupling how the supply pads of other parts under the balls came out
 * @param exits those of a board's new escapes whose nets lead to another part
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
        List<String> remedies,
        Settings settings,
        long work,
        List<SizeUsed> sizes,
        Decoupling decoupling,
        List<Exit> exits) {

    /** For fanflow alone: a later release may add components. */
    public Summary {
        rules = List.copyOf(rules);
        warnings = List.copyOf(warnings);
        remedies = List.copyOf(remedies);
        sizes = List.copyOf(sizes);
        exits = List.copyOf(exits);
    }

    /** For a layout that took no path search. */
    public Summary(
            int pins,
            boolean optimal,
            String proof,
            String solver,
            String predictor,
            Seconds seconds,
            List<Map.Entry<String, Rule>> rules,
            List<String> warnings,
            List<String> remedies,
            Settings settings) {
        this(
                pins,
                optimal,
                proof,
                solver,
                predictor,
                seconds,
                rules,
                warnings,
                remedies,
                settings,
                0,
                List.of(),
                Decoupling.NONE,
                List.of());
    }

    /** How often the straight lines from two exits of a part on one layer to their destinations cross. */
    public int crossings() {
        return exits.stream().mapToInt(Exit::crossings).sum() / 2;
    }

    /**
     * Which pins were to be done, by patterns of net names, and whether vias could lie in pads.
     *
     * @param nets the only nets that were routed; none means all
     * @param skippedNets those that were left alone
     * @param planeNets those that were treated as if they owned a zone
     * @param viaInPad whether a via could overlap a surface pad of its own net
     * @param signalNets those that were brought out although they have a plane
     */
    public record Settings(
            List<String> nets,
            List<String> skippedNets,
            List<String> planeNets,
            boolean viaInPad,
            List<String> signalNets) {

        /** For fanflow alone: a later release may add components. */
        public Settings {
            nets = List.copyOf(nets);
            skippedNets = List.copyOf(skippedNets);
            planeNets = List.copyOf(planeNets);
            signalNets = List.copyOf(signalNets);
        }

        /** With no net named as a signal. */
        public Settings(List<String> nets, List<String> skippedNets, List<String> planeNets, boolean viaInPad) {
            this(nets, skippedNets, planeNets, viaInPad, List.of());
        }
    }

    /**
     * How often one size of new copper was used. Lengths are in nanometres.
     *
     * @param width a track's width, or a via's diameter
     * @param drill 0 for a track
     * @param count how many wires or vias have it
     * @param origin where the size came from, such as a net class or the project's pre-defined sizes
     */
    public record SizeUsed(long width, long drill, int count, String origin) {}

    /**
     * Where a signal's new copper ends, and where it has to go from there.
     *
     * @param destination the nearest pad of its net on another part, or the end of that part's new escape
     * @param toPart that part's reference; the exits with the same one are a bundle
     * @param crossings how many such lines of other exits on its layer its own straight line to there crosses
     * @param goesOn whether it has room for a track onward, or for a via, that the other exits leave free
     */
    public record Exit(
            Pin pin, String layer, Point at, Point destination, String toPart, int crossings, boolean goesOn) {}

    /**
     * The surface pads of other parts, such as decoupling capacitors, that lie under the balls and have a plane there. They
     * are not among the pins.
     *
     * @param joined those that reach their plane, by new copper or by the design's
     * @param left those that do not
     */
    public record Decoupling(List<Pin> joined, List<Pin> left) {
        /** For a layout with no such pads, or one that was to leave them alone. */
        public static final Decoupling NONE = new Decoupling(List.of(), List.of());

        /** For fanflow alone: a later release may add components. */
        public Decoupling {
            joined = List.copyOf(joined);
            left = List.copyOf(left);
        }

        /** How many there are in all. */
        public int pads() {
            return joined.size() + left.size();
        }
    }

    /**
     * Wall time by stage.
     *
     * @param read reading the design
     * @param predict guessing the starting prices
     * @param solve routing
     * @param total from the start of reading to the finished layout
     * @param stages the time after reading, by the name of each stage that ran, in the order in which they run
     */
    public record Seconds(
            double read, double predict, double solve, double total, List<Map.Entry<String, Double>> stages) {

        /** For fanflow alone: a later release may add components. */
        public Seconds {
            stages = List.copyOf(stages);
        }

        /** With no times for the stages. */
        public Seconds(double read, double predict, double solve, double total) {
            this(read, predict, solve, total, List.of());
        }
    }
}
