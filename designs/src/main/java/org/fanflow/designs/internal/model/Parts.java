package org.fanflow.designs.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fanflow.designs.Pad;
import org.fanflow.designs.Part;

/** What follows for a part from the others on its board. */
public final class Parts {
    private Parts() {}

    /** The parts, with each pad marked as leaving if another part has its net, or if {@code allLeave}. */
    public static List<Part> withLeavingPads(List<Part> parts, boolean allLeave) {
        Map<String, Integer> partsOnNet = new HashMap<>();
        for (Part part : parts) {
            Set<String> seen = new HashSet<>();
            for (Pad pad : part.pads()) {
                String net = pad.copper().net();
                if (seen.add(net)) {
                    partsOnNet.put(net, partsOnNet.getOrDefault(net, 0) + 1);
                }
            }
        }
        List<Part> marked = new ArrayList<>();
        for (Part part : parts) {
            List<Pad> pads = new ArrayList<>();
            for (Pad pad : part.pads()) {
                String net = pad.copper().net();
                boolean leaves = !net.isEmpty() && (allLeave || partsOnNet.getOrDefault(net, 0) > 1);
                pads.add(new Pad(pad.name(), pad.centre(), pad.copper(), leaves));
            }
            marked.add(new Part(part.reference(), part.footprint(), part.origin(), part.degrees(), pads));
        }
        return marked;
    }
}
