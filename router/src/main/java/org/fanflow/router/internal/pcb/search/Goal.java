package org.fanflow.router.internal.pcb.search;

import org.fanflow.router.internal.geometry.Headings;
import org.fanflow.router.internal.geometry.Vec;
import org.fanflow.router.internal.pcb.problem.OwnHole;
import org.fanflow.router.internal.rules.ViaStack;
import org.jspecify.annotations.Nullable;

/** What a {@link AStar} is looking for. Costs are in nanometres of track, and infinite where something is not allowed. */
interface Goal {
    double NEVER = Double.POSITIVE_INFINITY;

    /** No end and no via, so that a search floods all that it can reach on its layer. */
    Goal NOWHERE = new Goal() {};

    /** About what it still costs at least to finish from here. */
    default double estimate(int layer, double x, double y) {
        return 0;
    }

    /** The factor by which the search overstates the estimate in choosing where to go on. */
    default double weight() {
        return 1;
    }

    /** The cost of ending at a node, having come along {@code heading}. */
    default double finish(int node, int layer, double x, double y, int heading) {
        return NEVER;
    }

    /** Whether a track may go on from here. */
    default boolean passes(int node, double x, double y) {
        return true;
    }

    /** Whether a track may come near copper of its own net here. Elsewhere that would make slivers and uncounted joints. */
    default boolean mayMeetOwnNet(int layer, double x, double y) {
        return true;
    }

    /** The heading that a track may leave by no more than 45° from here, or {@link Headings#NONE}. */
    default int bearing(double x, double y) {
        return Headings.NONE;
    }

    /** What a unit of length costs. */
    default double rate() {
        return 1;
    }

    /** In steps of 45°. */
    default int sharpestTurn() {
        return 2;
    }

    /** By how much the search goes on beyond its best end, so that it reaches the ways that are nearly as good. */
    default double slack() {
        return 0;
    }

    /** The cost of a via here. */
    default double via(ViaStack stack, Vec at) {
        return NEVER;
    }

    /** What it costs on top of that to end at such a via. */
    default double viaEnd(ViaStack stack, Vec at) {
        return NEVER;
    }

    /** The hole, if there is one here, by which a track can change layers with no via. */
    default @Nullable OwnHole holeAt(double x, double y) {
        return null;
    }

    /** A bit for each layer that a via or a hole may lead to. */
    default int layersAfterVia() {
        return 0;
    }
}
