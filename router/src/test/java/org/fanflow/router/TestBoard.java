package org.fanflow.router;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Designs;

/** Writes small KiCad boards for tests. Lengths are in millimetres; the ball grid U1 is centred on (50, 50). */
public final class TestBoard {
    private final Map<String, Integer> nets = new LinkedHashMap<>();
    private final Map<String, double[]> destinations = new LinkedHashMap<>();
    private final Set<String> withNoOtherPad = new HashSet<>();
    private final StringBuilder items = new StringBuilder();
    private String project = "";
    private double pitchX = 0.8;
    private double pitchY = 0.8;
    private double land = 0.35;
    private double degrees;
    private String side = "F.Cu";
    private String inFootprint = "";
    private int version = 20211014;
    private String setup = "";
    private String innerLayers = "(1 \"In1.Cu\" signal) (2 \"In2.Cu\" signal)";
    private String mask = "";
    private String customRules = "";

    /** A router with rules that let one track between balls or vias at the default pitch. */
    public static EscapeRouter.Builder router() {
        return EscapeRouter.builder()
                .track(125_000)
                .clearance(110_000)
                .via(450_000)
                .drill(200_000)
                .remedies(false);
    }

    /** The same for the fewest layers, vias and length, wherever the nets lead. */
    public static EscapeRouter.Builder shortest() {
        return router().constraints(Constraints.DEFAULT.facingDestinations(false));
    }

    public static String ballName(int row, int column) {
        return "ABCDEFGHJKLMNPRT".charAt(row) + String.valueOf(column + 1);
    }

    /** Makes it a board of KiCad 9, not 6, whose balls have openings in the mask. It must come before the grid. */
    public TestBoard kicad9(String inSetup) {
        version = 20241229;
        setup = "(setup " + inSetup + ")\n";
        mask = " \"F.Mask\"";
        return this;
    }

    public TestBoard twoLayers() {
        innerLayers = "";
        return this;
    }

    public TestBoard layers(int count) {
        innerLayers = IntStream.range(1, count - 1)
                .mapToObj(i -> "(%d \"In%1$d.Cu\" signal)".formatted(i))
                .collect(Collectors.joining(" "));
        return this;
    }

    public TestBoard customRules(String rules) {
        customRules = "(version 1)\n" + rules;
        return this;
    }

    /** Gives a net no pad far from the grid. */
    public TestBoard endsHere(String net) {
        withNoOtherPad.add(net);
        return this;
    }

    public TestBoard pitch(double x, double y, double landDiameter) {
        pitchX = x;
        pitchY = y;
        land = landDiameter;
        return this;
    }

    public TestBoard turned(double angle, String layer) {
        degrees = angle;
        side = layer;
        return this;
    }

    public TestBoard inFootprint(String text) {
        inFootprint = text;
        return this;
    }

    /** A square grid in which each ball is on a net of its own name. */
    public TestBoard grid(int size) {
        return grid(size, TestBoard::ballName);
    }

    /** The function gives each ball's net: empty for none, and null for no ball. */
    public TestBoard grid(int size, BiFunction<Integer, Integer, String> net) {
        return grid("U1", 50, 50, size, net);
    }

