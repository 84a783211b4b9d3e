package org.fanflow.flow.internal;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * When one run has to stop: at its time limit, or once the thread that began it is interrupted. Any thread may ask.
 *
 * <p>Ask only where work is left to do. A run that never got a yes has then taken the very steps of one without a limit,
 * and {@link #struck()} tells the two apart.
 */
public final class Deadline implements BooleanSupplier {
    /** Longer than any run, and short enough to count in nanoseconds. */
    private static final Duration FOR_EVER = Duration.ofDays(36_500);

    private final Thread caller = Thread.currentThread();
    private final @Nullable LongSupplier clock;
    private final long end;
    private volatile boolean struck;

    private Deadline(@Nullable LongSupplier clock, long end) {
        this.clock = clock;
        this.end = end;
    }

    /** Starts now, for the calling thread. With no limit, only an interrupt stops the run. */
    public static Deadline after(@Nullable Duration limit) {
        return limit == null || limit.compareTo(FOR_EVER) >= 0 ? new Deadline(null, 0) : after(limit, System::nanoTime);
    }

    /** The same by another clock of nanoseconds. */
    public static Deadline after(Duration limit, LongSupplier clock) {
        return new Deadline(clock, clock.getAsLong() + limit.toNanos());
    }

    /**
     * Whether the time is up.
     *
     * @throws CancellationException if the run was interrupted
     */
    public boolean passed() {
        throwIfInterrupted();
        return timeIsUp();
    }

    public void throwIfInterrupted() {
        if (interrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }

    /** Whether to stop for either cause, for code that must not be left by an exception. */
    @Override
    public boolean getAsBoolean() {
        return interrupted() || timeIsUp();
    }

    /** Whether any work has been told that the time is up. */
    public boolean struck() {
        return struck;
    }

    /** The time that is left. */
    public Duration remaining() {
        return clock == null ? FOR_EVER : Duration.ofNanos(Math.max(0, end - clock.getAsLong()));
    }

    /** A caller that waits for workers loses its flag for a moment, and passes the interrupt on to them. */
    private boolean interrupted() {
        return caller.isInterrupted() || Thread.currentThread().isInterrupted();
    }

    private boolean timeIsUp() {
        if (!struck && clock != null && clock.getAsLong() - end >= 0) {
            struck = true;
        }
        return struck;
    }

    /** Leaves a computation that has nothing to show until it ends. */
    public static final class Passed extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Passed() {
            super("the time limit ran out", null, false, false);
        }
    }
}
