package org.fanflow.designs.internal.text;

/** The bytes of a file from {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {}
