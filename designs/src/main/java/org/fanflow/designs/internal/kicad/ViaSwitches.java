package org.fanflow.designs.internal.kicad;

import org.fanflow.designs.internal.text.Json;
import org.fanflow.designs.internal.text.Sexpr;
import org.jspecify.annotations.Nullable;

/**
 * The switches by which KiCad 4 to 6 forbid microvias, and blind or buried vias. Later versions have none, and pass over
 * those that an older project has left in its file.
 */
final class ViaSwitches {
    private @Nullable String microviaBan;
    private @Nullable String blindBan;

    /** KiCad 4 and 5 always write the switch for microvias, and that for blind vias only when it is on. */
    void read(Sexpr setup, String file) {
        if (setup.find("uvias_allowed").exists()) {
            microviaBan = setup.flag("uvias_allowed") ? null : "uvias_allowed in " + file;
            blindBan = setup.flag("blind_buried_vias_allowed") ? null : "blind_buried_vias_allowed in " + file;
        }
    }

    void read(Json rules, String file) {
        if (isOff(rules.find("allow_microvias"))) {
            microviaBan = "allow_microvias in " + file;
        }
        if (isOff(rules.find("allow_blind_buried_vias"))) {
            blindBan = "allow_blind_buried_vias in " + file;
        }
    }

    /** Lifts the bans if the board's version has no such switches. */
    void keepFor(int version) {
        if (version > Versions.KICAD_6) {
            microviaBan = null;
            blindBan = null;
        }
    }

    private static boolean isOff(Json value) {
        return value.exists() && !value.truth();
    }

    @Nullable
    String microviaBan() {
        return microviaBan;
    }

    @Nullable
    String blindBan() {
        return blindBan;
    }
}
