package org.fanflow.benchmarks;

import java.util.List;
import org.fanflow.flow.grid.GridNetwork;
import org.fanflow.predictor.internal.training.Family;

/** A row of the escape table in Chen, Yao and Yin, "Minimum-Cost Network Flow with Dual Predictions". */
record PaperSize(int width, int height, int pins) {
    /** Far from the seeds that the shipped network was trained on. */
    static final long UNSEEN_SEED = 1_000_000;

    static final List<PaperSize> ALL = List.of(
            new PaperSize(296, 277, 710),
            new PaperSize(366, 418, 963),
            new PaperSize(500, 500, 1200),
            new PaperSize(365, 610, 1188),
            new PaperSize(635, 572, 1366),
            new PaperSize(670, 675, 1432),
            new PaperSize(805, 917, 1655),
            new PaperSize(734, 812, 2019),
            new PaperSize(1003, 965, 2001),
            new PaperSize(1205, 1374, 1985));

    GridNetwork draw(Family family, long seed) {
        return family.draw(seed + ALL.indexOf(this), width, height, pins);
    }
}
