package org.fanflow.designs;

/**
 * The value of one design rule.
 *
 * @param nanometres the value
 * @param origin where it came from, such as {@code net class Power in board.kicad_pro} or {@code --track}
 */
public record Rule(long nanometres, String origin) {}
