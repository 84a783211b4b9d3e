package org.fanflow.designs;

/**
 * A ball, an electrode or a grid point that has to be brought out.
 *
 * @param part the reference of its part; empty on a grid
 * @param name such as {@code A1}; on a grid, {@code x,y}
 * @param net empty on a grid
 * @param at its centre
 */
public record Pin(String part, String name, String net, Point at) {}
