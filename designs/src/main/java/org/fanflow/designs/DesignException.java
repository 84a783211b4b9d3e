package org.fanflow.designs;

/** The input, or what was asked of it, is at fault. The message names the file, the place and the cause. */
public final class DesignException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A fault with no one place in a file. */
    public DesignException(String message) {
        super(message);
    }

    /** A fault that {@code cause} revealed. */
    public DesignException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault at a line and a column, both counted from 1. */
    public static DesignException at(String file, int line, int column, String cause) {
        return new DesignException(file + ":" + line + ":" + column + ": " + cause);
    }
}
