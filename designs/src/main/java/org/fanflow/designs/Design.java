package org.fanflow.designs;

import java.util.List;

/** What is to be routed, as read by {@link Designs}: a raster of routing points, or shapes on layers. */
public sealed interface Design permits Grid, Board {
    /** The name of the file that the design came from, without its folder. */
    String name();

    /** What the reader met and could not apply, such as custom design rules. */
    List<String> warnings();
}
