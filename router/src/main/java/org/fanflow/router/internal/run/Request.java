package org.fanflow.router.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Summary;

/**
 * What the user asks of a board.
 *
 * @param parts references; none picks the only ball-grid part
 * @param asOne whether the parts together are one array
 * @param layers where tracks may run; none picks the layers that are no planes
 * @param sizes the rules that replace the design's, in nanometres
 * @param classSizes whether to keep to the classes' sizes, where otherwise they are preferences
 * @param ballsPerVia how many balls of one net may share a via or a track
 * @param nets which nets to route, and as what
 * @param decoupling whether to join the supply pads of other parts under the balls to their planes too
 * @param remedies whether to look for changes that finish an incomplete job
 * @param imaginaryLayers how many empty layers to suppose beyond the allowed ones
 */
public record Request(
        List<String> parts,
        boolean allParts,
        boolean asOne,
        List<String> layers,
        Map<RuleFlag, Long> sizes,
        boolean classSizes,
        ViaChoice vias,
        int ballsPerVia,
        NetChoice nets,
        boolean ripUp,
        ConstraintSet constraints,
        boolean decoupling,
        boolean remedies,
        int imaginaryLayers) {
    /** Leaves everything to the design. */
    public static final Request NOTHING = new Request(
            List.of(),
            false,
            false,
            List.of(),
            Map.of(),
            false,
            ViaChoice.PLAIN,
            1,
            NetChoice.ALL,
            false,
            ConstraintSet.DEFAULT,
            false,
            false,
            0);

    public Request {
        parts = List.copyOf(parts);
        layers = List.copyOf(layers);
        sizes = Map.copyOf(sizes);
    }

    /** Whether it names any part, layer, net, rule or constraint. */
    public boolean setsAnything() {
        return allParts
                || classSizes
                || asOne
                || vias.inPad()
                || vias.hasSpans()
                || ripUp
                || !sizes.isEmpty()
                || nets.lists().anyMatch(list -> !list.isEmpty())
                || Stream.of(parts, layers, constraints.pairs(), constraints.limits(), constraints.groups())
                        .anyMatch(list -> !list.isEmpty());
    }

    /** The user's rule of this kind, or else the design's own. */
    public Rule rule(RuleFlag size, Rule own) {
        Long given = sizes.get(size);
        return given == null ? own : new Rule(given, size.flag());
    }

    /** What a layout records of it, besides its parts and rules. */
    public Summary.Settings settings() {
        return new Summary.Settings(
                nets.only().patterns(),
                nets.skipped().patterns(),
                nets.planes().patterns(),
                vias.inPad(),
                nets.signals().patterns());
    }

    public Request with(RuleFlag size, long nanometres) {
        Map<RuleFlag, Long> changed = new HashMap<>(sizes);
        changed.put(size, nanometres);
        return changed(layers, changed, vias, nets, ripUp, imaginaryLayers);
    }

    public Request withLayers(List<String> names) {
        return changed(names, sizes, vias, nets, ripUp, imaginaryLayers);
    }

    public Request withVias(ViaChoice choice) {
        return changed(layers, sizes, choice, nets, ripUp, imaginaryLayers);
    }

    public Request withNets(NetChoice choice) {
        return changed(layers, sizes, vias, choice, ripUp, imaginaryLayers);
    }

    public Request withRipUp(boolean replace) {
        return changed(layers, sizes, vias, nets, replace, imaginaryLayers);
    }

    public Request withImaginaryLayers(int count) {
        return changed(layers, sizes, vias, nets, ripUp, count);
    }

    private Request changed(
            List<String> layers,
            Map<RuleFlag, Long> sizes,
            ViaChoice vias,
            NetChoice nets,
            boolean ripUp,
            int imaginaryLayers) {
        return new Request(
                parts,
                allParts,
                asOne,
                layers,
                sizes,
                classSizes,
                vias,
                ballsPerVia,
                nets,
                ripUp,
                constraints,
                decoupling,
                remedies,
                imaginaryLayers);
    }
}
