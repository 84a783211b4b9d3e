/** The exact stage: via sites as an assignment, then all layers as one minimum-cost flow. */
@NullMarked
package org.fanflow.router.internal.lattice;

import org.jspecify.annotations.NullMarked;
