package org.fanflow.designs.internal.kicad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fanflow.designs.NetClass;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;
import org.fanflow.designs.internal.model.Placeholders;
import org.fanflow.designs.internal.model.ProjectRules;
import org.fanflow.designs.internal.model.SpanRules;
import org.fanflow.designs.internal.text.Input;
import org.fanflow.designs.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * The rules as a design states them, and what follows for each net. A net takes each value from the first of its
 * classes that has one, then from the class Default, then from the fallbacks; a board minimum raises it.
 */
final class DesignRules {
    private static final String DEFAULT = "Default";

    /** Enough to recognise the fault, in a warning that stays one line. */
    private static final int MOST_NAMED = 5;

    private final Map<Setting, Rule> boardWide = new EnumMap<>(Setting.class);
    private final Map<String, StatedClass> classes = new LinkedHashMap<>();
    private final Map<String, List<String>> assignments = new HashMap<>();
    private final List<NetPattern> patterns = new ArrayList<>();

    /** Places in {@link #patterns}. KiCad turns old lists of nets into a pattern a net, so those are looked up. */
    private final Map<String, List<Integer>> literals = new HashMap<>();

    private final List<Integer> wildcards = new ArrayList<>();
    private final Map<String, NetClass> byNet = new HashMap<>();
    private final Map<List<StatedClass>, NetClass> resolved = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> undefined = new TreeSet<>();
    private final SizeLists sizes = new SizeLists();
    private final ViaSwitches switches = new ViaSwitches();
    private final Map<String, Long> dielectrics = new HashMap<>();
    private final Set<String> ignoredChecks = new HashSet<>();
    private final Map<String, String> variables = new HashMap<>();
    private final Map<Setting, Rule> atRefill = new EnumMap<>(Setting.class);
    private final Map<String, List<String>> namesByNet = new HashMap<>();
    private @Nullable Input customRules;

    /** A net class as a file has it. */
    static final class StatedClass {
        final String name;
        final Map<Setting, Rule> values = new EnumMap<>(Setting.class);

        /** From KiCad 9 on; the lowest number wins. Until then a net has only the first class that claims it. */
        double priority = Double.NaN;

        /** From KiCad 9 on a class may leave values out. A net then counts as in Default too. */
        final Set<String> missing = new HashSet<>();

        private StatedClass(String name) {
            this.name = name;
        }
    }

    /** Gives a board minimum, or the fallback for a class's value. The first to be given stands. */
    void offer(Setting setting, long nanometres, String origin) {
        boardWide.putIfAbsent(setting, new Rule(nanometres, origin));
    }

    /** Gives the value that today's KiCad fills zones with, where the board's own version had no such rule. */
    void offerForRefill(Setting setting, long nanometres, String origin) {
        if (!boardWide.containsKey(setting)) {
            atRefill.put(setting, new Rule(nanometres, origin));
        }
    }

    SizeLists sizes() {
        return sizes;
    }

    ViaSwitches switches() {
        return switches;
    }

    /** Adds a sheet to what lies behind a copper layer. */
    void addDielectric(String copper, long nanometres) {
        dielectrics.merge(copper, nanometres, Long::sum);
    }

    /** Switches off one of KiCad's tests. */
    void ignore(String check) {
        ignoredChecks.add(check);
    }

    /** The project's text variables, to read and to add to. */
    Map<String, String> variables() {
        return variables;
    }

    /** Keeps the text of the custom rules, which can be understood only once the board has been read. */
    void customRules(Input file) {
        customRules = file;
    }

    @Nullable
    Input customRules() {
        return customRules;
    }

    boolean hasClasses() {
        return !classes.isEmpty();
    }

    StatedClass define(String name) {
        StatedClass stated = new StatedClass(name);
        classes.put(name, stated);
        return stated;
    }

    void assign(String net, String className) {
        assignments.computeIfAbsent(net, key -> new ArrayList<>()).add(className);
    }

    void assign(NetPattern pattern) {
        List<String> nets = pattern.literals();
        if (nets.isEmpty()) {
            wildcards.add(patterns.size());
        }
        for (String net : nets) {
            literals.computeIfAbsent(net, key -> new ArrayList<>()).add(patterns.size());
        }
        patterns.add(pattern);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Complete once the nets have been given their classes. */
    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        if (!undefined.isEmpty()) {
            all.add("nets are put in classes that the project does not define, which as in KiCad give them no rules: "
                    + Names.first(MOST_NAMED, List.copyOf(undefined)));
        }
        return all;
    }

    Rules rulesFor(Set<String> nets) {
        NetClass standard = classOf("");
        Map<String, NetClass> others = new HashMap<>();
        for (String net : nets) {
            NetClass netClass = classOf(net);
            if (netClass != standard) {
                others.put(net, netClass);
            }
        }
        return new Rules(
                standard,
                others,
                rule(Setting.HOLE_TO_HOLE),
                rule(Setting.HOLE_CLEARANCE),
                rule(Setting.EDGE_CLEARANCE),
                new Rules.Minimums(
                        rule(Setting.MIN_TRACK),
                        rule(Setting.MIN_CLEARANCE),
                        rule(Setting.MIN_VIA),
                        rule(Setting.MIN_DRILL)));
    }

    ProjectRules project(Set<String> nets) {
        List<NetClass> all = new ArrayList<>(List.of(classOf("")));
        for (StatedClass stated : classes.values()) {
            if (!stated.name.equals(DEFAULT)) {
                all.add(resolve(List.of(stated)));
            }
        }
        Map<String, List<String>> names = new HashMap<>();
        for (String net : nets) {
            List<String> own = net.isEmpty() ? List.of(DEFAULT) : allClassNames(net);
            if (!own.equals(List.of(DEFAULT))) {
                names.put(net, own);
            }
        }
        return new ProjectRules(
                all,
                names,
                sizes.sizes(),
                rule(Setting.MIN_RING),
                rule(Setting.MIN_CONNECTION),
                atRefill.getOrDefault(Setting.HOLE_CLEARANCE, rule(Setting.HOLE_CLEARANCE)),
                atRefill.getOrDefault(Setting.EDGE_CLEARANCE, rule(Setting.EDGE_CLEARANCE)),
                ignoredChecks,
                spans(nets));
    }

