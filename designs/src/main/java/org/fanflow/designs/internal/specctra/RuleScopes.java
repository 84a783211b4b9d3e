package org.fanflow.designs.internal.specctra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;
import org.fanflow.designs.internal.model.Placeholders;
import org.fanflow.designs.internal.text.Sexpr;
import org.jspecify.annotations.Nullable;

/** Reads the rules: a net's own stand before those of its class, and those before the board's. */
final class RuleScopes {
    private static final String DEFAULT = "default of fanflow, since the file has none";
    private static final Rule HOLE_TO_HOLE = new Rule(250_000, "default of fanflow, since DSN has no such rule");

    /** In nanometres. A smaller via more likely means a wrong unit than a real process. */
    private static final long SMALLEST_REAL_VIA = 100_000;

    private final String file;
    private final LayerStack stack;
    private final Library library;
    private final Warnings warnings;
    private final Set<ViaPadstack> vias = new LinkedHashSet<>();
    private final Scope board;

    private record Scope(String name, Rule track, Clearances clearances, Rule via, Rule drill) {
        NetClass netClass() {
            Rule clearance = clearances.toCopper();
            return new NetClass(name, track, clearance, via, drill, track, clearance);
        }
    }

    RuleScopes(String file, Sexpr structure, Scale scale, LayerStack stack, Library library, Warnings warnings) {
        this.file = file;
        this.stack = stack;
        this.library = library;
        this.warnings = warnings;
        Rule fine = new Rule(200_000, DEFAULT);
        Scope defaults =
                new Scope("", fine, new Clearances(fine), new Rule(600_000, DEFAULT), new Rule(300_000, DEFAULT));
        board = overlay(defaults, "Default", "the board's rule", structure, structure.all("via"), scale);
        warnings.unapplied(structure, "region", "class_class");
        for (Sexpr layer : structure.all("layer")) {
            warnings.unapplied(layer, "rule");
        }
    }

    long keepoutClearance() {
        return board.clearances().toKeepouts().nanometres();
    }

    /** The through vias that the rules offer. */
    Set<ViaPadstack> vias() {
        return vias;
    }

    Rules rules(Sexpr root, Scale outer, Network network) {
        Map<String, Scope> scopes = new HashMap<>();
        for (Sexpr section : root.all("network")) {
            Scale scale = outer.within(section);
            warnings.unapplied(section, "class_class", "group", "pair");
            for (Sexpr list : section.all("class")) {
                Scope scope = overlay(board, list, scale);
                for (int i = 1; i < list.wordCount(); i++) {
                    scopes.put(network.spelled(list.word(i)), scope);
                }
            }
            for (Sexpr net : section.all("net")) {
                warnings.unapplied(net, "fromto");
                if (net.find("rule").exists()
                        || net.find("circuit").exists()
                        || net.find("layer_rule").exists()) {
                    scopes.put(net.word(0), overlay(scopes.getOrDefault(net.word(0), board), net, scale));
                }
            }
        }
        Map<Scope, NetClass> made = new IdentityHashMap<>();
        Map<String, NetClass> classes = new HashMap<>();
        scopes.forEach((net, scope) -> classes.put(net, made.computeIfAbsent(scope, Scope::netClass)));
        return new Rules(
                board.netClass(), classes, HOLE_TO_HOLE, Placeholders.RULE, edgeClearance(), Placeholders.MINIMUMS);
    }

    /** Copper keeps its own clearance from the edge anyway, so only a larger one is a rule of its own. */
    private Rule edgeClearance() {
        Rule edge = board.clearances().toEdge();
        return edge.equals(board.clearances().toCopper()) ? Placeholders.RULE : edge;
    }

    private Scope overlay(Scope outer, Sexpr list, Scale scale) {
        Sexpr circuit = list.find("circuit");
        warnings.unapplied(list, "layer_rule", "clearance_class", "via_rule");
        warnings.unapplied(circuit, "use_layer");
        String name = list.word(0, "");
        return overlay(outer, name, list.head() + " " + name, list, circuit.all("use_via"), scale);
    }

    private Scope overlay(Scope outer, String name, String label, Sexpr list, List<Sexpr> viaLists, Scale scale) {
        String origin = label + " in " + file;
        Rule track = outer.track();
        for (Sexpr rule : list.all("rule")) {
            Sexpr width = rule.find("width");
            track = width.number(0, -1) < 0 ? track : new Rule(scale.size(width, 0), origin);
        }
        Clearances clearances = outer.clearances().overlaid(list.all("rule"), scale, origin, warnings);
        ViaPadstack via = firstThrough(viaLists, label);
        if (via == null) {
            return new Scope(name, track, clearances, outer.via(), outer.drill());
        }
        if (via.diameter() < SMALLEST_REAL_VIA) {
            warnings.add("the via " + via.name() + " is only " + Lengths.millimetres(via.diameter())
                    + " mm wide; is the file's unit right?");
        }
        String padstack = "padstack " + via.name() + " in " + file;
        String drill = via.statedDrill() > 0 ? "the name of " + padstack : "assumed as half of " + padstack;
        return new Scope(name, track, clearances, new Rule(via.diameter(), padstack), new Rule(via.drill(), drill));
    }

    private @Nullable ViaPadstack firstThrough(List<Sexpr> lists, String label) {
        List<ViaPadstack> offered = new ArrayList<>();
        for (Sexpr list : lists) {
            for (int i = 0; i < list.wordCount(); i++) {
                offered.add(library.via(list, i));
            }
        }
        List<ViaPadstack> through =
                offered.stream().filter(via -> via.layers().equals(stack.all())).toList();
        if (through.isEmpty() && !offered.isEmpty()) {
            warnings.add(label
                    + " offers no via through all layers, which is the only kind whose size fanflow takes from it");
        }
        vias.addAll(through);
        return through.isEmpty() ? null : through.get(0);
    }
}
