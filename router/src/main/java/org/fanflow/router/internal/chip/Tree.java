package org.fanflow.router.internal.chip;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.fanflow.router.internal.geometry.Vec;
import org.jspecify.annotations.Nullable;

/**
 * A line as far as it is drawn on the lattice.
 *
 * @param sources those that it joins
 * @param end its port or the boundary, or null while it has no way out
 */
record Tree(
        Line line,
        List<Terminal> sources,
        List<Trail> trails,
        @Nullable Terminal end) {
    /** In pitches. */
    private static final double BESIDE = 20;

    private static final double IMBALANCE = 1.5;

    /** Starts at the line's port if it has one, else at its source that is nearest to an exit. */
    static Tree seed(Line line, ChipLattice lattice) {
        Stream<Terminal> first = line.sources().stream()
                .filter(source -> line.port() == null && !lattice.isStranded(source))
                .min(Comparator.comparingDouble(source -> lattice.contacts(source).stream()
                        .mapToDouble(contact -> lattice.toExit(contact.point()))
                        .min()
                        .orElseThrow()))
                .stream();
        return new Tree(line, first.toList(), List.of(), line.port());
    }

    /** With a trail to one more source. */
    Tree joining(Trail trail) {
        return new Tree(line, plus(sources, trail.to().terminal()), plus(trails, trail), end);
    }

    /** With a trail to an exit. */
    Tree leaving(Trail trail) {
        return new Tree(line, sources, plus(trails, trail), trail.to().terminal());
    }

    /** Without the trail to an exit, if it has one. */
    Tree withoutExit() {
        return end == null || line.port() != null
                ? this
                : new Tree(line, sources, trails.subList(0, trails.size() - 1), null);
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    IntSet points() {
        IntSet points = new IntLinkedOpenHashSet();
        trails.forEach(trail -> points.addAll(trail.points()));
        return points;
    }

    /** The contacts that a new trail may start from. A port takes one wire, and so does a source that is matched. */
    List<Contact> taps(ChipLattice lattice) {
        if (sources.isEmpty()) {
            return line.port() == null ? List.of() : lattice.contacts(line.port());
        }
        return line.matched() && !trails.isEmpty()
                ? List.of()
                : sources.stream()
                        .flatMap(source -> lattice.contacts(source).stream())
                        .toList();
    }

    /**
     * What it costs to start a trail at one of its points. A fork beside the line's own shapes would leave a sliver. On a
     * matched line a fork is best equally far from the sources that it parts, or meanders must make up the difference.
     *
     * @param newcomer the source that the trail is for; null if it is for an exit
     */
    double forkCost(int point, ChipLattice lattice, @Nullable Terminal newcomer) {
        double beside = lattice.territory().owner(point) == Territory.FREE ? 0 : BESIDE * lattice.pitch();
        if (!line.matched()) {
            return beside;
        }
        Vec fork = lattice.mesh().place(point);
        DoubleSummaryStatistics distances = sources.stream()
                .mapToDouble(source -> source.centre().distance(fork))
                .summaryStatistics();
        double other = newcomer == null ? distances.getMax() : newcomer.centre().distance(fork);
        return beside + IMBALANCE * Math.abs(other - distances.getMin());
    }

    /** How many sources it brings out. */
    int done() {
        return end == null ? 0 : sources.size();
    }
}
