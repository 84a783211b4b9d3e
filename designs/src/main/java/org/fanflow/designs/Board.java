package org.fanflow.designs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Shapes on a stack of layers, in nanometres with y pointing down.
 *
 * @param layers the copper layers, from the front to the back
 * @param items everything that can be in a wire's way, the parts' pads included
 * @param zones the outlines of copper pours; their fills are no obstacles, since the editor refills them
 * @param outline the area that copper must stay inside, or null if the design has no closed outline
 * @param source the file as it was read, for writers that keep its other bytes
 * @param chip its sources, ports and flow channels if it is a microfluidic chip, else null
 */
public record Board(
        String name,
        List<Layer> layers,
        List<Part> parts,
        List<Item> items,
        List<Zone> zones,
        @Nullable Geometry outline,
        Rules rules,
        List<String> warnings,
        Source source,
        @Nullable Chip chip)
        implements Design {

    /** Takes copies of the lists. */
    public Board {
        layers = List.copyOf(layers);
        parts = List.copyOf(parts);
        items = List.copyOf(items);
        zones = List.copyOf(zones);
        warnings = List.copyOf(warnings);
    }

    /** A board that is no chip. */
    public Board(
            String name,
            List<Layer> layers,
            List<Part> parts,
            List<Item> items,
            List<Zone> zones,
            @Nullable Geometry outline,
            Rules rules,
            List<String> warnings,
            Source source) {
        this(name, layers, parts, items, zones, outline, rules, warnings, source, null);
    }

    /** What a reader keeps of its file. Only fanflow's own writers look inside. */
    public interface Source {
        /** Whether the file held one part and no rules, so that the board and its rules are only stand-ins. */
        default boolean bare() {
            return false;
        }
    }
}
