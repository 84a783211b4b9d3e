package org.fanflow.designs.internal.drc;

/** The constraints of a custom rule that bear on new copper. Each is named for its keyword. */
public enum ConstraintType {
    CLEARANCE,
    HOLE_CLEARANCE,
    HOLE_TO_HOLE,
    EDGE_CLEARANCE,
    PHYSICAL_CLEARANCE,
    PHYSICAL_HOLE_CLEARANCE,
    TRACK_WIDTH,
    VIA_DIAMETER,
    HOLE_SIZE,
    ANNULAR_WIDTH,
    DIFF_PAIR_GAP,
    DIFF_PAIR_UNCOUPLED,
    SKEW,
    CONNECTION_WIDTH,
    ZONE_CONNECTION,
    THERMAL_RELIEF_GAP,
    THERMAL_SPOKE_WIDTH,
    DISALLOW
}
