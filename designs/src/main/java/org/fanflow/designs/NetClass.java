package org.fanflow.designs;

/**
 * The sizes that a group of nets is routed with, none below the board's own minimums.
 *
 * @param name as the design calls it
 * @param track a track's width
 * @param clearance the least gap to another net's copper
 * @param via a via's outer diameter
 * @param drill the diameter of a via's hole
 * @param pairTrack the width of each half of a differential pair
 * @param pairGap the gap between the halves
 */
public record NetClass(String name, Rule track, Rule clearance, Rule via, Rule drill, Rule pairTrack, Rule pairGap) {}
