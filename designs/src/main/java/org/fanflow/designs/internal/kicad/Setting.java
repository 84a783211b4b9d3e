package org.fanflow.designs.internal.kicad;

import java.util.List;

/** The rule values that fanflow uses, with their names in a project file and in a board that has its own rules. */
enum Setting {
    TRACK("track_width", "trace_width"),
    CLEARANCE("clearance", "clearance"),
    VIA("via_diameter", "via_dia"),
    DRILL("via_drill", "via_drill"),
    MICROVIA("microvia_diameter", "uvia_dia"),
    MICRO_DRILL("microvia_drill", "uvia_drill"),
    PAIR_TRACK("diff_pair_width", "diff_pair_width"),
    PAIR_GAP("diff_pair_gap", "diff_pair_gap"),

    MIN_TRACK("min_track_width", "trace_min"),
    MIN_CLEARANCE("min_clearance", "clearance_min"),
    MIN_VIA("min_via_diameter", "via_min_size"),
    MIN_DRILL("min_through_hole_diameter", "via_min_drill", "through_hole_min"),
    MIN_MICROVIA("min_microvia_diameter", "uvia_min_size"),
    MIN_MICRO_DRILL("min_microvia_drill", "uvia_min_drill"),
    MIN_RING("min_via_annular_width", "via_min_annulus"),
    HOLE_TO_HOLE("min_hole_to_hole", "hole_to_hole_min"),
    HOLE_CLEARANCE("min_hole_clearance"),
    EDGE_CLEARANCE("min_copper_edge_clearance", "edge_clearance"),
    MIN_CONNECTION("min_connection"),
    MASK_TO_COPPER("solder_mask_to_copper_clearance");

    final String inProject;
    final List<String> inBoard;

    Setting(String inProject, String... inBoard) {
        this.inProject = inProject;
        this.inBoard = List.of(inBoard);
    }

    /** Whether each net class has its own value; the others hold for the whole board. */
    boolean ofClass() {
        return compareTo(MIN_TRACK) < 0;
    }
}
