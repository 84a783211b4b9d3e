package org.fanflow.designs.internal.layout;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Design;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Layer;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Summary;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.text.Input;
import org.fanflow.designs.internal.text.Json;

/** Reads the JSON that {@code route -o x.json} writes. It refuses what is malformed, and judges nothing. */
public final class LayoutReader {
    private static final int VERSION = 1;
    private static final int MAX_MEBIBYTES = 128;

    /** A kilometre, which in nanometres is still exact in a double. */
    private static final int FARTHEST_MM = 1_000_000;

    /** Bounds the memory of the parsed file. A large design is allowed more on top of this. */
    private static final int MAX_VALUES = 1_000_000;

    private final boolean inSteps;
    private final List<String> stack;

    private LayoutReader(Design design) {
        inSteps = design instanceof Grid;
        stack = design instanceof Board board
                ? board.layers().stream().map(Layer::name).toList()
                : List.of(Grid.LAYER);
    }

    /** @throws DesignException if the file is no layout, or one of another kind of design */
    public static SavedLayout read(Path file, Design design) {
        Json root = Json.parse(Input.load(file, MAX_MEBIBYTES), mostValues(design));
        if (root.isArray() || !root.find("wires").exists()) {
            throw root.fault("this is no layout, since it has no \"wires\"; 'fanflow route -o FILE.json' writes one");
        }
        Json version = root.get("version");
        if (version.number() != VERSION) {
            throw version.fault(
                    "this fanflow reads version " + VERSION + " of the layout format, not " + version.word());
        }
        boolean inSteps = design instanceof Grid;
        Json unit = root.get("unit");
        if (!List.of("step", "mm").contains(unit.text())) {
            throw unit.fault("the unit of a layout is \"mm\" or \"step\", not '" + unit.text() + "'");
        }
        if (unit.text().equals("step") != inSteps) {
            throw unit.fault("a layout of " + design.name() + " counts in " + (inSteps ? "steps" : "millimetres")
                    + ", so this one is of another design");
        }
        return new LayoutReader(design).layout(root);
    }

    /** Any point of a grid may be a corner, which takes three values, and a pin takes about thirty with its gate. */
    private static int mostValues(Design design) {
        long values = MAX_VALUES;
        if (design instanceof Grid grid) {
            for (byte point : grid.points()) {
                values += point == Grid.PIN ? 30 : 3;
            }
        }
        return (int) Math.min(values, Integer.MAX_VALUE - 1);
    }

    private SavedLayout layout(Json root) {
        Json settings = root.find("settings");
        Json viaInPad = settings.find("via_in_pad");
        return new SavedLayout(
                root.get("design").text(),
                totals(root),
                flags(root.find("rules")),
                texts(settings.find("parts")),
                new Summary.Settings(
                        texts(settings.find("nets")),
                        texts(settings.find("skip_nets")),
                        texts(settings.find("plane_nets")),
                        viaInPad.exists() && viaInPad.truth(),
                        texts(settings.find("signal_nets"))),
                each(root.find("left"), this::left),
                each(root.find("cuts"), this::cut),
                pairedNets(root.find("pairs")),
                each(root.get("wires"), this::wire),
                each(root.find("new_vias"), this::via),
                each(root.find("ripped_up"), this::rippedUp));
    }

    private SavedLayout.Totals totals(Json root) {
        Json length = root.get("length");
        return new SavedLayout.Totals(
                count(root.get("pins")),
                count(root.get("escaped")),
                inSteps ? count(length) : Math.round(length.number() * Lengths.MM),
                count(root.get("vias")),
                texts(root.get("layers")),
                root.get("optimal").truth());
    }

    private Map<String, Long> flags(Json rules) {
        Map<String, Long> flags = new TreeMap<>();
        for (Json rule : rules.elements()) {
            String origin = rule.get("origin").text();
            if (origin.startsWith("--")) {
                flags.merge(origin, size(rule.get("value")), Math::max);
            }
        }
        return flags;
    }

    private static Set<String> pairedNets(Json pairs) {
        return pairs.elements().stream()
                .flatMap(pair -> Stream.of(pair.get("positive"), pair.get("negative")))
                .map(half -> half.get("net").text())
                .collect(Collectors.toSet());
    }

    private LeftPin left(Json left) {
        Json cause = left.get("cause");
        return new LeftPin(
                pin(left, point(left.get("at"))),
                Stream.of(LeftPin.Cause.values())
                        .filter(known -> known.name().equalsIgnoreCase(cause.text()))
                        .findFirst()
                        .orElseThrow(() -> cause.fault("'" + cause.text() + "' is no cause that this fanflow knows")),
                left.get("reason").text(),
                each(left.find("in_the_way"), this::point));
    }

