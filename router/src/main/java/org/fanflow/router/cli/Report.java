package org.fanflow.router.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Field;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Summary;
import org.fanflow.designs.Via;
import org.fanflow.output.internal.LayerStack;
import org.fanflow.router.internal.run.Warnings;

/** The summary of a layout, for people. */
final class Report {
    private static final int MOST_LEFT_SHOWN = 12;

    private Report() {}

    static void print(Layout layout, PrintWriter out) {
        Summary summary = layout.summary();
        out.println(layout.design().name() + ": " + totals(layout));
        out.println(summary.proof());
        printDecoupling(summary.decoupling(), out);
        printRippedUp(layout.rippedUp(), out);
        printRules(summary, out);
        printSizes(summary.sizes(), out);
        printSpans(layout.vias(), out);
        printExits(summary, out);
        printPairs(layout.pairs(), out);
        boolean chip = layout.design() instanceof Board board && board.chip() != null;
        for (Bus bus : layout.buses()) {
            out.println(chip ? matched(bus) : describe(bus));
            bus.unmet().forEach(constraint -> out.println("  not met: " + constraint));
        }
        printLeft(layout, out);
        for (String remedy : summary.remedies()) {
            out.println("Every pin comes out with " + remedy + ".");
        }
    }

    private static String totals(Layout layout) {
        String done = layout.escaped() + " of " + layout.summary().pins() + " pins done";
        String time = " (" + Math.round(layout.summary().seconds().total() * 100) / 100.0 + " s)";
        if (layout.design() instanceof Grid) {
            return done + ", " + Math.round(layout.length()) + " steps" + time;
        }
        if (((Board) layout.design()).chip() != null) {
            return String.format(Locale.ROOT, "%s, %.1f mm of line%s", done, layout.length() / Lengths.MM, time);
        }
        String parts = layout.fields().stream().map(Field::part).collect(Collectors.joining(", "));
        if (layout.wires().isEmpty() && layout.vias().isEmpty()) {
            return parts + ": " + done + ", nothing added" + time;
        }
        String layers = String.join(", ", LayerStack.wired(layout));
        return String.format(
                Locale.ROOT,
                "%s: %s, %s, %.1f mm of track%s%s",
                parts,
                done,
                vias(layout.vias().size()),
                layout.length() / Lengths.MM,
                layers.isEmpty() ? "" : " on " + layers,
                time);
    }

    private static void printDecoupling(Summary.Decoupling decoupling, PrintWriter out) {
        if (decoupling.pads() > 0) {
            out.println("Decoupling: " + decoupling.joined().size() + " of " + decoupling.pads()
                    + " supply pads of other parts under the balls reach their planes.");
        }
        List<String> left = decoupling.left().stream()
                .map(pin -> pin.part() + "." + pin.name() + " [" + pin.net() + "]")
                .toList();
        Warnings.naming("  not joined: ", left).forEach(out::println);
    }

    /** One line for each place that rules came from. */
    private static void printRules(Summary summary, PrintWriter out) {
        Map<String, StringJoiner> byOrigin = new LinkedHashMap<>();
        for (Map.Entry<String, Rule> rule : summary.rules()) {
            String origin = rule.getValue().origin();
            byOrigin.computeIfAbsent(origin.startsWith("--") ? "flags" : origin, key -> new StringJoiner(", "))
                    .add(rule.getKey() + " "
                            + Lengths.millimetres(rule.getValue().nanometres()));
        }
        if (!byOrigin.isEmpty()) {
            out.println("Rules, in mm:");
            byOrigin.forEach((origin, rules) -> out.println("  " + rules + " (" + origin + ")"));
        }
    }

    private static void printSizes(List<Summary.SizeUsed> sizes, PrintWriter out) {
        if (!sizes.isEmpty()) {
            out.println("Sizes used, in mm:");
        }
        for (Summary.SizeUsed size : sizes) {
            String width = Lengths.millimetres(size.width());
            String what = size.drill() > 0
                    ? vias(size.count()) + " of " + width + " / " + Lengths.millimetres(size.drill())
                    : size.count() + (size.count() == 1 ? " track of " : " tracks of ") + width;
            out.println("  " + what + " (" + size.origin() + ")");
        }
    }

