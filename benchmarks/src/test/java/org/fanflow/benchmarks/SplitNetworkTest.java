package org.fanflow.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.fanflow.flow.MinCostFlow;
import org.fanflow.flow.Solver;
import org.fanflow.flow.grid.GridSolver;
import org.fanflow.predictor.internal.training.Family;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SplitNetworkTest {
    @ParameterizedTest
    @EnumSource
    void thePeersGetTheSameProblem(Family family) {
        SplitNetwork split = SplitNetwork.of(GridSolver.by(Solver.PRIMAL_DUAL).solve(family.draw(1, 40, 30, 0)));
        assertThat(MinCostFlow.by(Solver.RELAX).solve(split.network()).cost()).isEqualTo(split.optimum());
    }
}
