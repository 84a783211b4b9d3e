package org.fanflow.designs.internal.specctra;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fanflow.designs.internal.text.Names;
import org.fanflow.designs.internal.text.Sexpr;

/** What the user should know about a file, each thing once. */
final class Warnings {
    private final String file;
    private final Set<String> lines = new LinkedHashSet<>();

    Warnings(String file) {
        this.file = file;
    }

    void add(String warning) {
        lines.add(file + ": " + warning);
    }

    /** Names those children of a list that bind a router and have no place in the model. */
    void unapplied(Sexpr list, String... heads) {
        for (String head : heads) {
            if (list.find(head).exists()) {
                add("(" + head + " ...) in (" + list.head() + " ...) is not applied");
            }
        }
    }

    /** One line for many names, if there are any. */
    void addAll(String what, List<String> names) {
        if (!names.isEmpty()) {
            add(what + ": " + Names.first(1, names));
        }
    }

    List<String> list() {
        return List.copyOf(lines);
    }
}
