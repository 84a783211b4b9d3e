package org.fanflow.designs.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;

/**
 * What a design's set-up says beyond its {@link Rules}.
 *
 * @param classes every net class, even one that no net is in, with the standard class first
 * @param classNames for each net outside the standard class, the names of all its classes, the strongest first
 * @param sizes the sizes that the project offers beside those of its classes
 * @param minRing the least annular ring of a via
 * @param minConnection the least width of a connection within copper of one net
 * @param pourHoleClearance what a refill keeps from holes; more than the design's rule if its editor had none
 * @param pourEdgeClearance what a refill keeps from edges, likewise
 * @param ignoredChecks KiCad's names for the tests that the project has switched off, such as {@code hole_to_hole}
 * @param spans what it says of microvias, and of blind and buried vias
 */
public record ProjectRules(
        List<NetClass> classes,
        Map<String, List<String>> classNames,
        PredefinedSizes sizes,
        Rule minRing,
        Rule minConnection,
        Rule pourHoleClearance,
        Rule pourEdgeClearance,
        Set<String> ignoredChecks,
        SpanRules spans) {

    public ProjectRules {
        classes = List.copyOf(classes);
        classNames = Map.copyOf(classNames);
        ignoredChecks = Set.copyOf(ignoredChecks);
    }

    /** For a format that says no more. */
    public static ProjectRules plain(Rules rules) {
        Map<String, List<String>> names = new HashMap<>();
        Set<NetClass> used = new LinkedHashSet<>();
        List<Map.Entry<String, NetClass>> nets = new ArrayList<>(rules.classes().entrySet());
        nets.sort(Comparator.comparing(Map.Entry::getKey));
        used.add(rules.standard());
        for (Map.Entry<String, NetClass> net : nets) {
            names.put(net.getKey(), List.of(net.getValue().name()));
            used.add(net.getValue());
        }
        return new ProjectRules(
                List.copyOf(used),
                names,
                PredefinedSizes.NONE,
                Placeholders.RULE,
                Placeholders.RULE,
                rules.holeClearance(),
                rules.edgeClearance(),
                Set.of(),
                SpanRules.PLAIN);
    }

    /** The names of all the classes of a net. An item with no net is in the standard class. */
    public List<String> classNamesOf(String net) {
        List<String> names = classNames.get(net);
        return names != null ? names : List.of(classes.get(0).name());
    }
}
