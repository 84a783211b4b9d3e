package org.fanflow.designs;

/** A plated hole through every layer, made for {@code pin}. Other pins of its net may share it. */
public record Via(Pin pin, Point centre, long diameter, long drill) {}
