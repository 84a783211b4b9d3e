package org.fanflow.flow.grid;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The caller's hold on a running solve. Either part may be missing. */
record Observer(@Nullable IntConsumer listener, @Nullable BooleanSupplier stop) {
    static final Observer NONE = new Observer(null, null);

    void report(int looseEnds) {
        if (listener != null) {
            listener.accept(looseEnds);
        }
    }

    boolean stops() {
        return stop != null && stop.getAsBoolean();
    }
}
