/** Finds the true reason for each ball that is left. */
@NullMarked
package org.fanflow.router.internal.explain;

import org.jspecify.annotations.NullMarked;
