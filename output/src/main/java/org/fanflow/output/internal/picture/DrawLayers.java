package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Chip;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Point;
import org.fanflow.designs.Shape;
import org.fanflow.designs.Summary;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.Zone;
import org.fanflow.designs.internal.geometry.Shapes;
import org.fanflow.designs.internal.model.ViaSpan;
import org.fanflow.output.internal.LayerStack;
import org.fanflow.output.internal.picture.DrawLayer.Piece;
import org.fanflow.output.internal.picture.Note.Symbol;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Sorts a whole design and its layout into draw layers, from the one that is painted first to the one on top. */
final class DrawLayers {
    private static final GeometryFactory JTS = new GeometryFactory();
    private static final List<String> ALWAYS = List.of();
    private static final Note.Key DRILL = unlisted(Palette.DRILL);

    private final Layout layout;
    private final List<String> stack;
    private final List<Cut.Gate> gates;

    /** By the draw layer that they belong to, as yet empty. */
    private final Map<DrawLayer, List<Piece>> pieces = new LinkedHashMap<>();

    private DrawLayers(Layout layout) {
        this.layout = layout;
        stack = LayerStack.of(layout.design());
        gates = layout.cuts().stream().flatMap(cut -> cut.gates().stream()).toList();
    }

    /** A grid's blocked points are not among them, since there may be millions. */
    static List<DrawLayer> of(Layout layout, Scene scene) {
        DrawLayers drawLayers = new DrawLayers(layout);
        if (layout.design() instanceof Board board) {
            drawLayers.addBoard(board, scene);
        } else {
            drawLayers.addGrid((Grid) layout.design());
        }
        return drawLayers.pieces.entrySet().stream()
                .map(drawLayer -> new DrawLayer(
                        drawLayer.getKey().layers(),
                        drawLayer.getKey().key(),
                        drawLayer.getKey().poured(),
                        drawLayer.getValue()))
                .toList();
    }

    private void addGrid(Grid grid) {
        Geometry ring = JTS.toGeometry(new Envelope(0, grid.width() - 1, 0, grid.height() - 1));
        add(ALWAYS, FailureOverlay.BOUNDARY, Piece.unlabelled(new Shape(ring, 0)));
        gates.forEach(gate -> add(ALWAYS, GridScene.GATE, Piece.named(disc(gate.from(), 0), "Gate of a cut", "")));
        Note.Key line = new Note.Key(Symbol.LINE, Paint.fill(Palette.BACK), "Wire");
        layout.wires().forEach(wire -> add(stack, line, Piece.of(wire.pin(), Shapes.along(wire.points(), 0), "Wire")));
        layout.wires().forEach(wire -> addPoint(GridScene.PIN, wire.pin()));
        layout.left().forEach(left -> addPoint(Land.Style.LEFT.key(), left.pin()));
    }

    private void addPoint(Note.Key key, Pin pin) {
        add(ALWAYS, key, Piece.of(pin, disc(pin.at(), 0), "Pin"));
    }

    private void addBoard(Board board, Scene scene) {
        List<Chip.Port> ports = board.chip() == null ? List.of() : board.chip().ports();
        List<Item> hidden = Stream.concat(
                        layout.rippedUp().stream(), ports.stream().map(Chip.Port::land))
                .toList();
        List<Item> items = new Obstacles(board, scene.parts(), hidden).all();
        addSubstrate(board, scene);
        List<String> order = CopperPainter.backToFront(layout, stack);
        FillPainter fills = new FillPainter(layout);
        order.forEach(layer -> addFills(fills, layer));
        order.forEach(layer -> addOldCopper(board, items, layer));
        order.forEach(layer -> addWires(board, layer));
        items.forEach(this::addFeature);
        layout.summary().exits().forEach(exit -> addDestination(board, exit));
        scene.parts().forEach(part -> addPart(part, board.chip() != null));
        if (scene instanceof ChipScene chip) {
            ports.forEach(port -> addPort(chip, port));
        } else {
            addVias(board, items);
            order.forEach(layer -> addJoiningVias(fills, layer));
        }
        for (Cut.Gate gate : gates) {
            String label = "Gap of a cut, with room for " + Text.count(gate.capacity(), "track");
            add(
                    List.of(gate.layer()),
                    FailureOverlay.CUT,
                    Piece.named(Shapes.along(List.of(gate.from(), gate.to()), 0), label, ""));
        }
    }

    private void addSubstrate(Board board, Scene scene) {
        Geometry area = board.outline();
        if (area == null) {
            Envelope all = new Envelope();
            board.items().forEach(item -> all.expandToInclude(item.shape().bounds()));
            scene.regions().forEach(region -> all.expandToInclude(region.area()));
            area = JTS.toGeometry(all);
        }
        add(ALWAYS, unlisted(Palette.SUBSTRATE), Piece.unlabelled(new Shape(area, 0)));
    }

    /** A fill is not given its net, or the whole view would light up wherever the pointer rests. */
    private void addFills(FillPainter fills, String layer) {
        for (Zone fill : fills.on(layer)) {
            String text = "Fill of " + FillPainter.name(fill.net());
            add(
                    new DrawLayer(
                            List.of(layer), new Note.Key(Symbol.BOX, fills.paint(fill.net()), text), true, List.of()),
                    Piece.named(new Shape(fill.outline(), 0), text + " on " + layer, ""));
        }
    }

