package org.fanflow.designs.internal.kicad;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Rule;
import org.fanflow.designs.internal.text.Decimals;
import org.fanflow.designs.internal.text.Input;
import org.fanflow.designs.internal.text.Sexpr;
import org.jspecify.annotations.Nullable;

/** Gathers a board's rules from the board itself, then from the files beside it, then from KiCad's defaults. */
final class RuleFiles {
    static final int MEBIBYTES = 16;

    private static final long HOLE_CLEARANCE = 250_000;
    private static final long EDGE_CLEARANCE = 500_000;

    private final Path board;
    private final String name;
    private final int version;
    private final DesignRules designRules = new DesignRules();

    private RuleFiles(Path board, int version) {
        this.board = board;
        this.name = String.valueOf(board.getFileName());
        this.version = version;
    }

    static DesignRules read(Path board, Sexpr root, int version) {
        return new RuleFiles(board, version).gather(root);
    }

    private DesignRules gather(Sexpr root) {
        readSetup(root.find("setup"));
        readStackUp(root.find("setup").find("stackup"));
        designRules.switches().read(root.find("setup"), name);
        designRules.sizes().read(root.find("setup"), name);
        for (Sexpr netClass : root.all("net_class")) {
            readClass(netClass);
        }
        Path project = beside(".kicad_pro");
        Path oldProject = version <= Versions.KICAD_5 ? beside(".pro") : null;
        if (project != null) {
            ProjectFile.read(project, designRules);
        } else if (oldProject != null) {
            readOldProject(oldProject);
        }
        designRules.switches().keepFor(version);
        offerDefaults(project != null);
        Path custom = beside(".kicad_dru");
        if (custom != null) {
            designRules.customRules(Input.loadOrEmpty(custom, MEBIBYTES));
        }
        return designRules;
    }

    /** A dielectric of several sheets has a thickness for each. */
    private void readStackUp(Sexpr stackUp) {
        String copper = null;
        for (Sexpr layer : stackUp.all("layer")) {
            if (layer.find("type").word(0, "").equals("copper")) {
                copper = layer.word(0, "");
            } else if (copper != null && layer.word(0, "").startsWith("dielectric")) {
                for (Sexpr sheet : layer.all("thickness")) {
                    designRules.addDielectric(copper, sheet.rounded(Math.max(0, sheet.number(0, 0)) * Lengths.MM));
                }
            }
        }
    }

    private @Nullable Path beside(String extension) {
        String stem = name.substring(0, name.lastIndexOf('.'));
        for (String spelling : new String[] {extension, extension.toUpperCase(Locale.ROOT)}) {
            Path file = board.resolveSibling(stem + spelling);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                return file;
            }
        }
        return null;
    }

    private void readSetup(Sexpr setup) {
        for (Setting setting : Setting.values()) {
            for (String keyword : setting.inBoard) {
                if (!setting.ofClass() && setup.find(keyword).exists()) {
                    designRules.offer(setting, Millimetres.size(setup.get(keyword), 0), keyword + " in " + name);
                }
            }
        }
    }

    private void readClass(Sexpr netClass) {
        DesignRules.StatedClass stated = designRules.define(netClass.word(0));
        for (Setting setting : Setting.values()) {
            if (setting.ofClass() && netClass.find(setting.inBoard.get(0)).exists()) {
                long value = Millimetres.size(netClass.get(setting.inBoard.get(0)), 0);
                stated.values.put(setting, new Rule(value, "net class " + stated.name + " in " + name));
            }
        }
        for (Sexpr net : netClass.all("add_net")) {
            designRules.assign(net.word(0), stated.name);
        }
    }

    /** KiCad 5.1 keeps one rule, the gap between holes, in its project file and not in the board. */
    private void readOldProject(Path file) {
        Input input = Input.loadOrEmpty(file, MEBIBYTES);
        String key = "\nMinHoleToHole=";
        int start = new String(input.bytes(), ISO_8859_1).indexOf(key) + key.length();
        if (start >= key.length()) {
            int end = start;
            while (end < input.bytes().length && !Input.isBlank(input.bytes()[end])) {
                end++;
            }
            long gap = input.at(start).rounded(Math.max(0, Decimals.parse(input, start, end)) * Lengths.MM);
            designRules.offer(Setting.HOLE_TO_HOLE, gap, "MinHoleToHole in " + input.name());
        }
    }

    private void offerDefaults(boolean hasProject) {
        boolean projectWasDue = !hasProject && !designRules.hasClasses();
        String origin = projectWasDue ? "KiCad's default, as there is no project file" : "KiCad's default";
        boolean finer = version > Versions.KICAD_7;
        designRules.offer(Setting.TRACK, finer ? 200_000 : 250_000, origin);
        designRules.offer(Setting.CLEARANCE, 200_000, origin);
        designRules.offer(Setting.VIA, finer ? 600_000 : 800_000, origin);
        designRules.offer(Setting.DRILL, finer ? 300_000 : 400_000, origin);
        designRules.offer(Setting.MICROVIA, 300_000, origin);
        designRules.offer(Setting.MICRO_DRILL, 100_000, origin);
        designRules.offer(Setting.MIN_MICROVIA, 200_000, origin);
        designRules.offer(Setting.MIN_MICRO_DRILL, 100_000, origin);
        designRules.offer(Setting.PAIR_TRACK, 200_000, origin);
        designRules.offer(Setting.PAIR_GAP, 250_000, origin);
        designRules.offer(Setting.HOLE_TO_HOLE, 250_000, origin);
        if (version <= Versions.KICAD_5 || !hasProject && designRules.hasClasses()) {
            offerNoneOfTheNewerRules(hasProject);
            return;
        }
        designRules.offer(Setting.HOLE_CLEARANCE, HOLE_CLEARANCE, origin);
        designRules.offer(Setting.EDGE_CLEARANCE, finer || !hasProject ? EDGE_CLEARANCE : 10_000, origin);
        if (!hasProject) {
            designRules.offer(Setting.MIN_VIA, 500_000, origin);
            designRules.offer(Setting.MIN_DRILL, 300_000, origin);
            designRules.offer(Setting.MIN_RING, 100_000, origin);
        }
    }

    /**
     * A board that holds its own rules was drawn when KiCad had none for holes, edges, rings or the mask. A newer KiCad
     * applies its defaults, which the designer's own sizes often break, so they count only for what a refill leaves.
     */
    private void offerNoneOfTheNewerRules(boolean hasProject) {
        designRules.offerForRefill(Setting.HOLE_CLEARANCE, HOLE_CLEARANCE, "KiCad's default");
        designRules.offerForRefill(Setting.EDGE_CLEARANCE, EDGE_CLEARANCE, "KiCad's default");
        designRules.offer(Setting.HOLE_CLEARANCE, 0, "none in KiCad 4 and 5");
        designRules.offer(Setting.EDGE_CLEARANCE, 0, "none in KiCad 4 and 5");
        if (!hasProject) {
            designRules.ignore("solder_mask_bridge");
        }
    }
}
