package org.fanflow.router.internal.pcb.constraints;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fanflow.router.internal.geometry.Solid;
import org.fanflow.router.internal.pcb.problem.DiffPair;
import org.fanflow.router.internal.pcb.problem.FanoutProblem;
import org.fanflow.router.internal.pcb.problem.Terminal;
import org.fanflow.router.internal.rules.RuleSubject;
import org.fanflow.router.internal.rules.SizeRules;
import org.fanflow.router.internal.run.ConstraintSet;
import org.fanflow.router.internal.run.NetPatterns;

/** Finds the differential pairs among a part's balls. */
final class PairFinder {
    /** As in KiCad, the polarity may be followed by digits and underscores. */
    private static final Pattern POSITIVE = Pattern.compile("(.*)([Pp+])([\\d_]*)");

    private PairFinder() {}

    /** The user's pairs, then those that the names suggest. A net with several balls here is in no pair. */
    static List<DiffPair> among(FanoutProblem problem) {
        ConstraintSet constraints = problem.scope().constraints();
        Map<String, Terminal> free = new TreeMap<>();
        problem.terminals().stream().collect(Collectors.groupingBy(Terminal::net)).values().stream()
                .filter(terminals -> terminals.size() == 1 && !terminals.get(0).seeksPlane())
                .forEach(terminals -> free.put(terminals.get(0).pin().net(), terminals.get(0)));
        List<DiffPair> pairs = new ArrayList<>();
        for (ConstraintSet.NamedPair named : constraints.pairs()) {
            take(free, find(free, named.positive()), find(free, named.negative()), problem)
                    .ifPresent(pairs::add);
        }
        for (String net : constraints.findPairs() ? List.copyOf(free.keySet()) : List.<String>of()) {
            take(free, net, negativeOf(net), problem).ifPresent(pairs::add);
        }
        return pairs;
    }

    /** The name of a net's other half if it is the positive one; else empty. */
    private static String negativeOf(String net) {
        Matcher name = POSITIVE.matcher(net);
        return name.matches() ? name.group(1) + "Nn-".charAt("Pp+".indexOf(name.group(2))) + name.group(3) : "";
    }

    private static String find(Map<String, Terminal> terminals, String pattern) {
        return terminals.keySet().stream()
                .filter(net -> NetPatterns.matches(pattern, net))
                .findFirst()
                .orElse("");
    }

    private static Optional<DiffPair> take(
            Map<String, Terminal> free, String positiveNet, String negativeNet, FanoutProblem problem) {
        Terminal positive = free.get(positiveNet);
        Terminal negative = free.get(negativeNet);
        if (positive == null || negative == null || positive == negative) {
            return Optional.empty();
        }
        free.remove(positiveNet);
        free.remove(negativeNet);
        SizeRules rules = problem.scope().sizeRules();
        RuleSubject one = problem.plannedTrack(positive, Solid.disc(positive.at(), 0));
        RuleSubject other = problem.plannedTrack(negative, Solid.disc(negative.at(), 0));
        List<Long> tracks = new ArrayList<>();
        List<Long> gaps = new ArrayList<>();
        for (String layer : problem.layers()) {
            tracks.add(Math.max(rules.pairTrack(one, layer), rules.pairTrack(other, layer)));
            gaps.add(rules.pairGap(
                            one, other, layer, problem.scope().constraints().pairGap())
                    .nanometres());
        }
        return Optional.of(new DiffPair(positive, negative, tracks, gaps));
    }
}