    public TestBoard grid(String reference, double x, double y, int size, BiFunction<Integer, Integer, String> net) {
        add(
                "(footprint \"test:grid\" (layer \"%s\") (at %f %f %f) (fp_text reference \"%s\" (at 0 0) (layer \"F.SilkS\"))",
                side, x, y, degrees, reference);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                String name = net.apply(row, column);
                if (name != null) {
                    add(
                            "(pad \"%s\" smd circle (at %f %f %f) (size %f %f) (layers \"%s\"%s) %s)",
                            ballName(row, column),
                            (column - (size - 1) / 2.0) * pitchX,
                            (row - (size - 1) / 2.0) * pitchY,
                            degrees,
                            land,
                            land,
                            side,
                            mask,
                            padNet(name));
                }
            }
        }
        return add("%s)", inFootprint);
    }

    /** Where the other pad of a net is. Unless it is set, that is far below the grid. */
    public TestBoard leadsTo(String net, double x, double y) {
        destinations.put(net, new double[] {x, y});
        return this;
    }

    /** A part with one rectangular pad. */
    public TestBoard pad(String reference, String layer, double x, double y, double width, double height, String net) {
        return add(
                "(footprint \"test:pad\" (layer \"%s\") (at %f %f) (fp_text reference \"%s\" (at 0 0) (layer \"F.SilkS\"))"
                        + " (pad \"1\" smd rect (at 0 0) (size %f %f) (layers \"%s\") %s))",
                layer, x, y, reference, width, height, layer, padNet(net));
    }

    public TestBoard zone(String net, String layer, double left, double top, double right, double bottom) {
        withNoOtherPad.add(net);
        return add(
                "(zone (net %d) (net_name \"%s\") (layer \"%s\") %s)",
                number(net), net, layer, rectangle(left, top, right, bottom));
    }

    /** A zone that keeps 0.2 mm from other copper, and is nowhere narrower than that. */
    public TestBoard pour(
            String net, String layer, int priority, double left, double top, double right, double bottom) {
        withNoOtherPad.add(net);
        return add(
                "(zone (net %d) (net_name \"%s\") (layer \"%s\") (priority %d) (connect_pads (clearance 0.2))"
                        + " (min_thickness 0.2) (fill yes (thermal_gap 0.3) (thermal_bridge_width 0.3)) %s)",
                number(net), net, layer, priority, rectangle(left, top, right, bottom));
    }

    /** An area that bans nothing, for custom rules to name. */
    public TestBoard area(String name, double left, double top, double right, double bottom) {
        return add(
                "(zone (net 0) (net_name \"\") (layers *.Cu) (name \"%s\") (keepout (tracks allowed) (vias allowed)"
                        + " (pads allowed) (copperpour allowed)) %s)",
                name, rectangle(left, top, right, bottom));
    }

    /** A part with whatever pads and drawings are given. */
    public TestBoard part(String reference, double x, double y, String content) {
        return add(
                "(footprint \"test:part\" (layer \"F.Cu\") (at %f %f) (fp_text reference \"%s\" (at 0 0)"
                        + " (layer \"F.SilkS\")) %s)",
                x, y, reference, content);
    }

    public static String keepOut(String banned, double left, double top, double right, double bottom) {
        return "(zone (net 0) (net_name \"\") (layers *.Cu) (keepout (" + banned + " not_allowed)) "
                + rectangle(left, top, right, bottom) + ")";
    }

    public TestBoard track(String net, String layer, boolean locked, double... xy) {
        for (int i = 2; i < xy.length; i += 2) {
            add(
                    "(segment %s (start %f %f) (end %f %f) (width 0.125) (layer \"%s\") (net %d))",
                    locked ? "locked" : "", xy[i - 2], xy[i - 1], xy[i], xy[i + 1], layer, number(net));
        }
        return this;
    }

    /** A straight track, as the text of a board has it. */
    public String segment(String net, String layer, double width, double... xy) {
        return String.format(
                Locale.ROOT,
                "(segment (start %f %f) (end %f %f) (width %f) (layer \"%s\") (net %d))%n",
                xy[0],
                xy[1],
                xy[2],
                xy[3],
                width,
                layer,
                number(net));
    }

    public TestBoard via(String net, double x, double y) {
        return add("(via (at %f %f) (size 0.45) (drill 0.2) (layers \"F.Cu\" \"B.Cu\") (net %d))", x, y, number(net));
    }

    public TestBoard add(String format, Object... values) {
        items.append(String.format(Locale.ROOT, format, values)).append('\n');
        return this;
    }

    public TestBoard project(String json) {
        project = json;
        return this;
    }

    public int number(String net) {
        return nets.computeIfAbsent(net, name -> nets.size() + 1);
    }

    public Path write(Path folder) {
        int count = 0;
        int end = items.length();
        for (String net : List.copyOf(nets.keySet())) {
            double[] at = destinations.getOrDefault(net, new double[] {20 + count % 60, 150 + count / 60});
            if (!withNoOtherPad.contains(net)) {
                pad("J" + ++count, "F.Cu", at[0], at[1], 0.3, 0.3, net);
            }
        }
        StringBuilder text =
                new StringBuilder("(kicad_pcb (version " + version + ") (generator test)\n(layers (0 \"F.Cu\" signal) "
                        + innerLayers + " (31 \"B.Cu\" signal) (44 \"Edge.Cuts\" user))\n" + setup + "(net 0 \"\")\n");
        nets.forEach((name, number) -> text.append("(net " + number + " \"" + name + "\")\n"));
        text.append(project.isEmpty() && setup.isEmpty() ? "(net_class Default \"\")\n" : "");
        try {
            if (!project.isEmpty()) {
                Files.writeString(folder.resolve("test.kicad_pro"), project);
            }
            if (!customRules.isEmpty()) {
                Files.writeString(folder.resolve("test.kicad_dru"), customRules);
            }
            text.append(items).append(")\n");
            items.setLength(end);
            return Files.writeString(folder.resolve("test.kicad_pcb"), text);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public Board read(Path folder) {
        return (Board) Designs.read(write(folder));
    }

    String padNet(String net) {
        return net.isEmpty() ? "" : "(net " + number(net) + " \"" + net + "\")";
    }

    private static String rectangle(double left, double top, double right, double bottom) {
        return String.format(
                Locale.ROOT,
                "(polygon (pts (xy %1$f %2$f) (xy %3$f %2$f) (xy %3$f %4$f) (xy %1$f %4$f)))",
                left,
                top,
                right,
                bottom);
    }
}
