package org.fanflow.router;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Chip;
import org.fanflow.designs.Designs;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Wire;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** A small chip for a test, in millimetres, with a track and a clearance of 0.1. */
final class Sketch {
    private final Map<String, List<String>> lists = new LinkedHashMap<>();
    private String outline = "";

    Sketch source(String name, String net, double x, double y, double width, double height) {
        return add(
                "pins",
                "{'name': '%s', 'net': '%s', 'at': [%s, %s], 'size': [%s, %s]}",
                name,
                net,
                x,
                y,
                width,
                height);
    }

    Sketch valve(String name, String net, double x, double y) {
        return source(name, net, x, y, 0.4, 0.4);
    }

    /** {@code more} is further members, each with a comma before it. */
    Sketch port(String name, double x, double y, String more) {
        return add("ports", "{'name': '%s', 'at': [%s, %s], 'diameter': 0.8%s}", name, x, y, more);
    }

    Sketch port(String name, double x, double y) {
        return port(name, x, y, "");
    }

    Sketch channel(double x, double y, double toX, double toY) {
        return add("channels", "{'width': 0.2, 'points': [[%s, %s], [%s, %s]]}", x, y, toX, toY);
    }

    Sketch punch(double x, double y) {
        return add("punches", "{'at': [%s, %s], 'diameter': 0.8}", x, y);
    }

    Sketch wall(double left, double top, double right, double bottom) {
        return add(
                "obstacles",
                "{'at': [%s, %s], 'size': [%s, %s]}",
                (left + right) / 2,
                (top + bottom) / 2,
                right - left,
                bottom - top);
    }

    Sketch outline(String corners) {
        outline = ", 'outline': " + corners;
        return this;
    }

    Sketch square(double side) {
        return outline("[[0, 0], [S, 0], [S, S], [0, S]]".replace("S", Double.toString(side)));
    }

    private Sketch add(String list, String format, Object... values) {
        lists.computeIfAbsent(list, key -> new ArrayList<>()).add(String.format(Locale.ROOT, format, values));
        return this;
    }

    Board read(Path folder) {
        StringBuilder json = new StringBuilder("{'format': 'fanflow-design', 'version': 1, 'units': 'mm', ");
        json.append("'rules': {'track': 0.1, 'clearance': 0.1}").append(outline);
        lists.forEach((name, entries) ->
                json.append(",\n'").append(name).append("': ").append(entries));
        try {
            return (Board)
                    Designs.read(Files.writeString(folder.resolve("sketch.json"), (json + "}").replace('\'', '"')));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The area that a wire covers if its ends are cut off square, as some mask writers draw them. */
    static Geometry area(Wire wire) {
        Coordinate[] corners =
                wire.points().stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
        return new GeometryFactory().createLineString(corners).buffer(wire.width() / 2.0, 16, 2);
    }

    static Geometry area(Item item) {
        return item.shape().core().buffer(item.shape().radius(), 16);
    }

    /** Each net's sources, wires and port must be one piece, with no wall or mere touch between them. */
    static void assertJoined(Layout layout) {
        Chip chip = ((Board) layout.design()).chip();
        Map<String, Item> shapes = new HashMap<>();
        chip.sources().forEach(source -> shapes.put(source.name(), source.copper()));
        chip.ports().forEach(port -> shapes.put(port.name(), port.land()));
        layout.wires().stream()
                .collect(Collectors.groupingBy(wire -> wire.pin().net()))
                .forEach((net, wires) -> {
                    List<Geometry> areas = new ArrayList<>();
                    for (Wire wire : wires) {
                        areas.add(area(wire));
                        Stream.of(wire.pin().name(), wire.port())
                                .filter(shapes::containsKey)
                                .forEach(name -> areas.add(area(shapes.get(name))));
                    }
                    Geometry thinned =
                            OverlayNGRobust.union(areas).buffer(-wires.get(0).width() / 4.0);
                    assertThat(thinned.getNumGeometries())
                            .as("the pieces of " + net)
                            .isEqualTo(1);
                    assertThat(wires)
                            .filteredOn(wire -> !wire.port().isEmpty())
                            .hasSize(chip.ports().isEmpty() ? 0 : 1);
                });
    }
}