    private SpanRules spans(Set<String> nets) {
        SpanRules.Microvia standard = microvia(List.of());
        Map<String, SpanRules.Microvia> others = new HashMap<>();
        for (String net : nets) {
            SpanRules.Microvia own = net.isEmpty() ? standard : microvia(claims(net));
            if (!own.equals(standard)) {
                others.put(net, own);
            }
        }
        return new SpanRules(
                standard,
                others,
                rule(Setting.MIN_MICROVIA),
                rule(Setting.MIN_MICRO_DRILL),
                switches.microviaBan(),
                switches.blindBan(),
                dielectrics);
    }

    private SpanRules.Microvia microvia(List<StatedClass> claims) {
        Rule drill = atLeast(stated(claims, Setting.MICRO_DRILL), rule(Setting.MIN_MICRO_DRILL));
        Rule diameter = atLeast(stated(claims, Setting.MICROVIA), rule(Setting.MIN_MICROVIA));
        return new SpanRules.Microvia(withRing(diameter, drill), drill);
    }

    /** As a custom rule sees them: also those that are not defined, and Default if it has to supply a value. */
    private List<String> allClassNames(String net) {
        Set<String> names = new LinkedHashSet<>();
        Set<String> missing = null;
        for (StatedClass stated : claims(net)) {
            names.add(stated.name);
            if (missing == null) {
                missing = new HashSet<>(stated.missing);
            }
            missing.retainAll(stated.missing);
        }
        for (String name : classNames(net)) {
            if (!name.isEmpty() && !name.equals(DEFAULT) && !classes.containsKey(name)) {
                names.add(name);
            }
        }
        if (missing == null || !missing.isEmpty()) {
            names.add(DEFAULT);
        }
        return List.copyOf(names);
    }

    NetClass classOf(String net) {
        return byNet.computeIfAbsent(
                net, key -> resolved.computeIfAbsent(key.isEmpty() ? List.of() : claims(key), this::resolve));
    }

    /** The names of the classes that a net is put in: by assignment, then by the patterns in their order. */
    private List<String> classNames(String net) {
        return namesByNet.computeIfAbsent(net, this::match);
    }

    private List<String> match(String net) {
        List<Integer> matching = new ArrayList<>(literals.getOrDefault(net, List.of()));
        for (int place : wildcards) {
            if (patterns.get(place).matches(net)) {
                matching.add(place);
            }
        }
        Collections.sort(matching);
        List<String> names = new ArrayList<>(assignments.getOrDefault(net, List.of()));
        for (int place : matching) {
            names.add(patterns.get(place).className());
        }
        return names;
    }

    /** The classes other than Default that hold for a net, the strongest first. */
    private List<StatedClass> claims(String net) {
        List<StatedClass> claims = new ArrayList<>();
        for (String name : classNames(net)) {
            StatedClass stated = classes.get(name);
            if (stated == null && !name.isEmpty() && !name.equals(DEFAULT)) {
                undefined.add("'" + name + "'");
            }
            if (stated == null || claims.contains(stated)) {
                continue;
            }
            if (!name.equals(DEFAULT)) {
                int place = 0;
                while (place < claims.size() && claims.get(place).priority <= stated.priority) {
                    place++;
                }
                claims.add(place, stated);
            }
            if (Double.isNaN(stated.priority)) {
                break;
            }
        }
        return claims;
    }

    private NetClass resolve(List<StatedClass> claims) {
        List<String> names = new ArrayList<>();
        for (StatedClass stated : claims) {
            names.add(stated.name);
        }
        Rule drill = atLeast(stated(claims, Setting.DRILL), rule(Setting.MIN_DRILL));
        Rule via = atLeast(stated(claims, Setting.VIA), rule(Setting.MIN_VIA));
        return new NetClass(
                names.isEmpty() ? DEFAULT : String.join(",", names),
                atLeast(stated(claims, Setting.TRACK), rule(Setting.MIN_TRACK)),
                atLeast(stated(claims, Setting.CLEARANCE), rule(Setting.MIN_CLEARANCE)),
                withRing(via, drill),
                drill,
                atLeast(stated(claims, Setting.PAIR_TRACK), rule(Setting.MIN_TRACK)),
                atLeast(stated(claims, Setting.PAIR_GAP), rule(Setting.MIN_CLEARANCE)));
    }

    private Rule withRing(Rule via, Rule drill) {
        Rule ring = rule(Setting.MIN_RING);
        Rule ringed = new Rule(drill.nanometres() + 2 * ring.nanometres(), "the drill plus twice " + ring.origin());
        return ring.nanometres() > 0 ? atLeast(via, ringed) : via;
    }

    private Rule stated(List<StatedClass> claims, Setting setting) {
        for (StatedClass stated : claims) {
            Rule rule = stated.values.get(setting);
            if (rule != null) {
                return rule;
            }
        }
        StatedClass standard = classes.get(DEFAULT);
        return standard == null ? rule(setting) : standard.values.getOrDefault(setting, rule(setting));
    }

    Rule rule(Setting setting) {
        return boardWide.getOrDefault(setting, Placeholders.RULE);
    }

    private static Rule atLeast(Rule rule, Rule minimum) {
        return minimum.nanometres() > rule.nanometres() ? minimum : rule;
    }
}
