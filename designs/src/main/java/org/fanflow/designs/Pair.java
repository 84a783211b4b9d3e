package org.fanflow.designs;

/**
 * How a differential pair came out. Lengths are in nanometres.
 *
 * @param positive the pin of one half
 * @param negative the pin of the other
 * @param coupled whether both halves leave side by side on one layer, with equal via counts
 * @param skew by how much the longer half is longer
 * @param uncoupled the length of the longer run from a ball to where the halves meet; for a split pair, the longer half
 * @param reason why the pair was split; empty if it is coupled
 */
public record Pair(Pin positive, Pin negative, boolean coupled, long skew, long uncoupled, String reason) {}
