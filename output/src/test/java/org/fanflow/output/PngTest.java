package org.fanflow.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.fanflow.designs.Layout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PngTest {
    @TempDir
    Path folder;

    @Test
    void showsTheLayoutInItsColours() throws IOException {
        BufferedImage image = written(Samples.grid());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(2526, 1785);
        // The frame is 536 by 500 points from (28, 52), and shows 5.5 steps across with (2, 1.5) in its middle.
        BiFunction<Double, Double, Integer> at = (x, y) -> 0xFFFFFF
                & image.getRGB((int) (3 * (296 + (x - 2) * 536 / 5.5)), (int) (3 * (302 + (y - 1.5) * 536 / 5.5)));
        assertThat(List.of(at.apply(2.1, 0.3), at.apply(3.0, 1.0), at.apply(1.0, 2.0), at.apply(2.0, 2.8)))
                .as("a wire, the pin left, a blocked point and a free one")
                .containsExactly(0x1F63C6, 0xD6009A, 0xA9AFB8, 0xF8F8F3);
    }

    @Test
    void manyPartsGetALowerResolution() throws IOException {
        Samples board = new Samples();
        IntStream.range(0, 40).forEach(i -> board.part("U" + i, 10 * i, 0, "D" + i));
        BufferedImage image = written(board.layout());
        assertThat(image.getWidth() * image.getHeight()).isBetween(15_000_000, 16_000_000);
    }

    @Test
    void lettersThatTheFaceLacksStillDiffer() throws IOException {
        written(new Samples().part("U1", 0, 0, "時計").layout());
        byte[] first = Files.readAllBytes(folder.resolve("a.png"));
        written(new Samples().part("U1", 0, 0, "電源").layout());
        assertThat(Files.readAllBytes(folder.resolve("a.png"))).isNotEqualTo(first);
    }

    private BufferedImage written(Layout layout) throws IOException {
        Outputs.write(layout, folder.resolve("a.png"));
        return ImageIO.read(folder.resolve("a.png").toFile());
    }
}
