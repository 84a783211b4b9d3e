package org.fanflow.designs;

import java.util.List;

/**
 * What makes a board a microfluidic chip: shaped sources that are wired on one layer, with no vias. Every item named
 * here is also in {@link Board#items()}. A punch is a pad with a hole, and {@link Rules#holeClearance()} is the gap
 * between it and a line.
 *
 * @param layer the layer that the sources, the ports and the new wires are on
 * @param sources the electrodes or valves; those of one net switch together, and share a line and a port
 * @param ports where lines end; if there are none, lines end on the boundary
 * @param channels the flow channels, each a line with a radius on another layer, which wires cross only squarely
 */
public record Chip(String layer, List<Pad> sources, List<Port> ports, List<Item> channels) {
    /** The reference of the one part that holds a chip's sources. */
    public static final String PART = "chip";

    /** For fanflow alone: a later release may add components. */
    public Chip {
        sources = List.copyOf(sources);
        ports = List.copyOf(ports);
        channels = List.copyOf(channels);
    }

    /**
     * A contact pad or a punched inlet, which takes one line.
     *
     * @param name as the design calls it
     * @param centre where a line ends
     * @param land its shape; if that has a net, the port is for that net alone, and otherwise for any
     * @param reserved whether the design keeps it out of use
     */
    public record Port(String name, Point centre, Item land, boolean reserved) {}
}
