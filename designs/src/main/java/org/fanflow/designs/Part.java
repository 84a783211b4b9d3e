package org.fanflow.designs;

import java.util.List;

/**
 * A placed footprint.
 *
 * @param reference such as {@code U1}; not always unique
 * @param footprint the footprint's name in its library
 * @param origin the point that it is placed by
 * @param degrees its rotation, anticlockwise as seen with y pointing down
 * @param pads its lands
 */
public record Part(String reference, String footprint, Point origin, double degrees, List<Pad> pads) {
    /** For fanflow alone: a later release may add components. */
    public Part {
        pads = List.copyOf(pads);
    }
}
