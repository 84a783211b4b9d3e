package org.fanflow.output.internal.mask;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fanflow.designs.Board;
import org.fanflow.designs.Chip;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Point;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.internal.model.ViaSpan;

/** One layer in Gerber X2. Its numbers are millimetres with six decimals, which are the model's nanometres. */
public final class Gerber {
    /** Gerber reserves the codes below D10. */
    private static final int FIRST_APERTURE = 10;

    /** The largest coordinate with four digits before the six decimals. */
    private static final long FARTHEST = 9_999_999_999L;

    private static final String CONDUCTOR = "%TA.AperFunction,Conductor*%";

    private final AsciiWriter lines;
    private final Map<Aperture, Integer> apertures = new HashMap<>();

    private Gerber(OutputStream out) {
        this.lines = new AsciiWriter(out);
    }

    /** What tells the file of a layer, counted from 1, from those of the others. */
    public static String suffix(Board board, int number) {
        return "-" + Names.identifier(number, board.layers().get(number - 1).name());
    }

    /** Writes only the new tracks and vias of a layer, as exact strokes and flashes. */
    public static void writeNewCopper(Layout layout, int number, OutputStream out) throws IOException {
        Board board = (Board) layout.design();
        String layer = board.layers().get(number - 1).name();
        Gerber gerber = new Gerber(out);
        gerber.header(board, number, "Only the new tracks and vias");
        for (Wire wire : layout.wires()) {
            if (wire.layer().equals(layer) && wire.length() > 0) {
                gerber.stroke(wire);
            }
        }
        for (Via via : layout.vias()) {
            if (ViaSpan.isOn(via, board, layer)) {
                gerber.flash(via);
            }
        }
        gerber.lines.add("%TD*%", "M02*");
    }

    /** Writes all that is on a layer, as regions. */
    public static void writeMask(Board board, Mask mask, OutputStream out) throws IOException {
        Gerber gerber = new Gerber(out);
        gerber.header(board, mask.number(), "The whole layer");
        // Regions need no aperture, but viewers take a file that has none for the obsolete RS-274D.
        gerber.use(new Aperture(CONDUCTOR, 0));
        gerber.lines.add(CONDUCTOR);
        for (Island island : mask.islands()) {
            gerber.regions(island);
        }
        gerber.lines.add("%TD*%", "M02*");
    }

    private void header(Board board, int number, String content) throws IOException {
        String layer = Names.gerber(board.layers().get(number - 1).name());
        lines.add(
                "%TF.FileFunction," + function(board, number) + "*%",
                "%TF.FilePolarity,Positive*%",
                "%TF.SameCoordinates,Original*%",
                "G04 fanflow. " + content + ": " + layer + " of " + Names.gerber(board.name()) + "*",
                "%FSLAX46Y46*%",
                "%MOMM*%",
                "%LPD*%",
                "G01*");
    }

    private static String function(Board board, int number) {
        String layer = board.layers().get(number - 1).name();
        Chip chip = board.chip();
        if (chip != null) {
            return chip.layer().equals(layer) ? "Copper,L1,Top" : "Other," + Names.gerber(layer);
        }
        return "Copper,L" + number
                + (number == 1 ? ",Top" : number == board.layers().size() ? ",Bot" : ",Inr");
    }

    private void stroke(Wire wire) throws IOException {
        use(new Aperture(CONDUCTOR, wire.width()));
        nets(List.of(wire.pin().net()));
        path(wire.points());
    }

    private void flash(Via via) throws IOException {
        use(new Aperture("%TA.AperFunction,ViaPad*%", via.diameter()));
        nets(List.of(via.pin().net()));
        operate(via.centre(), "D03");
    }

    private void regions(Island island) throws IOException {
        nets(island.nets());
        for (List<Point> ring : Polygons.rings(island.outlines())) {
            lines.add("G36*");
            path(ring);
            lines.add("G37*");
        }
    }

    private void use(Aperture aperture) throws IOException {
        if (!apertures.containsKey(aperture)) {
            int code = FIRST_APERTURE + apertures.size();
            apertures.put(aperture, code);
            lines.add(
                    aperture.attribute(),
                    "%ADD" + code + "C," + AsciiWriter.millimetres(aperture.diameter()) + "*%",
                    "%TD.AperFunction*%");
        }
        lines.add("D" + apertures.get(aperture) + "*");
    }

    private void nets(List<String> nets) throws IOException {
        lines.add(nets.stream().map(Names::gerber).collect(Collectors.joining(",", "%TO.N,", "*%")));
    }

    private void path(List<Point> points) throws IOException {
        for (int i = 0; i < points.size(); i++) {
            operate(points.get(i), i == 0 ? "D02" : "D01");
        }
    }

    private void operate(Point at, String operation) throws IOException {
        if (Math.max(Math.abs(at.x()), Math.abs(at.y())) > FARTHEST) {
            throw new IOException("the design reaches more than 10 m from its origin, which Gerber cannot hold");
        }
        lines.add("X" + at.x() + "Y" + -at.y() + operation + "*");
    }

    private record Aperture(String attribute, long diameter) {}
}
