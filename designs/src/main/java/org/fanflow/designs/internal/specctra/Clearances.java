package org.fanflow.designs.internal.specctra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fanflow.designs.Rule;
import org.fanflow.designs.internal.text.Sexpr;

/**
 * The clearances of one scope: a general one, and others between two types of object. The model has one for a net, so
 * it gets the largest that a new track or via can be subject to.
 */
final class Clearances {
    private static final List<String> NEW_COPPER = List.of("wire", "via");
    private static final Pattern PAIR = Pattern.compile(
            "(default|wire|via|smd|pin|area|boundary|pcb|testpoint)[_-](default|wire|via|smd|pin|area|boundary|pcb|testpoint)");
    private static final Pattern HARMLESS = Pattern.compile(".*(_same_net|_to_turn_gap|buried_via_gap)");

    private final Map<String, Rule> byTypes = new HashMap<>();
    private Rule general;

    Clearances(Rule general) {
        this.general = general;
    }

    /** A class's general clearance takes the place of all that the board has, so only its absence inherits them. */
    Clearances overlaid(List<Sexpr> rules, Scale scale, String origin, Warnings warnings) {
        Clearances own = new Clearances(general);
        boolean inherits = true;
        for (Sexpr rule : rules) {
            for (Sexpr entry : rule.children()) {
                if ((entry.is("clearance") || entry.is("clear")) && entry.number(0) >= 0) {
                    long size = scale.size(entry, 0);
                    if (entry.find("type").exists()) {
                        own.addTyped(entry, size, origin, warnings);
                    } else {
                        own.general = new Rule(size, origin);
                        inherits = false;
                    }
                }
            }
        }
        if (inherits) {
            byTypes.forEach(own.byTypes::putIfAbsent);
        }
        return own;
    }

    private void addTyped(Sexpr entry, long size, String origin, Warnings warnings) {
        for (Sexpr types : entry.all("type")) {
            for (int i = 0; i < types.wordCount(); i++) {
                String type = types.word(i).toLowerCase(Locale.ROOT);
                Matcher pair = PAIR.matcher(type);
                if (pair.matches()) {
                    Rule rule = new Rule(size, type + " in " + origin);
                    byTypes.put(pair.group(1) + " " + pair.group(2), rule);
                    byTypes.put(pair.group(2) + " " + pair.group(1), rule);
                } else if (!HARMLESS.matcher(type).matches()) {
                    warnings.add("the clearance of type " + types.word(i) + " is not applied");
                }
            }
        }
    }

    Rule toCopper() {
        return largestTo("wire", "via", "smd", "pin");
    }

    Rule toKeepouts() {
        return largestTo("area");
    }

    Rule toEdge() {
        return largestTo(byTypes.keySet().stream().anyMatch(key -> key.endsWith(" pcb")) ? "pcb" : "boundary");
    }

    private Rule largestTo(String... others) {
        List<Rule> rules = new ArrayList<>();
        for (String other : others) {
            for (String own : NEW_COPPER) {
                Rule rule = byTypes.getOrDefault(own + " " + other, byTypes.getOrDefault("default " + other, general));
                rules.add(rule);
            }
        }
        return Collections.max(rules, Comparator.comparingLong(Rule::nanometres));
    }
}
