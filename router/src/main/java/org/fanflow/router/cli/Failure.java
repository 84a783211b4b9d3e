package org.fanflow.router.cli;

import java.io.PrintWriter;
import org.fanflow.designs.DesignException;

/** What went wrong, as a line for the user and an exit status. */
record Failure(int status, String message) {
    static Failure of(Throwable fault) {
        if (fault instanceof DesignException) {
            return new Failure(Exit.BAD_INPUT, String.valueOf(fault.getMessage()));
        }
        if (fault instanceof OutOfMemoryError) {
            return new Failure(
                    Exit.FAULT,
                    "out of memory with " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; give it more, for example with FANFLOW_OPTS=-Xmx8g");
        }
        StackTraceElement[] trace = fault.getStackTrace();
        return new Failure(
                Exit.FAULT,
                "a fault in fanflow, not in your input: " + fault + (trace.length > 0 ? " at " + trace[0] : ""));
    }

    /** Returns the status. */
    int print(PrintWriter err) {
        err.println("fanflow: " + message);
        return status;
    }
}
