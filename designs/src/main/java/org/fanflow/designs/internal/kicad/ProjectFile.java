package org.fanflow.designs.internal.kicad;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Rule;
import org.fanflow.designs.internal.text.Input;
import org.fanflow.designs.internal.text.Json;

/** Reads the board minimums, the sizes and the net classes of a {@code .kicad_pro} file. */
final class ProjectFile {
    /** A class that has all of these needs nothing from Default. */
    private static final List<String> CLASS_VALUES = List.of(
            "clearance",
            "track_width",
            "via_diameter",
            "via_drill",
            "microvia_diameter",
            "microvia_drill",
            "diff_pair_width",
            "diff_pair_gap",
            "wire_width",
            "bus_width");

    private final String name;
    private final DesignRules designRules;

    private ProjectFile(String name, DesignRules designRules) {
        this.name = name;
        this.designRules = designRules;
    }

    /** Adds to {@code designRules}. Net classes that the board itself gave stand, as they do in KiCad. */
    static void read(Path file, DesignRules designRules) {
        Input input = Input.load(file, RuleFiles.MEBIBYTES);
        Json project = Json.parse(input);
        ProjectFile reader = new ProjectFile(input.name(), designRules);
        Json settings = project.find("board").find("design_settings");
        reader.readMinimums(settings.find("rules"));
        designRules.switches().read(settings.find("rules"), input.name());
        designRules.sizes().read(settings, input.name());
        for (Map.Entry<String, Json> check :
                settings.find("rule_severities").members().entrySet()) {
            if (check.getValue().isText() && check.getValue().text().equals("ignore")) {
                designRules.ignore(check.getKey());
            }
        }
        for (Map.Entry<String, Json> variable :
                project.find("text_variables").members().entrySet()) {
            if (variable.getValue().isText()) {
                designRules
                        .variables()
                        .put(variable.getKey(), variable.getValue().text());
            }
        }
        if (!designRules.hasClasses()) {
            reader.readNetSettings(project.find("net_settings"));
        }
    }

    private void readMinimums(Json rules) {
        for (Setting setting : Setting.values()) {
            Json value = rules.find(setting.inProject);
            if (!setting.ofClass() && value.exists()) {
                // A project made from a KiCad 5 board has a negative edge clearance until its board is saved.
                boolean unset = setting == Setting.EDGE_CLEARANCE && value.number() < 0;
                designRules.offer(setting, unset ? 0 : length(value), setting.inProject + " in " + name);
            }
        }
    }

    private void readNetSettings(Json settings) {
        for (Json netClass : settings.find("classes").elements()) {
            readClass(netClass);
        }
        for (Map.Entry<String, Json> net :
                settings.find("netclass_assignments").members().entrySet()) {
            Json classes = net.getValue();
            for (Json className : classes.isText() ? List.of(classes) : classes.elements()) {
                designRules.assign(net.getKey(), className.text());
            }
        }
        for (Json entry : settings.find("netclass_patterns").elements()) {
            assign(entry.get("pattern"), entry.get("netclass").text());
        }
    }

    private void readClass(Json netClass) {
        DesignRules.StatedClass stated = designRules.define(netClass.get("name").text());
        for (Setting setting : Setting.values()) {
            Json value = netClass.find(setting.inProject);
            if (setting.ofClass() && value.exists()) {
                stated.values.put(setting, new Rule(length(value), "net class " + stated.name + " in " + name));
            }
        }
        if (netClass.find("priority").exists()) {
            stated.priority = netClass.get("priority").number();
            for (String value : CLASS_VALUES) {
                if (!netClass.find(value).exists()) {
                    stated.missing.add(value);
                }
            }
        }
        for (Json net : netClass.find("nets").elements()) {
            designRules.assign(net.text(), stated.name);
            if (net.text().endsWith("]")) {
                assign(net, stated.name);
            }
        }
    }

    private void assign(Json pattern, String className) {
        for (String member : BusNames.members(pattern.text(), pattern)) {
            designRules.assign(new NetPattern(member, className, pattern));
        }
    }

    private static long length(Json value) {
        if (value.number() < 0) {
            throw value.fault("a rule cannot be negative");
        }
        return value.rounded(value.number() * Lengths.MM);
    }
}
