package org.fanflow.output.internal.specctra;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;

/** A board's rules with those that the layout was made by in their place, so that the escapes do not break them. */
final class UsedRules {
    private final Rules design;
    private final Map<String, Rule> used = new HashMap<>();
    private final Set<NetClass> routed = new HashSet<>();

    /** The sizes of one class, in nanometres. */
    record Sizes(String name, long track, long clearance, long via, long drill) {}

    UsedRules(Layout layout) {
        design = ((Board) layout.design()).rules();
        layout.summary().rules().forEach(rule -> used.put(rule.getKey(), rule.getValue()));
        layout.wires().forEach(wire -> routed.add(design.classOf(wire.pin().net())));
        layout.vias().forEach(via -> routed.add(design.classOf(via.pin().net())));
    }

    Sizes standard() {
        return of(design.standard());
    }

    Sizes ofNet(String net) {
        return of(design.classOf(net));
    }

    private Sizes of(NetClass own) {
        return new Sizes(
                own.name(),
                size(own, "track", own.track()),
                size(own, "clearance", own.clearance()),
                size(own, "via", own.via()),
                size(own, "drill", own.drill()));
    }

    /** The summary names no class where all the routed ones agree. A flag holds for the other classes too. */
    private long size(NetClass netClass, String label, Rule own) {
        Rule common = used.getOrDefault(label, own);
        boolean holds = routed.contains(netClass) || common.origin().startsWith("--");
        return used.getOrDefault(netClass.name() + " " + label, holds ? common : own)
                .nanometres();
    }
}
