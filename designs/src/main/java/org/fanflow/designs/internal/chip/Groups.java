package org.fanflow.designs.internal.chip;

import java.util.HashMap;
import java.util.Map;

/** Names that have been declared to belong together. */
final class Groups {
    private final Map<String, String> parents = new HashMap<>();

    /** Merges two groups, under the leader of the first. */
    void join(String first, String second) {
        String leader = leader(first);
        String follower = leader(second);
        if (!leader.equals(follower)) {
            parents.put(follower, leader);
        }
    }

    /** The one name that stands for a name's whole group. */
    String leader(String name) {
        String leader = name;
        for (String parent = parents.get(leader); parent != null; parent = parents.get(leader)) {
            parents.put(leader, parents.getOrDefault(parent, parent));
            leader = parent;
        }
        return leader;
    }
}
