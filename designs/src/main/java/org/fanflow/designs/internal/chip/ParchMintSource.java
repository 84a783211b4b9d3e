package org.fanflow.designs.internal.chip;

import java.util.Map;
import java.util.Set;
import org.fanflow.designs.Board;

/**
 * What it takes to write a ParchMint file back with new control lines.
 *
 * @param bytes the file, in UTF-8; must not be changed
 * @param inFeatures whether it keeps its geometry in {@code features}, as version 1.0 does
 * @param depth that of the control layer's features, in nanometres; 0 if they have none
 * @param layer the id of the control layer
 * @param terminals what each source and port is in the file, by its name
 * @param controlNets the net of each control connection, by its id; a new line replaces those of its net
 * @param ids all that the file uses
 */
public record ParchMintSource(
        byte[] bytes,
        boolean inFeatures,
        long depth,
        String layer,
        Map<String, Terminal> terminals,
        Map<String, String> controlNets,
        Set<String> ids)
        implements Board.Source {

    /** An end of a connection: a component's id, and the label of one of its ports, which may be empty. */
    public record Terminal(String component, String port) {}
}
