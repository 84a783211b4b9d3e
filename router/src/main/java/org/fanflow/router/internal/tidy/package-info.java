/** Turns found routes into copper that an engineer would keep. */
@NullMarked
package org.fanflow.router.internal.tidy;

import org.jspecify.annotations.NullMarked;
