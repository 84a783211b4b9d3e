package org.fanflow.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.fanflow.flow.Flow.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every solver reports its progress, stops in mid-solve when it is told to, and may be shared by threads. */
class StoppingTest {
    private static final Network NETWORK = RandomNetworks.lattice(new Random(1), 12, 20);

    @ParameterizedTest
    @EnumSource
    void aTimeLimitLeavesNoResult(Solver solver) {
        Duration limit = Duration.ofMillis(30);
        Flow flow = MinCostFlow.by(solver)
                .timeLimit(limit)
                .progress(line -> outlast(limit))
                .maximise(NETWORK);

        assertThat(flow.status()).isEqualTo(Status.TIMEOUT);
        assertThatIllegalStateException().isThrownBy(() -> flow.flow(0));
        assertThat(Certificate.check(NETWORK, flow)).contains("the time limit ran out, so there is no result");
    }

    private static void outlast(Duration limit) {
        for (long end = System.nanoTime() + limit.toNanos(); System.nanoTime() - end < 0; ) {
            LockSupport.parkNanos(limit.toNanos());
        }
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptEndsASolveAndStaysSet(Solver solver) {
        MinCostFlow method =
                MinCostFlow.by(solver).progress(line -> Thread.currentThread().interrupt());

        assertThatExceptionOfType(CancellationException.class).isThrownBy(() -> method.maximise(NETWORK));
        assertThat(Thread.interrupted()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void anAmpleLimitAListenerAndOtherThreadsChangeNothing(Solver solver) {
        List<String> lines = new ArrayList<>();
        long[] prices =
                MinCostFlow.by(solver).progress(lines::add).maximise(NETWORK).prices();
        MinCostFlow shared = MinCostFlow.by(solver).timeLimit(Duration.ofSeconds(Long.MAX_VALUE));

        assertThat(lines).isNotEmpty();
        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .mapToObj(run -> shared.maximise(NETWORK).prices()))
                .containsOnly(prices);
    }
}
