/** Times the grid solvers against each other and against OR-Tools and LEMON. */
@NullMarked
package org.fanflow.benchmarks;

import org.jspecify.annotations.NullMarked;
