package org.fanflow.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fanflow.designs.Lengths.millimetres;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.output.internal.AtomicFile;

/** The project file for a board that was made from a footprint or a pin list. Without one KiCad applies its own rules. */
final class KicadProject {
    private static final String TEXT = """
            {
              "board": {
                "design_settings": {
                  "meta": {"version": 2},
                  "rules": {
                    "min_clearance": 0,
                    "min_copper_edge_clearance": %s,
                    "min_hole_clearance": %s,
                    "min_hole_to_hole": %s,
                    "min_through_hole_diameter": %s,
                    "min_track_width": %s,
                    "min_via_annular_width": 0,
                    "min_via_diameter": %s%s
                  }
                }
              },
              "meta": {"version": 1},
              "net_settings": {
                "classes": [
                  {
                    "name": "Default",
                    "clearance": %s,
                    "diff_pair_gap": %s,
                    "diff_pair_width": %s,
                    "track_width": %s,
                    "via_diameter": %s,
                    "via_drill": %s%s
                  }
                ],
                "meta": {"version": 2}
              }
            }
            """;

    private final Layout layout;
    private final Board board;
    private final Map<String, Rule> used = new HashMap<>();
    private final long track;
    private final long clearance;
    private final long via;
    private final long drill;

    private KicadProject(Layout layout) {
        this.layout = layout;
        board = (Board) layout.design();
        layout.summary().rules().forEach(rule -> used.put(rule.getKey(), rule.getValue()));
        NetClass standard = board.rules().standard();
        track = used("track", standard.track().nanometres());
        clearance = used("clearance", standard.clearance().nanometres());
        via = used("via", standard.via().nanometres());
        drill = used("drill", standard.drill().nanometres());
    }

    /** The board, and its project unless a file of that name is there already. */
    static PendingFiles withBoard(Layout layout, Path file, AtomicFile.Content content) {
        KicadProject project = new KicadProject(layout);
        String name = file.getFileName().toString();
        Path beside = file.resolveSibling(name.substring(0, name.lastIndexOf('.')) + ".kicad_pro");
        byte[] bytes = project.text().getBytes(UTF_8);
        if (Files.exists(beside, LinkOption.NOFOLLOW_LINKS)) {
            return PendingFiles.of(file, content, holds(beside, bytes) ? List.of() : List.of(project.advice(beside)));
        }
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        files.put(file, content);
        files.put(beside, out -> out.write(bytes));
        return new PendingFiles(files, List.of());
    }

    private static boolean holds(Path file, byte[] bytes) {
        try {
            return Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private String advice(Path project) {
        return project + " was there already and is kept, so the rules have to be entered in KiCad's Board Setup:"
                + " track " + millimetres(track) + ", clearance " + millimetres(clearance) + ", via "
                + millimetres(via) + " and drill " + millimetres(drill) + " mm, with minimums that allow them"
                + (of(Via.Type.MICRO).isEmpty() ? "" : " and the microvias");
    }

    /** The minimums are the least sizes on the board, and the footprint's own holes count among the drills. */
    private String text() {
        Rules rules = board.rules();
        LongStream holes = board.items().stream()
                .flatMap(item -> Stream.ofNullable(item.kind() == Item.Kind.HOLE ? item.shape() : item.hole()))
                .mapToLong(hole -> 2 * hole.radius());
        List<Via> drilled = layout.vias().stream()
                .filter(made -> made.kind() != Via.Type.MICRO)
                .toList();
        return TEXT.formatted(
                millimetres(used("edge clearance", rules.edgeClearance().nanometres())),
                millimetres(used("hole clearance", rules.holeClearance().nanometres())),
                millimetres(used("hole to hole", rules.holeToHole().nanometres())),
                millimetres(LongStream.concat(holes, drilled.stream().mapToLong(Via::drill))
                        .reduce(drill, Math::min)),
                millimetres(layout.wires().stream().mapToLong(Wire::width).reduce(track, Math::min)),
                millimetres(drilled.stream().mapToLong(Via::diameter).reduce(via, Math::min)),
                switches() + microvia("min_"),
                millimetres(clearance),
                millimetres(used("pair gap", clearance)),
                millimetres(used("pair track", track)),
                millimetres(track),
                millimetres(via),
                millimetres(drill),
                microvia(""));
    }

    /** KiCad 6 allows only through vias unless it is told otherwise. */
    private String switches() {
        return (of(Via.Type.BLIND).isEmpty() ? "" : member("allow_blind_buried_vias", "true"))
                + (of(Via.Type.MICRO).isEmpty() ? "" : member("allow_microvias", "true"));
    }

    /** The least sizes among the new microvias, if there are any. */
    private String microvia(String prefix) {
        List<Via> micro = of(Via.Type.MICRO);
        if (micro.isEmpty()) {
            return "";
        }
        long diameter = micro.stream().mapToLong(Via::diameter).min().orElseThrow();
        long hole = micro.stream().mapToLong(Via::drill).min().orElseThrow();
        return member(prefix + "microvia_diameter", millimetres(diameter))
                + member(prefix + "microvia_drill", millimetres(hole));
    }

    private List<Via> of(Via.Type kind) {
        return layout.vias().stream().filter(made -> made.kind() == kind).toList();
    }

    private static String member(String name, String value) {
        return ",\n        \"" + name + "\": " + value;
    }

    private long used(String name, long otherwise) {
        Rule rule = used.get(name);
        return rule == null ? otherwise : rule.nanometres();
    }
}
