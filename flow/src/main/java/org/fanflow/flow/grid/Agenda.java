package org.fanflow.flow.grid;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/** A monotone priority queue of {@code int} events: a ring of buckets for the near future, and a heap for the rest. */
final class Agenda {
    private static final int SPAN = 1 << 10;

    private final int[][] buckets = new int[SPAN][];
    private final int[] sizes = new int[SPAN];
    private final LongHeapPriorityQueue distant = new LongHeapPriorityQueue();
    private int near;
    private int now;

    Agenda() {
        Arrays.fill(buckets, new int[0]);
    }

    int now() {
        return now;
    }

    /** Schedules an event for {@code delay} from now. */
    void add(int delay, int event) {
        if (delay >= SPAN) {
            distant.enqueue((long) (now + delay) << 32 | event);
            return;
        }
        int index = (now + delay) & (SPAN - 1);
        int size = sizes[index];
        if (size == buckets[index].length) {
            buckets[index] = Arrays.copyOf(buckets[index], 2 * size + 64);
        }
        buckets[index][size] = event;
        sizes[index] = size + 1;
        near++;
    }

    /** Moves on to the earliest time that has events, which may be now, and returns how many. 0 when none are left. */
    int advance() {
        if (near == 0) {
            if (distant.isEmpty()) {
                return 0;
            }
            now = (int) (distant.firstLong() >> 32);
        }
        while (true) {
            while (!distant.isEmpty() && distant.firstLong() >> 32 == now) {
                add(0, (int) distant.dequeueLong());
            }
            if (sizes[now & (SPAN - 1)] > 0) {
                return sizes[now & (SPAN - 1)];
            }
            now++;
        }
    }

    /** Removes the events that are due, and returns them in an array that the caller swaps for {@code spare}. */
    int[] take(int[] spare) {
        int index = now & (SPAN - 1);
        int[] due = buckets[index];
        buckets[index] = spare;
        near -= sizes[index];
        sizes[index] = 0;
        return due;
    }

    /** Drops every event, and starts again at time 0. */
    void clear() {
        Arrays.fill(sizes, 0);
        distant.clear();
        near = 0;
        now = 0;
    }
}
