package org.fanflow.designs;

/**
 * A plated hole through every layer, made for {@code pin}. Other pins of its net may share it.
 *
 * @param pin the pin that it was made for
 * @param centre where it is drilled
 * @param diameter that of its land
 * @param drill that of its hole
 */
public record Via(Pin pin, Point centre, long diameter, long drill) {}
