package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Lengths;
import org.fanflow.output.internal.LayerStack;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A board around its routed parts, seen from the front. */
final class BoardScene implements Scene {
    /** In points: enough to see where a part lies, while most of the column is left to the notes. */
    private static final double MAP_HEIGHT = 84;

    private final Board board;
    private final List<RoutedPart> parts;
    private final SpatialIndex<RoutedPart> places;
    private final Obstacles obstacles;
    private final CopperPainter copper;
    private final ViaPainter vias;
    private final FillPainter fills;
    private final FailureOverlay failures;
    private final GroupMarks groups;
    private final DestinationMarks destinations;

    BoardScene(Layout layout, Board board) {
        this.board = board;
        this.parts = RoutedPart.of(board, layout);
        this.places = new SpatialIndex<>(parts, RoutedPart::area);
        this.obstacles = new Obstacles(board, parts, layout.rippedUp());
        this.copper = new CopperPainter(layout, board, obstacles);
        this.vias = new ViaPainter(layout, board);
        this.fills = new FillPainter(layout);
        this.failures = new FailureOverlay(layout, parts);
        this.groups = new GroupMarks(layout);
        this.destinations = new DestinationMarks(layout, board);
    }

    @Override
    public Unit unit() {
        return Unit.NANOMETRE;
    }

    @Override
    public List<RoutedPart> parts() {
        return parts;
    }

    @Override
    public List<RegionOfInterest> regions() {
        if (!parts.isEmpty()) {
            return parts.stream().map(part -> part.region(board, poured(part))).toList();
        }
        Envelope area = new Envelope();
        board.items().forEach(item -> area.expandToInclude(item.shape().bounds()));
        if (area.isNull()) {
            area.expandToInclude(0, 0);
        }
        area.expandBy(Lengths.MM);
        return List.of(new RegionOfInterest("whole board", "seen from the front", area, List.of()));
    }

    @Override
    public void draw(Canvas canvas, List<View> views, LayerFilter filter) {
        inEach(canvas, "board", views, view -> drawSubstrate(canvas, view));
        String only = filter.only();
        if (only != null) {
            inEach(canvas, "fills", views, view -> fills.draw(canvas, view, only));
        }
        for (String layer : copper.paintingOrder(views, filter)) {
            inEach(canvas, layer, views, view -> copper.drawLayer(canvas, view, layer, filter));
        }
        inEach(canvas, "features", views, view -> obstacles.drawFeatures(canvas, view, filter));
        inEach(canvas, "left", views, view -> failures.draw(canvas, view, filter));
        inEach(canvas, "pins", views, view -> places.in(view).forEach(part -> part.draw(canvas, view, filter)));
        inEach(canvas, "vias", views, view -> {
            vias.draw(canvas, view, filter);
            if (only != null) {
                fills.drawJoiningVias(canvas, view, only);
                vias.drawRims(canvas, view, filter);
            }
        });
        inEach(canvas, "destinations", views, view -> destinations.draw(canvas, view, filter));
        inEach(canvas, "groups", views, view -> groups.draw(canvas, view, filter));
        canvas.group("names", () -> views.forEach(view -> drawNames(canvas, view, filter)));
    }

    @Override
    public List<Note> legend(List<View> views, LayerFilter filter) {
        List<Note> keys = new ArrayList<>(copper.keys(views, filter));
        keys.addAll(vias.keys(views, filter));
        String only = filter.only();
        if (only != null) {
            keys.addAll(fills.keys(views, only));
        }
        views.stream()
                .flatMap(view -> places.in(view).stream()
                        .flatMap(part -> part.lands().stream())
                        .filter(land -> view.shows(land.pin().at())))
                .map(land -> land.style(filter))
                .distinct()
                .sorted()
                .forEach(style -> keys.add(style.key()));
        keys.addAll(destinations.keys(views, filter));
        keys.addAll(groups.keys(views, filter));
        keys.addAll(failures.keys(views, filter));
        keys.add(FailureOverlay.BOUNDARY);
        keys.addAll(obstacles.featureKeys(views, filter));
        return keys;
    }

    @Override
    public List<PlaneView> planes() {
        List<PlaneView> planes = new ArrayList<>();
        for (RoutedPart part : parts) {
            Envelope area = part.area();
            View whole = new View(area, area, unit());
            Map<List<Object>, List<String>> alike = new LinkedHashMap<>();
            for (String layer : poured(part)) {
                List<Object> look = List.of(
                        fills.on(layer, area).stream()
                                .map(fill -> List.of(fill.net(), fill.outline()))
                                .toList(),
                        copper.contents(whole, layer),
                        vias.in(whole, new LayerFilter(layer)),
                        layer.equals(part.field().layer()));
                alike.computeIfAbsent(look, key -> new ArrayList<>()).add(layer);
            }
            for (List<String> layers : alike.values()) {
                planes.add(new PlaneView(
                        part.field().part() + " · fills on " + String.join(", ", layers),
                        area,
                        (canvas, view) -> drawPlane(canvas, view, layers.get(0)),
                        view -> planeKeys(view, layers.get(0))));
            }
        }
        return planes;
    }

    /** A fill that only shows at the frame's edge has nothing to do with the part. */
    private List<String> poured(RoutedPart part) {
        Envelope area = SpatialIndex.around(part.field().boundary());
        part.vias()
                .forEach(via ->
                        area.expandToInclude(via.centre().x(), via.centre().y()));
        return LayerStack.of(board).stream()
                .filter(layer -> !fills.on(layer, area).isEmpty())
                .toList();
    }

    private List<Note> planeKeys(View view, String layer) {
        List<Note> keys = new ArrayList<>(fills.keys(List.of(view), layer));
        long joining = fills.joining(layer).stream()
                .filter(via -> view.shows(via.centre()))
                .count();
        LayerFilter filter = new LayerFilter(layer);
        if (vias.in(view, filter).size() > joining) {
            keys.add(new Note.Key(Note.Symbol.DISC, Paint.fill(Palette.LOOSE_VIA), "New vias that join no fill here"));
        }
        keys.addAll(vias.rimKeys(view, filter));
        return keys;
    }

    private void drawPlane(Canvas canvas, View view, String layer) {
        LayerFilter filter = new LayerFilter(layer);
        drawSubstrate(canvas, view);
        fills.draw(canvas, view, layer);
        copper.drawLayer(canvas, view, layer, filter);
        obstacles.drawFeatures(canvas, view, filter);
        places.in(view).forEach(part -> part.drawSketch(canvas, view, filter));
        ViaPainter.drawDots(canvas, view, vias.in(view, filter), Palette.LOOSE_VIA);
        fills.drawJoiningVias(canvas, view, layer);
        vias.drawRims(canvas, view, filter);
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
                    ShapePainter.draw(canvas, outline, Palette.SUBSTRATE.outlined(Palette.GREY, 0.5));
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
            ShapePainter.draw(canvas, board.outline(), Palette.SUBSTRATE);
        }
    }

    private void drawNames(Canvas canvas, View view, LayerFilter filter) {
        Labels labels = new Labels(canvas, view);
        List<PinNames> names =
                places.in(view).stream().map(part -> new PinNames(part, view)).toList();
        names.forEach(part -> part.onCopper(canvas, filter));
        failures.label(labels, view, filter);
        names.forEach(part -> part.aroundBoundary(labels));
        groups.label(labels, view, filter);
    }
}
