package org.fanflow.designs.internal.specctra;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Things by name, in the order of the file. Letter case counts only where it tells two of them apart. */
final class NameTable<T> {
    private final Map<String, T> exact = new LinkedHashMap<>();
    private final Map<String, T> folded = new HashMap<>();

    /** False if the name is taken; its first owner keeps it. */
    boolean add(String name, T thing) {
        folded.putIfAbsent(name.toLowerCase(Locale.ROOT), thing);
        return exact.putIfAbsent(name, thing) == null;
    }

    @Nullable
    T find(String name) {
        T thing = exact.get(name);
        return thing != null ? thing : folded.get(name.toLowerCase(Locale.ROOT));
    }

    Collection<T> all() {
        return exact.values();
    }
}