    private Cut cut(Json cut) {
        Cut read = new Cut(count(cut.get("demand")), each(cut.get("gates"), this::gate));
        Json capacity = cut.get("capacity");
        if (count(capacity) != read.capacity()) {
            throw capacity.fault("the capacities of this cut's gates add up to " + read.capacity());
        }
        return read;
    }

    private Cut.Gate gate(Json gate) {
        return new Cut.Gate(
                gate.get("layer").text(), point(gate.get("from")), point(gate.get("to")), count(gate.get("capacity")));
    }

    private Wire wire(Json wire) {
        List<Point> points = points(wire.get("points"));
        return new Wire(
                pin(wire, points.get(0)),
                wire.get("layer").text(),
                inSteps ? 0 : size(wire.get("width")),
                points,
                textOrEmpty(wire.find("port")));
    }

    private Via via(Json via) {
        Point at = point(via.get("at"));
        long diameter = size(via.get("diameter"));
        long drill = size(via.get("drill"));
        Via.Type kind = via.find("kind").exists() ? kind(via.get("kind")) : Via.Type.THROUGH;
        if (kind == Via.Type.THROUGH) {
            if (via.find("from").exists() || via.find("to").exists()) {
                throw via.fault("a via with \"from\" or \"to\" needs the \"kind\" \"blind\" or \"micro\"");
            }
            return new Via(pin(via, at), at, diameter, drill);
        }
        Json from = via.get("from");
        Json to = via.get("to");
        if (placeInStack(from) >= placeInStack(to)) {
            throw to.fault("a via's \"to\" has to be nearer the back than its \"from\"");
        }
        return new Via(pin(via, at), at, diameter, drill, kind, from.text(), to.text());
    }

    private static Via.Type kind(Json kind) {
        return Stream.of(Via.Type.values())
                .filter(known -> known.name().equalsIgnoreCase(kind.text()))
                .findFirst()
                .orElseThrow(() ->
                        kind.fault("a via's kind is \"through\", \"blind\" or \"micro\", not '" + kind.text() + "'"));
    }

    private int placeInStack(Json layer) {
        int place = stack.indexOf(layer.text());
        if (place < 0) {
            throw layer.fault(
                    "the design has no copper layer '" + layer.text() + "'; it has " + String.join(", ", stack));
        }
        return place;
    }

    private SavedLayout.RippedUp rippedUp(Json item) {
        return new SavedLayout.RippedUp(
                item.get("kind").text(),
                item.get("net").text(),
                new HashSet<>(texts(item.get("layers"))),
                size(item.get("width")),
                points(item.get("points")));
    }

    private static Pin pin(Json owner, Point at) {
        return new Pin(textOrEmpty(owner.find("part")), owner.get("pin").text(), textOrEmpty(owner.find("net")), at);
    }

    private List<Point> points(Json points) {
        if (points.elements().isEmpty()) {
            throw points.fault("at least one point is expected here");
        }
        return each(points, this::point);
    }

    private Point point(Json point) {
        List<Json> pair = point.elements();
        if (pair.size() != 2) {
            throw point.fault("a place is [x, y]");
        }
        return new Point(length(pair.get(0)), length(pair.get(1)));
    }

    private long size(Json value) {
        if (value.number() < 0) {
            throw value.fault("a size cannot be negative");
        }
        return length(value);
    }

    private long length(Json value) {
        if (inSteps) {
            return whole(value);
        }
        if (Math.abs(value.number()) > FARTHEST_MM) {
            throw value.fault("this is beyond the limit of " + FARTHEST_MM + " mm");
        }
        return Math.round(value.number() * Lengths.MM);
    }

    private static int count(Json value) {
        if (value.number() < 0) {
            throw value.fault("a count cannot be negative");
        }
        return whole(value);
    }

    private static int whole(Json value) {
        double number = value.number();
        if (number != (int) number) {
            throw value.fault("a whole number of at most " + Integer.MAX_VALUE + " is expected here");
        }
        return (int) number;
    }

    private static String textOrEmpty(Json value) {
        return value.exists() ? value.text() : "";
    }

    private static List<String> texts(Json list) {
        return each(list, Json::text);
    }

    private static <T> List<T> each(Json list, Function<Json, T> entry) {
        return list.elements().stream().map(entry).toList();
    }
}
