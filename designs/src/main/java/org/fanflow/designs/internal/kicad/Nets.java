package org.fanflow.designs.internal.kicad;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.internal.text.Sexpr;

/** Names the net of an item, which may say {@code (net 3)}, {@code (net 3 "GND")} or {@code (net "GND")}. */
final class Nets {
    private final Map<String, String> names = new HashMap<>();
    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** Takes the board's net table, which is empty from KiCad 10 on. */
    Nets(List<Sexpr> table) {
        names.put("0", "");
        for (Sexpr row : table) {
            if (row.wordCount() > 1) {
                names.put(row.word(0), row.word(1));
                numbers.putIfAbsent(row.word(1), (int) row.number(0));
            }
        }
    }

    Map<String, Integer> numbers() {
        return Collections.unmodifiableMap(numbers);
    }

    /** Empty for no net. A number that nothing explains stays a net of its own, so that its copper is avoided. */
    String of(Sexpr item) {
        Sexpr net = item.find("net");
        String first = net.word(0, "");
        if (first.isEmpty() || net.isQuoted(0)) {
            return first;
        }
        String known = names.get(first);
        if (known != null) {
            return known;
        }
        String name = net.word(1, item.find("net_name").word(0, ""));
        if (name.isEmpty()) {
            return first;
        }
        names.put(first, name);
        return name;
    }
}
