package org.fanflow.designs;

/**
 * A copper layer.
 *
 * @param name what the design's items call it
 * @param alias its other name (the designer's label, or the editor's standard name), else the same as {@code name}
 * @param plane whether the design sets it aside for power
 */
public record Layer(String name, String alias, boolean plane) {}
