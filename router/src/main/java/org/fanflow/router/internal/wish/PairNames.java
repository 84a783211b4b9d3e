package org.fanflow.router.internal.wish;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Rules;
import org.fanflow.router.internal.NetPatterns;
import org.fanflow.router.internal.scene.Ball;
import org.fanflow.router.internal.scene.Coupling;
import org.fanflow.router.internal.scene.Scene;

/** Finds the differential pairs among a part's balls. */
final class PairNames {
    /** As in KiCad, the polarity may be followed by digits and underscores. */
    private static final Pattern POSITIVE = Pattern.compile("(.*)([Pp+])([\\d_]*)");

    private PairNames() {}

    /** The user's pairs, then those that the names suggest. A net with several balls here is in no pair. */
    static List<Coupling> among(Scene scene, Wishes wishes, Rules rules) {
        Map<String, Ball> free = new TreeMap<>();
        scene.balls().stream().collect(Collectors.groupingBy(Ball::net)).values().stream()
                .filter(balls -> balls.size() == 1 && !balls.get(0).plane())
                .forEach(balls -> free.put(balls.get(0).pin().net(), balls.get(0)));
        List<Coupling> pairs = new ArrayList<>();
        for (Wishes.NamedPair named : wishes.pairs()) {
            take(free, find(free, named.positive()), find(free, named.negative()), wishes, rules)
                    .ifPresent(pairs::add);
        }
        for (String net : wishes.findPairs() ? List.copyOf(free.keySet()) : List.<String>of()) {
            take(free, net, negativeOf(net), wishes, rules).ifPresent(pairs::add);
        }
        return pairs;
    }

    /** The name of a net's other half if it is the positive one; else empty. */
    private static String negativeOf(String net) {
        Matcher name = POSITIVE.matcher(net);
        return name.matches() ? name.group(1) + "Nn-".charAt("Pp+".indexOf(name.group(2))) + name.group(3) : "";
    }

    private static String find(Map<String, Ball> balls, String pattern) {
        return balls.keySet().stream()
                .filter(net -> NetPatterns.matches(pattern, net))
                .findFirst()
                .orElse("");
    }

    private static Optional<Coupling> take(
            Map<String, Ball> free, String positiveNet, String negativeNet, Wishes wishes, Rules rules) {
        Ball positive = free.get(positiveNet);
        Ball negative = free.get(negativeNet);
        if (positive == null || negative == null || positive == negative) {
            return Optional.empty();
        }
        free.remove(positiveNet);
        free.remove(negativeNet);
        NetClass one = rules.classOf(positiveNet);
        NetClass other = rules.classOf(negativeNet);
        long track = Math.max(one.pairTrack().nanometres(), other.pairTrack().nanometres());
        long gap = Math.max(
                wishes.pairGapOf(one).nanometres(), wishes.pairGapOf(other).nanometres());
        return Optional.of(new Coupling(positive, negative, track, gap));
    }
}
