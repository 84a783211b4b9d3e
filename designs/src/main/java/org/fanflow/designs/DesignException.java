package org.fanflow.designs;

/** The input, or what was asked of it, is at fault. The message names the file, the place and the cause. */
public final class DesignException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** A fault that {@code message} explains to the user. */
    public DesignException(String message) {
        super(message);
    }

    /** A fault that {@code cause} revealed. */
    public DesignException(String message, Throwable cause) {
        super(message, cause);
    }
}