    private void addJoiningVias(FillPainter fills, String layer) {
        for (Via via : fills.joining(layer)) {
            Paint paint = Paint.fill(fills.colour(via.pin().net()));
            Note.Key key = new Note.Key(Symbol.DISC, paint, "New via that joins a fill, in that net's colour");
            add(
                    new DrawLayer(List.of(layer), key, true, List.of()),
                    Piece.unlabelled(disc(via.centre(), via.diameter())));
        }
    }

    /** What goes through the board is painted once, with the first of its layers. */
    private void addOldCopper(Board board, List<Item> items, String layer) {
        Colour colour = Palette.layer(board, layer);
        boolean flow = board.chip() != null && !layer.equals(board.chip().layer());
        String meaning = flow ? "Flow layer" : board.chip() == null ? "Other copper, in its layer's tint" : "Obstacle";
        Note.Key pad = new Note.Key(Symbol.BOX, flow ? ChipScene.FLOW : Palette.oldPad(colour), meaning);
        Note.Key other = flow ? pad : new Note.Key(Symbol.BOX, Paint.fill(Palette.old(colour)), meaning);
        for (Item item : items) {
            if (Obstacles.isCopper(item) && item.layers().contains(layer) && on(item).indexOf(layer) == 0) {
                add(
                        on(item),
                        item.kind() == Item.Kind.PAD ? pad : other,
                        Piece.named(item.shape(), item.label(), item.net()));
            }
        }
    }

    private void addWires(Board board, String layer) {
        Note.Key key = unlisted(Paint.fill(Palette.layer(board, layer).at(0.85)));
        for (Wire wire : layout.wires()) {
            if (wire.layer().equals(layer)) {
                String label = "Track on " + layer + ", " + Lengths.millimetres(wire.width()) + " mm wide";
                add(List.of(layer), key, Piece.of(wire.pin(), Shapes.along(wire.points(), wire.width()), label));
            }
        }
    }

    /** The line cannot be pointed at, since it runs over much else. */
    private void addDestination(Board board, Summary.Exit exit) {
        Paint paint = Paint.stroke(Palette.layer(board, exit.layer()).at(0.45), 0.5);
        add(
                List.of(exit.layer()),
                new Note.Key(Symbol.LINE, paint, "From an exit on " + exit.layer() + " to its destination"),
                Piece.of(exit.pin(), Shapes.along(List.of(exit.at(), exit.destination()), 0), ""));
        if (!exit.goesOn()) {
            add(
                    List.of(exit.layer()),
                    DestinationMarks.STUCK,
                    Piece.of(exit.pin(), disc(exit.at(), Lengths.MM / 4), DestinationMarks.STUCK.text()));
        }
    }

    /** A keep-out cannot be pointed at, or it would answer for all the copper beneath it. */
    private void addFeature(Item item) {
        String label = item.kind() == Item.Kind.HOLE ? item.label() : "";
        Obstacles.key(item.kind()).ifPresent(key -> add(on(item), key, Piece.named(item.shape(), label, "")));
    }

    /** The pins show on every layer, to find one's way by. */
    private void addPart(RoutedPart part, boolean chip) {
        for (Land land : part.lands()) {
            Note.Key key = chip ? land.style().sourceKey() : land.style().key();
            add(
                    ALWAYS,
                    key,
                    new Piece(land.copper().shape(), key.text(), land.pin().net(), land.pin(), land.room()));
        }
        List<Point> ring = new ArrayList<>(part.field().boundary());
        if (!ring.isEmpty()) {
            ring.add(ring.get(0));
            add(ALWAYS, FailureOverlay.BOUNDARY, Piece.unlabelled(Shapes.along(ring, 0)));
        }
    }

    private void addPort(ChipScene chip, Chip.Port port) {
        Note.Key key = chip.style(port).key;
        Shape land = port.land().shape();
        add(
                ALWAYS,
                key,
                new Piece(
                        land,
                        key.text(),
                        chip.pin(port).net(),
                        chip.pin(port),
                        land.bounds().minExtent()));
    }

    private void addVias(Board board, List<Item> items) {
        List<Via> vias = ViaPainter.inPaintingOrder(layout.vias());
        for (Via via : vias) {
            Piece land = Piece.of(via.pin(), disc(via.centre(), via.diameter()), ViaPainter.describe(via, board));
            add(ViaSpan.layers(via, board), ViaPainter.key(via.kind()), land);
        }
        for (Via via : vias) {
            add(ViaSpan.layers(via, board), DRILL, Piece.of(via.pin(), disc(via.centre(), via.drill()), ""));
        }
        for (Item item : items) {
            if (item.hole() != null) {
                add(on(item), DRILL, Piece.unlabelled(item.hole()));
            }
        }
    }

    private static Shape disc(Point centre, long diameter) {
        return Shapes.along(List.of(centre), diameter);
    }

    private List<String> on(Item item) {
        return stack.stream().filter(item.layers()::contains).toList();
    }

    private static Note.Key unlisted(Paint paint) {
        return new Note.Key(Symbol.BOX, paint, "");
    }

    private void add(List<String> layers, Note.Key key, Piece piece) {
        add(new DrawLayer(layers, key, false, List.of()), piece);
    }

    private void add(DrawLayer empty, Piece piece) {
        pieces.computeIfAbsent(empty, drawLayer -> new ArrayList<>()).add(piece);
    }
}
