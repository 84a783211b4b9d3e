package org.fanflow.designs;

/**
 * A land of a part.
 *
 * @param name its number or ball name; may be empty
 * @param centre where tracks are anchored
 * @param copper the same object as in {@link Board#items()}
 * @param leaves whether its net goes on to something outside this part
 */
public record Pad(String name, Point centre, Item copper, boolean leaves) {}
