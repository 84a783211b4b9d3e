package org.fanflow.output.internal.specctra;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Board;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Via;
import org.fanflow.designs.internal.model.ViaSpan;
import org.fanflow.designs.internal.specctra.DsnSource.ViaType;
import org.fanflow.output.internal.LayerStack;

/** Names the padstacks of vias. One that the design lacks gets a name from which KiCad can tell its drill. */
final class ViaPadstacks {
    private final Board board;
    private final List<String> stack;
    private final List<ViaType> offered;
    private final List<String> taken;
    private final Map<String, Definition> used = new LinkedHashMap<>();

    private record Definition(List<String> layers, long diameter) {}

    /** {@code taken} has the names of all the design's padstacks, and {@code offered} its through vias. */
    ViaPadstacks(Board board, List<ViaType> offered, List<String> taken) {
        this.board = board;
        this.stack = LayerStack.of(board);
        this.offered = offered;
        this.taken = taken;
    }

    String of(Via via) {
        return via.kind() == Via.Type.THROUGH
                ? through(via.diameter(), via.drill())
                : across(ViaSpan.layers(via, board), via.diameter(), via.drill());
    }

    String through(long diameter, long drill) {
        for (ViaType type : offered) {
            if (type.diameter() == diameter && type.drill() == drill) {
                return named(type.name(), stack, diameter);
            }
        }
        return across(stack, diameter, drill);
    }

    String across(Collection<String> layers, long diameter, long drill) {
        List<String> spanned = inOrder(layers);
        String name = "Via[" + stack.indexOf(spanned.get(0)) + "-" + stack.indexOf(spanned.get(spanned.size() - 1))
                + "]_" + micrometres(diameter) + ":" + micrometres(drill) + "_um";
        return named(name, spanned, diameter);
    }

    String named(String name, Collection<String> layers, long diameter) {
        used.computeIfAbsent(name, key -> new Definition(inOrder(layers), diameter));
        return name;
    }

    List<String> used() {
        return List.copyOf(used.keySet());
    }

    /** Those in use that the design's library does not have. */
    List<String> added() {
        return used.keySet().stream().filter(name -> !taken.contains(name)).toList();
    }

    void define(List<String> names, Notation notation, IndentedText lines) {
        used.forEach((name, via) -> {
            if (names.contains(name)) {
                lines.open("padstack " + notation.name(name));
                for (String layer : via.layers()) {
                    lines.add("(shape (circle " + notation.name(layer) + " " + notation.length(via.diameter())
                            + " 0 0))");
                }
                lines.add("(attach off)").close();
            }
        });
    }

    private List<String> inOrder(Collection<String> layers) {
        return stack.stream().filter(layers::contains).toList();
    }

    private static String micrometres(long nanometres) {
        return Lengths.millimetres(1000 * nanometres);
    }
}
