package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Lengths;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A board around its routed parts, seen from the front. */
final class BoardScene implements Scene {
    private static final double MAP_HEIGHT = 84;

    private final Board board;
    private final List<Footprint> parts;
    private final Places<Footprint> places;
    private final Obstacles obstacles;
    private final Copper copper;
    private final Blame blame;
    private final GroupMarks groups;

    BoardScene(Layout layout, Board board) {
        this.board = board;
        this.parts = Footprint.of(board, layout);
        this.places = new Places<>(parts, Footprint::area);
        this.obstacles = new Obstacles(board, parts, layout.rippedUp());
        this.copper = new Copper(layout, board, obstacles);
        this.blame = new Blame(layout, parts);
        this.groups = new GroupMarks(layout);
    }

    @Override
    public Unit unit() {
        return Unit.NANOMETRE;
    }

    @Override
    public List<Footprint> parts() {
        return parts;
    }

    @Override
    public List<Subject> subjects() {
        if (!parts.isEmpty()) {
            return parts.stream().map(part -> part.subject(board)).toList();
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
        for (String layer : copper.paintingOrder(views, shown)) {
            inEach(canvas, layer, views, view -> copper.drawLayer(canvas, view, layer, shown));
        }
        inEach(canvas, "features", views, view -> obstacles.drawFeatures(canvas, view, shown));
        inEach(canvas, "left", views, view -> blame.draw(canvas, view, shown));
        inEach(canvas, "pins", views, view -> places.in(view).forEach(part -> part.draw(canvas, view, shown)));
        inEach(canvas, "vias", views, view -> copper.drawVias(canvas, view));
        inEach(canvas, "groups", views, view -> groups.draw(canvas, view, shown));
        canvas.group("names", () -> views.forEach(view -> drawNames(canvas, view, shown)));
    }

    @Override
    public List<Note> legend(List<View> views, Shown shown) {
        List<Note> keys = new ArrayList<>(copper.keys(views, shown));
        views.stream()
                .flatMap(view -> places.in(view).stream()
                        .flatMap(part -> part.lands().stream())
                        .filter(land -> view.shows(land.pin().at())))
                .map(land -> land.look(shown))
                .distinct()
                .sorted()
                .forEach(look -> keys.add(look.key()));
        keys.addAll(groups.keys(views, shown));
        keys.addAll(blame.keys(views, shown));
        keys.add(Blame.BOUNDARY);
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
                    Brush.draw(canvas, outline, Palette.SUBSTRATE.outlined(Palette.GREY, 0.5));
                    views.forEach(view -> canvas.draw(Palette.WINDOW, pen -> pen.rectangle(view.window())));
                })));
    }

    private static void inEach(Canvas canvas, String group, List<View> views, Consumer<View> drawing) {
        canvas.group(group, () -> views.forEach(view -> canvas.view(view, () -> drawing.accept(view))));
    }

    private void drawSubstrate(Canvas canvas, View view) {
        if (board.outline() == null) {
            canvas.draw(Palette.SUBSTRATE, pen -> pen.rectangle(view.window()));
        } else {
            Brush.draw(canvas, board.outline(), Palette.SUBSTRATE);
        }
    }

    private void drawNames(Canvas canvas, View view, Shown shown) {
        Labels labels = new Labels(canvas, view);
        List<PinNames> names =
                places.in(view).stream().map(part -> new PinNames(part, view)).toList();
        names.forEach(part -> part.onCopper(canvas, shown));
        blame.label(labels, view, shown);
        names.forEach(part -> part.aroundBoundary(labels));
        groups.label(labels, view, shown);
    }
}
