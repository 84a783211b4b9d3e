package org.fanflow.router.internal.scope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Via;
import org.fanflow.designs.internal.model.BoardDetails;
import org.fanflow.designs.internal.model.SpanRules;
import org.fanflow.router.internal.rules.Span;
import org.fanflow.router.internal.run.Request;
import org.fanflow.router.internal.run.ViaChoice;
import org.jspecify.annotations.Nullable;

/** Finds the spans that a part's vias may have, besides the one through the board. */
public final class SpanChoice {
    /** A core with buried vias is offered under at most so many layers on either side. */
    private static final int MOST_BUILD_UP = 3;

    /** In nanometres. A microvia is plated reliably only to about its own width, and few are wider than this. */
    private static final long DEEPEST_LASER = 250_000;

    private SpanChoice() {}

    /** The user's, or else all that are usual, less those of a kind that the design forbids. */
    public static List<Span> of(Board board, BallArray array, Request request) {
        ViaChoice choice = request.vias();
        return (choice.spans().isEmpty() ? usual(stack(board, array, request), array.layer()) : named(board, choice))
                .stream()
                        .filter(span -> choice.allows(span.kind()) && ban(board, span.kind()) == null)
                        .toList();
    }

    /** The layers from the front to the back. Imaginary ones lie within the board, furthest from the part. */
    public static List<String> stack(Board board, BallArray array, Request request) {
        List<String> stack = board.layers().stream().map(Layer::name).collect(Collectors.toCollection(ArrayList::new));
        boolean atFront = stack.get(0).equals(array.layer());
        for (String layer : LayerChoice.of(board, array, request)) {
            if (!stack.contains(layer)) {
                stack.add(atFront ? Math.max(1, stack.size() - 1) : 1, layer);
            }
        }
        return stack;
    }

    /** A microvia between any two adjacent layers, a blind via from the part's side, and a buried one through the core. */
    private static List<Span> usual(List<String> stack, String surface) {
        int count = stack.size();
        List<Span> spans = new ArrayList<>();
        for (int depth = 1; depth < count && count > 2; depth++) {
            boolean atFront = stack.get(0).equals(surface);
            int top = atFront ? depth - 1 : count - depth - 1;
            spans.add(new Span(Via.Type.MICRO, stack.subList(top, top + 2)));
            if (depth < count - 1) {
                spans.add(new Span(Via.Type.BLIND, atFront ? stack.subList(0, depth + 1) : stack.subList(top, count)));
            }
            if (depth <= MOST_BUILD_UP && count - 2 * depth >= 2) {
                spans.add(new Span(Via.Type.BLIND, stack.subList(depth, count - depth)));
            }
        }
        return spans;
    }

    /** Those of {@code --via-spans}. One between adjacent layers is listed for each kind that is allowed. */
    public static List<Span> named(Board board, ViaChoice choice) {
        List<Span> spans = new ArrayList<>();
        for (String name : choice.spans()) {
            List<String> layers = layers(board, name);
            boolean through = layers.size() == board.layers().size();
            if (layers.size() > 2 && !through && !choice.blind()) {
                throw new DesignException(board.name() + ": a microvia joins adjacent layers, so " + name
                        + " in --via-spans needs --blind-vias; for a stack of microvias, name each step");
            }
            if (choice.microvias() && layers.size() == 2) {
                spans.add(new Span(Via.Type.MICRO, layers));
            }
            if (choice.blind() && !through) {
                spans.add(new Span(Via.Type.BLIND, layers));
            }
        }
        return spans.stream().distinct().toList();
    }

    /** A layer's own name may have a hyphen too, so the first one that follows a layer's name divides the two. */
    private static List<String> layers(Board board, String span) {
        List<String> stack = board.layers().stream().map(Layer::name).toList();
        int hyphen = IntStream.range(1, span.length() - 1)
                .filter(at -> span.charAt(at) == '-')
                .boxed()
                .min(Comparator.comparing(at ->
                        LayerChoice.find(board, span.substring(0, at).strip()).isEmpty()))
                .orElseThrow(() -> new DesignException("'" + span
                        + "' in --via-spans is not two layers with a hyphen between them, as in F.Cu-In1.Cu"));
        int one =
                stack.indexOf(LayerChoice.named(board, span.substring(0, hyphen).strip()));
        int other = stack.indexOf(
                LayerChoice.named(board, span.substring(hyphen + 1).strip()));
        if (one == other) {
            throw new DesignException(board.name() + ": " + span + " in --via-spans names one layer twice");
        }
        return stack.subList(Math.min(one, other), Math.max(one, other) + 1);
    }

    /** The setting by which a design forbids a kind of via, if it does. */
    public static @Nullable String ban(Board board, Via.Type kind) {
        SpanRules rules = BoardDetails.of(board).project().spans();
        return kind == Via.Type.MICRO ? rules.microviaBan() : kind == Via.Type.BLIND ? rules.blindBan() : null;
    }

    /** Whether a laser would have to cut deeper than board makers can plate, by the stack-up that the design states. */
    public static boolean isTooDeep(Board board, Span span) {
        return span.isLaser() && dielectric(board, span) > DEEPEST_LASER;
    }

    private static long dielectric(Board board, Span span) {
        return BoardDetails.of(board).project().spans().dielectrics().getOrDefault(span.front(), 0L);
    }

    /** A line for each flag that the design forbids, and for each span among the new vias that is too deep. */
    public static List<String> warnings(Board board, ViaChoice choice, List<Via> made) {
        Stream<String> banned = Stream.of(Via.Type.MICRO, Via.Type.BLIND)
                .filter(kind -> choice.allows(kind) && ban(board, kind) != null)
                .map(kind -> (kind == Via.Type.MICRO ? "--microvias" : "--blind-vias") + " has no effect, since "
                        + ban(board, kind) + " forbids them");
        Stream<String> deep = made.stream()
                .map(via -> Span.of(via, board))
                .distinct()
                .filter(span -> isTooDeep(board, span))
                .map(
                        span -> "the microvias " + span.label() + " go through "
                                + Lengths.millimetres(dielectric(board, span))
                                + " mm of dielectric by the board's stack-up, which is too deep for a laser; thin it, or allow --blind-vias");
        return Stream.concat(banned, deep).toList();
    }
}
