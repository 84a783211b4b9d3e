package org.fanflow.designs.internal.kicad;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Board;
import org.fanflow.designs.internal.text.Input;
import org.fanflow.designs.internal.text.Sexpr;

/**
 * Reads a bare {@code .kicad_mod} file by making a board around it, so that it is routed and saved like any other. The
 * footprint becomes U1, and each pad name a net that leaves it.
 */
public final class FootprintReader {
    static final String REFERENCE = "U1";

    private final Path file;
    private final Input input;
    private final Sexpr footprint;
    private final BlankBoard blank;
    private final Map<String, Integer> netNumbers = new LinkedHashMap<>();
    private final ByteArrayOutputStream edited = new ByteArrayOutputStream();
    private int copied;

    private FootprintReader(Path file) {
        this.file = file;
        input = Input.load(file, BoardReader.MEBIBYTES);
        footprint = BoardReader.syntax(input).root("a KiCad footprint", "footprint", "module");
        blank = new BlankBoard(footprint);
        copied = footprint.start();
    }

    /** The board has 16 copper layers, no outline, and fanflow's default rules. */
    public static Board read(Path file) {
        return bareBoard(new FootprintReader(file).boardText(), List.of());
    }

    private Input boardText() {
        // Reading the file as it stands first gives any fault the place that it has in the user's own file.
        Input empty = new Input(file, blank.around(Map.of(), new byte[0]));
        BoardReader trial = new BoardReader(empty, BoardReader.parse(empty), defaults());
        trial.readFootprint(footprint);

        byte[] placed = placed(trial.stack());
        return new Input(file, blank.around(netNumbers, placed));
    }

    static Board bareBoard(Input made, List<String> warnings) {
        DesignRules rules = defaults();
        for (String warning : warnings) {
            rules.warn(warning);
        }
        return new BoardReader(made, BoardReader.parse(made), rules).board(true);
    }

    static String netOf(String pad) {
        return "Net-(" + REFERENCE + "-Pad" + pad + ")";
    }

    private static DesignRules defaults() {
        String origin = "default of fanflow for a bare footprint";
        DesignRules designRules = new DesignRules();
        designRules.offer(Setting.TRACK, 100_000, origin);
        designRules.offer(Setting.CLEARANCE, 100_000, origin);
        designRules.offer(Setting.VIA, 450_000, origin);
        designRules.offer(Setting.DRILL, 200_000, origin);
        designRules.offer(Setting.MICROVIA, 300_000, origin);
        designRules.offer(Setting.MICRO_DRILL, 100_000, origin);
        designRules.offer(Setting.PAIR_TRACK, 100_000, origin);
        designRules.offer(Setting.PAIR_GAP, 100_000, origin);
        designRules.offer(Setting.HOLE_TO_HOLE, 250_000, origin);
        designRules.offer(Setting.HOLE_CLEARANCE, 0, origin);
        designRules.offer(Setting.EDGE_CLEARANCE, 0, origin);
        return designRules;
    }

    /** The footprint's text with its reference and its nets, and without what only a library's copy has. */
    private byte[] placed(Stackup stack) {
        Sexpr reference = Footprints.referenceField(footprint);
        for (Sexpr child : footprint.children()) {
            if (child.is("version") || child.is("generator") || child.is("generator_version")) {
                replace(child.start(), child.end(), "");
            } else if (child == reference && child.wordCount() > 1) {
                replace(child.wordStart(1), child.wordEnd(1), BlankBoard.quoted(REFERENCE));
            } else if (child.is("pad")) {
                connect(child, stack);
            }
        }
        int close = footprint.end() - 1;
        replace(close, footprint.end(), reference.exists() ? ")" : blank.referenceField(REFERENCE) + ")");
        return edited.toByteArray();
    }

    private void connect(Sexpr pad, Stackup stack) {
        for (Sexpr net : pad.all("net")) {
            replace(net.start(), net.end(), "");
        }
        if (!pad.word(0).isEmpty() && !pad.has("np_thru_hole") && !stack.of(pad).isEmpty()) {
            String net = netOf(pad.word(0));
            netNumbers.putIfAbsent(net, netNumbers.size() + 1);
            replace(pad.end() - 1, pad.end() - 1, " " + blank.net(netNumbers.getOrDefault(net, 0), net));
        }
    }

    /** Replacements have to come in the order of the file. */
    private void replace(int start, int end, String text) {
        edited.write(input.bytes(), copied, start - copied);
        edited.writeBytes(text.getBytes(UTF_8));
        copied = end;
    }
}
