package org.fanflow.router.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeandersTest {
    private static final double SPACING = 200_000;
    private static final List<Vec> TRACK = List.of(new Vec(0, 0), new Vec(5e6, 0), new Vec(7e6, 2e6));

    @ParameterizedTest
    @ValueSource(doubles = {10_000, 90_000, 700_000, 12_345_678})
    void addsTheLengthAskedForWithGentleCorners(double extra) {
        List<Vec> longer = Meanders.lengthen(TRACK, extra, SPACING, (from, to) -> true);

        assertThat(Polylines.length(longer) - Polylines.length(TRACK)).isCloseTo(extra, within(SPACING / 100));
        assertThat(longer).startsWith(TRACK.get(0)).endsWith(TRACK.get(2));
        for (int i = 2; i < longer.size(); i++) {
            Vec in = longer.get(i - 1).minus(longer.get(i - 2));
            Vec out = longer.get(i).minus(longer.get(i - 1));
            assertThat(Headings.exact(out)).isTrue();
            assertThat(Headings.turn(Headings.of(in), Headings.of(out))).isEqualTo(1);
        }
    }

    @Test
    void staysInTheRoomThatThereIs() {
        List<Vec> straight = TRACK.subList(0, 2);

        List<Vec> longer = Meanders.lengthen(straight, 1e8, SPACING, (from, to) -> to.y() <= 0 && to.y() > -420_000);

        assertThat(longer).allMatch(corner -> corner.y() <= 0 && corner.y() > -420_000);
        assertThat(Polylines.length(longer)).isBetween(11e6, 15e6);
    }
}