    private static void printSpans(List<Via> vias, PrintWriter out) {
        Map<String, Long> counts = vias.stream()
                .filter(via -> via.kind() != Via.Type.THROUGH)
                .collect(Collectors.groupingBy(
                        via -> (via.kind() == Via.Type.MICRO ? " laser " : " drilled ") + via.from() + "-" + via.to(),
                        LinkedHashMap::new,
                        Collectors.counting()));
        if (!counts.isEmpty()) {
            out.println("Vias with a span: "
                    + counts.entrySet().stream()
                            .map(span -> span.getValue() + span.getKey())
                            .collect(Collectors.joining(", ")));
        }
    }

    private static void printExits(Summary summary, PrintWriter out) {
        long parts =
                summary.exits().stream().map(Summary.Exit::toPart).distinct().count();
        if (parts > 0) {
            out.println("Onward: " + count(summary.exits().size(), "exit") + " to " + count(parts, "part") + ", with "
                    + count(summary.crossings(), "crossing") + " ahead");
        }
    }

    private static void printRippedUp(List<Item> items, PrintWriter out) {
        long vias = items.stream().filter(item -> item.kind() == Item.Kind.VIA).count();
        if (!items.isEmpty()) {
            out.println("Ripped up: " + (items.size() - vias) + " track segments and " + vias(vias));
        }
    }

    private static void printPairs(List<Pair> pairs, PrintWriter out) {
        List<Pair> coupled = pairs.stream().filter(Pair::coupled).toList();
        if (!pairs.isEmpty()) {
            out.println("Pairs: " + coupled.size() + " of " + pairs.size() + " coupled"
                    + (coupled.isEmpty()
                            ? ""
                            : ", with at most "
                                    + millimetres(coupled.stream()
                                            .mapToLong(Pair::skew)
                                            .max()
                                            .orElseThrow()) + " of skew and "
                                    + millimetres(coupled.stream()
                                            .mapToLong(Pair::uncoupled)
                                            .max()
                                            .orElseThrow()) + " uncoupled; --json has each"));
        }
        pairs.stream()
                .filter(pair -> !pair.coupled())
                .forEach(pair -> out.println("  " + pair.positive().net() + " and "
                        + pair.negative().net() + " are split: " + pair.reason()));
    }

    private static String matched(Bus lines) {
        return "Lines " + lines.name() + ": " + lines.pins().size() + " sources, lengths within "
                + millimetres(lines.spread());
    }

    private static String describe(Bus bus) {
        return "Bus " + bus.name() + ": " + bus.pins().size() + " balls"
                + (bus.layer().isEmpty() ? "" : " on " + bus.layer())
                + (bus.side().isEmpty() ? "" : ", " + bus.side() + " side") + ", lengths within "
                + millimetres(bus.spread()) + ", " + count(bus.crossings(), "crossing") + " ahead";
    }

    static String vias(long count) {
        return count(count, "via");
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String millimetres(long nanometres) {
        return String.format(Locale.ROOT, "%.2f mm", (double) nanometres / Lengths.MM);
    }

    private static void printLeft(Layout layout, PrintWriter out) {
        List<LeftPin> left = layout.left();
        if (!left.isEmpty()) {
            out.println("Left:");
        }
        for (LeftPin one : left.subList(0, Math.min(left.size(), MOST_LEFT_SHOWN))) {
            Pin pin = one.pin();
            String name = pin.part().isEmpty() ? pin.name() : pin.part() + "." + pin.name() + " [" + pin.net() + "]";
            out.println("  " + name + ": " + one.reason());
        }
        if (left.size() > MOST_LEFT_SHOWN) {
            out.println("  and " + (left.size() - MOST_LEFT_SHOWN) + " more; --json lists them all");
        }
    }
}
