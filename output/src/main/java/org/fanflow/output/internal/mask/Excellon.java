package org.fanflow.output.internal.mask;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fanflow.designs.Board;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;

/** The holes of the new vias, in millimetres with decimal points, so that no reader has to guess the scale. */
public final class Excellon {
    private Excellon() {}

    /** Writes the whole file for the vias of one pass, and leaves {@code out} open. */
    public static void write(Board board, DrillPass pass, List<Via> vias, OutputStream out) throws IOException {
        String type = pass.type(board);
        // A set, since a drill that goes into one hole twice may break.
        Map<Long, Set<Point>> holesByDrill = new TreeMap<>();
        for (Via via : vias) {
            holesByDrill
                    .computeIfAbsent(via.drill(), drill -> new LinkedHashSet<>())
                    .add(via.centre());
        }
        AsciiWriter lines = new AsciiWriter(out);
        lines.add(
                "M48",
                "; fanflow. Only the new " + (pass.laser() ? "laser-cut microvias" : "vias") + " of "
                        + Names.gerber(board.name()),
                "; #@! TF.FileFunction,Plated," + (pass.span().first() + 1) + ","
                        + (pass.span().last() + 1) + "," + type,
                "FMAT,2",
                "METRIC");
        int tool = 0;
        for (long drill : holesByDrill.keySet()) {
            lines.add(
                    "; #@! TA.AperFunction,Plated," + type + ",ViaDrill",
                    "T" + ++tool + "C" + AsciiWriter.millimetres(drill));
        }
        lines.add("%", "G90", "G05");
        tool = 0;
        for (Set<Point> holes : holesByDrill.values()) {
            lines.add("T" + ++tool);
            for (Point hole : holes) {
                lines.add("X" + AsciiWriter.millimetres(hole.x()) + "Y" + AsciiWriter.millimetres(-hole.y()));
            }
        }
        lines.add("M30");
    }
}
