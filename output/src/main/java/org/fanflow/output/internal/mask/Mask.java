package org.fanflow.output.internal.mask;

import java.util.List;

/**
 * All that is on one layer.
 *
 * @param number the layer's place in the stack, from 1 at the front
 */
public record Mask(int number, String name, List<Island> islands) {
    /** Such as {@code L1_F_Cu}. */
    String identifier() {
        return Names.identifier(number, name);
    }
}
