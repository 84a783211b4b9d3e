package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layer;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A board around its routed parts: new copper in full colour over the design's own in a tint. */
final class BoardScene implements Scene {
    private static final double MAP_HEIGHT = 84;

    private final Layout layout;
    private final Board board;
    private final List<Footprint> parts;
    private final List<String> stack;
    private final Obstacles obstacles;
    private final Blame blame;

    BoardScene(Layout layout, Board board) {
        this.layout = layout;
        this.board = board;
        this.parts = layout.fields().stream()
                .map(field -> Footprint.of(field, board, layout))
                .toList();
        this.stack = board.layers().stream().map(Layer::name).toList();
        this.obstacles = new Obstacles(board, parts, layout.rippedUp());
        this.blame = new Blame(layout);
    }

    @Override
    public Unit unit() {
        return Unit.NANOMETRE;
    }

    @Override
    public List<Subject> subjects() {
        if (!parts.isEmpty()) {
            return parts.stream().map(part -> part.subject(board, layout)).toList();
        }
        Envelope area = new Envelope();
        board.items().forEach(item -> area.expandToInclude(item.shape().bounds()));
        if (area.isNull()) {
            area.expandToInclude(0, 0);
        }
        area.expandBy(Lengths.MM);
        return List.of(new Subject("whole board", "seen from the front", area, List.of()));
    }

    @Override
    public void draw(Canvas canvas, List<View> views, Shown shown) {
        inEach(canvas, "board", views, view -> drawSubstrate(canvas, view));
        for (String layer : paintingOrder()) {
            if (shown.has(layer) && hasCopper(layer, views, shown)) {
                inEach(canvas, layer, views, view -> drawLayer(canvas, view, layer, shown));
            }
        }
        inEach(canvas, "features", views, view -> obstacles.drawFeatures(canvas, view, shown));
        canvas.group("left", () -> views.forEach(view -> blame.draw(canvas, view, shown)));
        inEach(canvas, "pins", views, view -> parts.forEach(part -> drawPart(canvas, view, part, shown)));
        inEach(canvas, "vias", views, view -> drawVias(canvas, view));
        canvas.group("names", () -> views.forEach(view -> drawNames(canvas, view, shown)));
    }

    @Override
    public List<Note> legend(List<View> views, Shown shown) {
        List<Note> keys = new ArrayList<>();
        List<String> layers = stack.stream().filter(shown::has).toList();
        for (String layer : layers) {
            List<Wire> wires = wires(layer)
                    .filter(wire -> views.stream()
                            .anyMatch(view -> view.shows(wire.pin().at())))
                    .toList();
            if (!wires.isEmpty()) {
                String length =
                        unit().words(wires.stream().mapToDouble(Wire::length).sum());
                keys.add(new Note.Key(
                        Note.Symbol.LINE, Paint.stroke(colour(layer), 2.2), "New tracks on " + layer, length));
            }
        }
        for (String layer : layers) {
            if (views.stream().anyMatch(view -> !oldCopper(view, layer, shown).isEmpty())) {
                keys.add(new Note.Key(
                        Note.Symbol.BOX, Paint.fill(Palette.old(colour(layer))), "Other copper on " + layer));
            }
        }
        if (!layout.vias().isEmpty()) {
            keys.add(new Note.Key(Note.Symbol.RING, Palette.VIA, "New via"));
        }
        keys.addAll(pinKeys(views, shown));
        keys.addAll(blame.keys(views, shown));
        keys.add(new Note.Key(Note.Symbol.LINE, Palette.BOUNDARY, "Escape boundary"));
        keys.addAll(obstacles.featureKeys(views, shown));
        return keys;
    }

    @Override
    public List<Note> map(List<View> views) {
        Geometry outline = board.outline();
        if (outline == null || outline.isEmpty() || views.get(0).window().contains(outline.getEnvelopeInternal())) {
            return List.of();
        }
        Envelope area = outline.getEnvelopeInternal();
        views.forEach(view -> area.expandToInclude(view.window()));
        area.expandBy(0.02 * area.maxExtent());
        return List.of(new Note.Inset(
                MAP_HEIGHT,
                (canvas, box) -> canvas.view(View.of(area, box, unit()), () -> {
                    Shapes.draw(canvas, outline, Palette.SUBSTRATE.outlined(Palette.GREY, 0.5));
                    Paint window = Paint.fill(Palette.BACK.at(0.15)).outlined(Palette.BACK, 0.6);
                    views.forEach(view -> canvas.draw(window, pen -> pen.rectangle(view.window())));
                })));
    }

    private static void inEach(Canvas canvas, String group, List<View> views, Consumer<View> drawing) {
        canvas.group(group, () -> views.forEach(view -> canvas.view(view, () -> drawing.accept(view))));
    }

