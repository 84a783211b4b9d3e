/** The solvers for general networks. Nothing here is promised to stay. */
@NullMarked
package org.fanflow.flow.internal;

import org.jspecify.annotations.NullMarked;
