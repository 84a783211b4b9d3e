package org.fanflow.router.internal.chip;

import java.util.List;
import org.fanflow.router.internal.geometry.Polylines;
import org.fanflow.router.internal.geometry.Vec;

/**
 * A way between a terminal and the lattice.
 *
 * @param lead the corners from the terminal's heart to the point
 */
record Contact(Terminal terminal, int point, List<Vec> lead) {
    double length() {
        return Polylines.length(lead);
    }
}
