package org.fanflow.router.cli;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Consumer;
import org.fanflow.router.internal.run.Stopwatch;

/**
 * Says what a long run is doing. A terminal has one line that is written over; a pipe or a file gets a whole line every few
 * seconds. Short runs say nothing.
 */
final class ProgressLine implements Consumer<String>, AutoCloseable {
    private static final int QUIET_SECONDS_ON_TERMINAL = 1;

    /** Longer than all but the largest parts take, so that a script's log is not filled with them. */
    private static final int QUIET_SECONDS_IN_LOG = 10;

    private static final int SECONDS_BETWEEN_LINES = 5;
    private static final int TICK_MILLISECONDS = 500;

    private final PrintWriter err;
    private final boolean terminal;
    private final Timer timer = new Timer("progress", true);
    private String step = "";
    private int shown;
    private int nextLine = QUIET_SECONDS_IN_LOG;
    private boolean closed;

    /** It says nothing until {@link #tick} is called. */
    ProgressLine(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** One that follows the clock from now on, also through a step that takes long. */
    static ProgressLine start(PrintWriter err) {
        ProgressLine line = new ProgressLine(err, System.console() != null);
        Stopwatch watch = new Stopwatch();
        line.timer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        line.tick((int) watch.seconds());
                    }
                },
                TICK_MILLISECONDS,
                TICK_MILLISECONDS);
        return line;
    }

    @Override
    public synchronized void accept(String nextStep) {
        step = nextStep;
    }

    synchronized void tick(int seconds) {
        if (closed || step.isEmpty()) {
            return;
        }
        if (terminal && seconds >= QUIET_SECONDS_ON_TERMINAL) {
            show(seconds + " s: " + step);
        } else if (!terminal && seconds >= nextLine) {
            err.println("fanflow: " + seconds + " s: " + step);
            err.flush();
            nextLine = seconds + SECONDS_BETWEEN_LINES;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (shown > 0) {
            show("");
        }
    }

    private void show(String text) {
        err.print("\r" + " ".repeat(shown) + "\r" + text);
        err.flush();
        shown = text.length();
    }
}
