package org.fanflow.designs.internal.text;

import java.util.List;

/** Lists things in a message without letting it grow long. */
public final class Names {
    private Names() {}

    /** Such as {@code A1, A2 and 5 more}. */
    public static String first(int most, List<String> names) {
        String shown = String.join(", ", names.subList(0, Math.min(names.size(), most)));
        return names.size() > most ? shown + " and " + (names.size() - most) + " more" : shown;
    }
}
