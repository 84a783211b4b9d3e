package org.fanflow.designs.internal.chip;

import java.util.List;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Rules for the electrode formats, which hold none. The least gap between two electrodes shows what the process can do,
 * so tracks and clearances are as wide as that, within what is usual on glass and on paper.
 */
final class ElectrodeRules {
    private static final long GLASS = 40_000;
    private static final long PAPER = 300_000;

    private ElectrodeRules() {}

    static Rules of(List<Pad> electrodes) {
        long gap = Math.round(leastGap(electrodes) / 1000) * 1000;
        String apart = gap < GLASS ? "under 0.04" : gap < PAPER ? Lengths.millimetres(gap) : "0.3 or more";
        Rule rule = new Rule(Math.max(GLASS, gap), "fanflow's default for electrodes " + apart + " mm apart");
        Rule none = new Rule(0, rule.origin());
        return Draft.rules(rule, rule, none, none);
    }

    private static double leastGap(List<Pad> electrodes) {
        STRtree index = new STRtree();
        electrodes.forEach(one -> index.insert(one.copper().shape().bounds(), one));
        double least = PAPER;
        for (int i = 0; i < electrodes.size() && least >= GLASS - 1000; i++) {
            Pad one = electrodes.get(i);
            Envelope around = one.copper().shape().bounds();
            around.expandBy(least);
            for (Object found : index.query(around)) {
                if (found instanceof Pad other && other != one) {
                    least = Math.min(
                            least, one.copper().shape().gap(other.copper().shape()));
                }
            }
        }
        return least;
    }
}
