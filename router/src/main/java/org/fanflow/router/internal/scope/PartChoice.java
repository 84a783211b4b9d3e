package org.fanflow.router.internal.scope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Part;
import org.fanflow.router.internal.run.NetPatterns;
import org.fanflow.router.internal.run.Request;

/** Finds the parts that a request means. */
public final class PartChoice {
    private PartChoice() {}

    /**
     * Named parts come in the user's order; otherwise the largest is first, since it needs the most room. Parts that share
     * room always come in that order, so that the user's makes no difference to them.
     */
    public static List<BallArray> of(Board board, Request request) {
        if (!request.parts().isEmpty() && request.allParts()) {
            throw new DesignException("give --part or --all-parts, not both");
        }
        if (request.asOne()) {
            return List.of(group(board, request.parts()));
        }
        if (!request.parts().isEmpty()) {
            Map<String, BallArray> named = new LinkedHashMap<>();
            for (String pattern : request.parts()) {
                List<Part> parts = matching(board, pattern);
                requireDistinct(board, parts);
                parts.forEach(part -> named.computeIfAbsent(part.reference(), reference -> arrayOf(board, part)));
            }
            return sharingRoom(List.copyOf(named.values())).stream()
                    .flatMap(List::stream)
                    .toList();
        }
        if (board.parts().size() == 1) {
            return List.of(arrayOf(board, board.parts().get(0)));
        }
        List<BallArray> grids = ballGrids(board);
        if (grids.isEmpty()) {
            throw new DesignException(
                    board.name()
                            + ": no part looks like a ball grid; name one with --part, or several that form one array with --part and --as-one");
        }
        if (grids.size() > 1 && !request.allParts()) {
            throw new DesignException(board.name() + ": there are " + grids.size() + " ball-grid parts: "
                    + describe(grids) + "; pick with --part, or give --all-parts");
        }
        return sharingRoom(grids).stream().flatMap(List::stream).toList();
    }

    /** The parts of a saved layout. Under {@code --all-parts}, a reference may stand for several ball grids. */
    public static List<BallArray> listed(Board board, List<String> references) {
        List<BallArray> grids = ballGrids(board);
        List<BallArray> parts = new ArrayList<>();
        for (String reference : new LinkedHashSet<>(references)) {
            List<BallArray> alike = grids.stream()
                    .filter(grid -> grid.reference().equals(reference))
                    .toList();
            parts.addAll(alike.isEmpty() ? List.of(saved(board, reference)) : alike);
        }
        return parts;
    }

    /** Each set of parts that can get in each other's way, by way of others too, with the largest part first. */
    public static List<List<BallArray>> sharingRoom(List<BallArray> arrays) {
        List<List<BallArray>> groups = new ArrayList<>();
        List<BallArray> rest = new ArrayList<>(arrays);
        while (!rest.isEmpty()) {
            List<BallArray> group = new ArrayList<>(List.of(rest.remove(0)));
            for (int i = 0; i < group.size(); i++) {
                BallArray member = group.get(i);
                rest.stream().filter(member::sharesRoomWith).forEach(group::add);
                rest.removeIf(member::sharesRoomWith);
            }
            group.sort(
                    Comparator.comparingInt((BallArray array) -> -array.balls().size())
                            .thenComparing(BallArray::reference));
            groups.add(group);
        }
        return groups;
    }

    /** A name that no part has is that of a group. */
    private static BallArray saved(Board board, String name) {
        List<Part> parts = board.parts().stream()
                .filter(part -> part.reference().equals(name))
                .toList();
        requireDistinct(board, parts);
        return parts.isEmpty() ? group(board, List.of(name.split(",", -1))) : arrayOf(board, parts.get(0));
    }

    /** It is called by the patterns that select it, from which a check can find it again. */
    private static BallArray group(Board board, List<String> patterns) {
        if (patterns.isEmpty()) {
            throw new DesignException("--as-one needs the parts that form the array, as in --part 'E*'");
        }
        Set<Part> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
        patterns.forEach(pattern -> chosen.addAll(matching(board, pattern)));
        List<Part> members = board.parts().stream().filter(chosen::contains).toList();
        requireDistinct(board, members);
        String name = members.size() == 1 ? members.get(0).reference() : String.join(",", patterns);
        return BallArray.of(name, members, board).orElseThrow(() -> noArray(board, name, ""));
    }

    /** The parts with just this reference, or else in another case, or else those that it matches as a pattern. */
    private static List<Part> matching(Board board, String pattern) {
        return Stream.<Predicate<String>>of(
                        pattern::equals, pattern::equalsIgnoreCase, reference -> NetPatterns.fits(pattern, reference))
                .map(test -> board.parts().stream()
                        .filter(part -> test.test(part.reference()))
                        .toList())
                .filter(parts -> !parts.isEmpty())
                .findFirst()
                .orElseThrow(() -> {
                    List<BallArray> grids = ballGrids(board);
                    return new DesignException(board.name() + ": there is no part " + pattern + "; "
                            + (grids.isEmpty()
                                    ? "none looks like a ball grid"
                                    : "the ball-grid parts are " + describe(grids)));
                });
    }

    private static void requireDistinct(Board board, List<Part> parts) {
        parts.stream()
                .collect(Collectors.groupingBy(Part::reference, TreeMap::new, Collectors.counting()))
                .forEach((reference, count) -> {
                    if (count > 1) {
                        throw new DesignException(board.name() + ": " + count + " parts are called " + reference
                                + "; give them references of their own, or use --all-parts");
                    }
                });
    }

    private static BallArray arrayOf(Board board, Part part) {
        String hint = board.parts().size() > 1 ? "; --as-one takes several parts as one array" : "";
        return BallArray.of(part, board).orElseThrow(() -> noArray(board, part.reference(), hint));
    }

    private static DesignException noArray(Board board, String name, String hint) {
        return new DesignException(board.name() + ": " + name
                + " has no array to fan out, which takes two surface pads or two plated pins at least 0.01 mm apart"
                + hint);
    }

    private static List<BallArray> ballGrids(Board board) {
        return board.parts().stream()
                .filter(part -> part.pads().size() >= 4)
                .flatMap(part -> BallArray.of(part, board).stream())
                .filter(BallArray::isBallGrid)
                .sorted(Comparator.comparingInt(grid -> -grid.balls().size()))
                .toList();
    }

    private static String describe(List<BallArray> grids) {
        return grids.stream()
                .map(grid -> grid.reference() + " (" + grid.balls().size() + " balls)")
                .collect(Collectors.joining(", "));
    }
}
