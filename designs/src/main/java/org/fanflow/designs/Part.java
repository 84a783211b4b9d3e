package org.fanflow.designs;

import java.util.List;

/**
 * A placed footprint.
 *
 * @param reference such as {@code U1}; not always unique
 * @param footprint the footprint's name in its library
 * @param degrees its rotation, anticlockwise as seen with y pointing down
 */
public record Part(String reference, String footprint, Point origin, double degrees, List<Pad> pads) {
    /** Takes a copy of the list. */
    public Part {
        pads = List.copyOf(pads);
    }
}
