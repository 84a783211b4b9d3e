package org.fanflow.router;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.fanflow.designs.DesignException;
import org.fanflow.router.internal.geometry.BoxSide;
import org.fanflow.router.internal.pcb.constraints.ConstraintsFile;
import org.fanflow.router.internal.run.ConstraintSet;
import org.fanflow.router.internal.run.NetPatterns;

/**
 * Constraints for a board's pairs, exits and buses. None is met at the cost of a ball: what cannot be met is reported in
 * the layout's pairs, buses and warnings. Immutable; each method returns a changed copy.
 *
 * <p>Net names may hold {@code *} and {@code ?}, and lengths are in nanometres.
 *
 * <pre>{@code
 * Constraints constraints = Constraints.DEFAULT
 *         .closing(Side.TOP)
 *         .with(Group.of("DATA", "DQ*").side(Side.LEFT).inGivenOrder().tolerance(Lengths.parse("0.5")));
 * }</pre>
 */
public final class Constraints {
    /** Pairs are found by their names and coupled, and signals leave toward the rest of their nets. */
    public static final Constraints DEFAULT = new Constraints(ConstraintSet.DEFAULT);

    private final ConstraintSet set;

    private Constraints(ConstraintSet set) {
        this.set = set;
    }

    /**
     * Reads a constraints file.
     *
     * @throws DesignException with the line and the cause, if it is not sound
     */
    public static Constraints read(Path file) {
        return new Constraints(ConstraintsFile.read(file));
    }

    /** Whether to couple the nets that KiCad would take for pairs. Pairs named here are coupled either way. */
    public Constraints findingPairs(boolean find) {
        return new Constraints(set.findingPairs(find));
    }

    /** Whether vias and layers are spent on exits that suit the rest of the board. If not, escapes have the fewest of both. */
    public Constraints facingDestinations(boolean face) {
        return new Constraints(set.facingDestinations(face));
    }

    /** Adds a pair. */
    public Constraints pair(String positive, String negative) {
        return new Constraints(
                set.with(new ConstraintSet.NamedPair(positive, negative, "pair " + positive + " " + negative)));
    }

    /** Replaces the pair gap of every net class. A gap is never less than the clearance. */
    public Constraints pairGap(long nanometres) {
        return new Constraints(set.withPairGap(positive(nanometres, "a pair's gap")));
    }

    /** Keeps all signals from leaving through a side. */
    public Constraints closing(Side side) {
        return limit(
                "*",
                EnumSet.complementOf(EnumSet.of(side)),
                List.of(),
                "close " + side.name().toLowerCase(Locale.ROOT));
    }

    /** Lets some nets leave only through these sides. */
    public Constraints confining(String nets, Side first, Side... more) {
        return limit(nets, EnumSet.of(first, more), List.of(), "confine " + nets);
    }

    /** Lets some nets leave only on these layers. */
    public Constraints confining(String nets, List<String> layers) {
        return limit(nets, EnumSet.allOf(Side.class), layers, "confine " + nets);
    }

    /** Adds a bus. */
    public Constraints with(Group bus) {
        ConstraintSet.Limit limit =
                new ConstraintSet.Limit(new NetPatterns(bus.nets), inner(bus.sides), bus.layers, "bus " + bus.name);
        return new Constraints(set.with(new ConstraintSet.BusGroup(bus.name, limit, bus.ordered, bus.tolerance)));
    }

    ConstraintSet set() {
        return set;
    }

    private Constraints limit(String nets, Set<Side> sides, List<String> layers, String origin) {
        return new Constraints(set.with(
                new ConstraintSet.Limit(new NetPatterns(List.of(nets)), inner(sides), List.copyOf(layers), origin)));
    }

    private static Set<BoxSide> inner(Set<Side> sides) {
        return sides.stream().map(side -> BoxSide.valueOf(side.name())).collect(Collectors.toUnmodifiableSet());
    }

    private static long positive(long nanometres, String what) {
        if (nanometres <= 0) {
            throw new DesignException(what + " must be more than 0");
        }
        return nanometres;
    }

    /** A side of a part, as the board is drawn. For a turned part it is the side that faces most that way. */
    public enum Side {
        LEFT,
        RIGHT,
        TOP,
        BOTTOM
    }

    /** Nets that are to leave together, on one layer and one side. Immutable; each method returns a changed copy. */
    public static final class Group {
        private final String name;
        private final List<String> nets;
        private final Set<Side> sides;
        private final List<String> layers;
        private final boolean ordered;
        private final long tolerance;

        private Group(
                String name, List<String> nets, Set<Side> sides, List<String> layers, boolean ordered, long tolerance) {
            this.name = name;
            this.nets = nets;
            this.sides = sides;
            this.layers = layers;
            this.ordered = ordered;
            this.tolerance = tolerance;
        }

        /** A bus on the side and layer that suit it best, in the order that leaves the fewest crossings. */
        public static Group of(String name, String... nets) {
            return new Group(name, List.of(nets), EnumSet.allOf(Side.class), List.of(), false, 0);
        }

        /** On this side. */
        public Group side(Side side) {
            return new Group(name, nets, EnumSet.of(side), layers, ordered, tolerance);
        }

        /** On this layer. */
        public Group layer(String layer) {
            return new Group(name, nets, sides, List.of(layer), ordered, tolerance);
        }

        /** From left to right or top to bottom in the order of its names, with DQ2 before DQ10 within a pattern. */
        public Group inGivenOrder() {
            return new Group(name, nets, sides, layers, true, tolerance);
        }

        /** With meanders, so that the lengths differ by no more than this. */
        public Group tolerance(long nanometres) {
            return new Group(name, nets, sides, layers, ordered, positive(nanometres, "a bus's tolerance"));
        }
    }
}
