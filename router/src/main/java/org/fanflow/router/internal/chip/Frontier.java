package org.fanflow.router.internal.chip;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/** The queue of a shortest-path search. Keys are rounded to floats, and ties go to the lower state. */
final class Frontier {
    private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue();

    /** The bits of floats that are not negative sort as the floats do. */
    void add(int state, double key) {
        heap.enqueue((long) Float.floatToIntBits((float) key) << 32 | state);
    }

    /** Infinite if the queue is empty. */
    double leastKey() {
        return heap.isEmpty() ? Double.POSITIVE_INFINITY : Float.intBitsToFloat((int) (heap.firstLong() >>> 32));
    }

    int take() {
        return (int) heap.dequeueLong();
    }
}
