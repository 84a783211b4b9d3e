package org.fanflow.designs.internal.kicad;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Board;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Point;
import org.fanflow.designs.internal.text.Input;

/**
 * A surface pad of a part that is known only by a list of them.
 *
 * @param net empty for none
 */
public record RoundPad(String name, Point centre, long diameter, String net) {
    /** The net of a pad for which the list names none. */
    public static String ownNet(String pad) {
        return FootprintReader.netOf(pad);
    }

    /** The board that a bare footprint with these pads would get, so that it too can be saved for KiCad. */
    public static Board boardAround(Path file, List<RoundPad> pads, List<String> warnings) {
        BlankBoard blank = new BlankBoard();
        Map<String, Integer> nets = new LinkedHashMap<>();
        StringBuilder text = new StringBuilder("(footprint \"pin list\" (layer \"F.Cu\") (at 0 0) (attr smd)\n    ");
        text.append(blank.referenceField(FootprintReader.REFERENCE));
        for (RoundPad pad : pads) {
            String size = Lengths.millimetres(pad.diameter);
            text.append("\n    (pad " + BlankBoard.quoted(pad.name) + " smd circle (at "
                    + Lengths.millimetres(pad.centre.x()) + " " + Lengths.millimetres(pad.centre.y()) + ") (size "
                    + size + " " + size + ") (layers \"F.Cu\" \"F.Paste\" \"F.Mask\")");
            if (!pad.net.isEmpty()) {
                text.append(' ').append(blank.net(nets.computeIfAbsent(pad.net, net -> nets.size() + 1), pad.net));
            }
            text.append(')');
        }
        byte[] footprint = text.append("\n  )").toString().getBytes(UTF_8);
        return FootprintReader.bareBoard(new Input(file, blank.around(nets, footprint)), warnings);
    }
}
