package org.fanflow.output;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;

/** Reads DXF and GDSII back by the units that each file states, into nanometres with y pointing up. */
final class MaskFiles {
    private MaskFiles() {}

    /** The layer is a DXF layer or a GDSII cell. */
    record Figure(String layer, String net, Geometry area) {}

    static List<Figure> read(Path file) throws IOException {
        return file.toString().endsWith(".dxf") ? dxf(file) : gds(ByteBuffer.wrap(Files.readAllBytes(file)));
    }

    private static List<Figure> dxf(Path file) throws IOException {
        String text = Files.readString(file, US_ASCII);
        assertThat(text)
                .contains("$ACADVER\n  1\nAC1009\n", "$INSUNITS\n 70\n4\n")
                .endsWith("  0\nEOF\n");
        List<String> lines = text.lines().toList();
        List<List<String>> entities = new ArrayList<>();
        for (int i = 0; i < lines.size(); i += 2) {
            assertThat(lines.get(i + 1)).hasSizeLessThan(256);
            if (Integer.parseInt(lines.get(i).strip()) == 0 || i == 0) {
                entities.add(new ArrayList<>());
            }
            entities.get(entities.size() - 1).addAll(List.of(lines.get(i).strip(), lines.get(i + 1)));
        }
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < entities.size(); i++) {
            List<String> head = entities.get(i);
            if (head.get(1).equals("CIRCLE")) {
                Geometry disc = Samples.JTS.createPoint(place(head)).buffer(length(head, "40"), 64);
                figures.add(new Figure(value(head, "8"), value(head, "1000"), disc));
            } else if (head.get(1).equals("POLYLINE")) {
                assertThat(List.of(value(head, "70"), value(head, "40"))).containsExactly("1", "");
                CoordinateList ring = new CoordinateList();
                while (entities.get(++i).get(1).equals("VERTEX")) {
                    ring.add(place(entities.get(i)), true);
                }
                ring.closeRing();
                figures.add(new Figure(value(head, "8"), value(head, "1000"), polygon(ring)));
            }
        }
        return figures;
    }

    private static Coordinate place(List<String> entity) {
        return new Coordinate(length(entity, "10"), length(entity, "20"));
    }

    private static double length(List<String> entity, String code) {
        return new BigDecimal(value(entity, code)).movePointRight(6).doubleValue();
    }

    private static String value(List<String> entity, String code) {
        for (int i = 0; i < entity.size(); i += 2) {
            if (entity.get(i).equals(code)) {
                return entity.get(i + 1);
            }
        }
        return "";
    }

    private static List<Figure> gds(ByteBuffer file) {
        List<Figure> figures = new ArrayList<>();
        CoordinateList ring = new CoordinateList();
        String cell = "";
        String net = "";
        double step = Double.NaN;
        while (file.hasRemaining()) {
            byte[] bytes = new byte[file.getChar() - 4];
            int kind = file.getShort() >> 8;
            file.get(bytes);
            assertThat(bytes.length).isEven();
            ByteBuffer data = ByteBuffer.wrap(bytes);
            String text = new String(bytes, US_ASCII).replace("\0", "");
            if (kind == 0x03) {
                step = Math.scalb((double) (data.getLong(8) << 8 >>> 8), 4 * (bytes[8] - 64) - 56) / 1e-9;
            } else if (kind == 0x06) {
                cell = text;
            } else if (kind == 0x2C) {
                net = text;
                assertThat(net).hasSizeLessThan(127);
            } else if (kind == 0x10) {
                assertThat(bytes.length).isLessThanOrEqualTo(200 * 8);
                while (data.hasRemaining()) {
                    ring.add(new Coordinate(step * data.getInt(), step * data.getInt()), true);
                }
            } else if (kind == 0x11) {
                if (ring.size() > 1) {
                    figures.add(new Figure(cell, net, polygon(ring)));
                }
                ring.clear();
                net = "";
            }
        }
        return figures;
    }

    private static Geometry polygon(CoordinateList ring) {
        Geometry polygon = Samples.JTS.createPolygon(ring.toCoordinateArray());
        assertThat(polygon.isValid()).as("a simple ring: %s", polygon).isTrue();
        return polygon;
    }
}