    /** The side that the parts are on comes last, so that their dog-bones are on top. */
    private List<String> paintingOrder() {
        List<String> order = new ArrayList<>(stack);
        if (parts.stream().anyMatch(part -> part.field().layer().equals(stack.get(0)))) {
            Collections.reverse(order);
        }
        return order;
    }

    private void drawSubstrate(Canvas canvas, View view) {
        if (board.outline() == null) {
            canvas.draw(Palette.SUBSTRATE, pen -> pen.rectangle(view.window()));
        } else {
            Shapes.draw(canvas, board.outline(), Palette.SUBSTRATE);
        }
    }

    private void drawLayer(Canvas canvas, View view, String layer, Shown shown) {
        Paint old = Paint.fill(Palette.old(colour(layer)));
        oldCopper(view, layer, shown).forEach(item -> Shapes.draw(canvas, view, item.shape(), old));
        // In an overview tracks run above each other, and the lower one should still show.
        Colour colour = colour(layer).at(shown.only() == null ? 0.85 : 1);
        wires(layer)
                .filter(wire -> crosses(wire, view))
                .forEach(wire -> canvas.tip(
                        describe(wire.pin()) + ", " + unit().words(wire.length()) + " on " + layer,
                        () -> canvas.draw(
                                Paint.stroke(colour, view.toPoints(wire.width())),
                                pen -> pen.polyline(wire.points()))));
    }

    private static void drawPart(Canvas canvas, View view, Footprint part, Shown shown) {
        for (Footprint.Land land : part.lands()) {
            Item copper = land.copper();
            if (copper.shape().bounds().intersects(view.window())) {
                Paint beyond = land.role() == Footprint.Role.LEFT ? Palette.IN_THE_WAY : Palette.PIN_BEYOND;
                Paint paint = shown.hasAny(copper.layers()) ? land.role().paint() : beyond;
                canvas.tip(describe(land.pin()), () -> Shapes.draw(canvas, view, copper.shape(), paint));
                if (copper.hole() != null) {
                    Shapes.draw(canvas, view, copper.hole(), Palette.DRILL);
                }
            }
        }
        if (!part.field().boundary().isEmpty()) {
            canvas.draw(Palette.BOUNDARY, pen -> {
                pen.polyline(part.field().boundary());
                pen.close();
            });
        }
    }

    private void drawVias(Canvas canvas, View view) {
        List<Via> vias =
                layout.vias().stream().filter(via -> view.shows(via.centre())).toList();
        Batch.draw(canvas, Palette.VIA, vias, (pen, via) -> pen.circle(via.centre(), via.diameter() / 2.0));
        Batch.draw(canvas, Palette.DRILL, vias, (pen, via) -> pen.circle(via.centre(), via.drill() / 2.0));
    }

    private void drawNames(Canvas canvas, View view, Shown shown) {
        Labels labels = new Labels(canvas, view);
        List<PinNames> names =
                parts.stream().map(part -> new PinNames(part, view)).toList();
        names.forEach(part -> part.onLands(canvas, shown));
        blame.label(labels, view, shown);
        names.forEach(part -> part.aroundBoundary(labels));
    }

    private List<Note> pinKeys(List<View> views, Shown shown) {
        return parts.stream()
                .flatMap(part -> part.lands().stream())
                .filter(land -> shown.hasAny(land.copper().layers()))
                .filter(land ->
                        views.stream().anyMatch(view -> view.shows(land.pin().at())))
                .map(Footprint.Land::role)
                .distinct()
                .sorted()
                .map(Footprint.Role::key)
                .toList();
    }

    private boolean hasCopper(String layer, List<View> views, Shown shown) {
        return wires(layer).findAny().isPresent()
                || views.stream()
                        .anyMatch(view -> !oldCopper(view, layer, shown).isEmpty());
    }

    private List<Item> oldCopper(View view, String layer, Shown shown) {
        return obstacles.copper(view, layer, stack.stream().filter(shown::has).toList());
    }

    private Stream<Wire> wires(String layer) {
        return layout.wires().stream()
                .filter(wire -> wire.layer().equals(layer) && wire.points().size() > 1);
    }

    private Colour colour(String layer) {
        return Palette.layer(stack.indexOf(layer), stack.size());
    }

    private static boolean crosses(Wire wire, View view) {
        Envelope box = new Envelope();
        wire.points().forEach(point -> box.expandToInclude(point.x(), point.y()));
        return box.intersects(view.window());
    }

    private static String describe(Pin pin) {
        return (pin.part() + "." + pin.name() + " " + pin.net()).strip();
    }
}
