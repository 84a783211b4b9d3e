/** One part's routing problem in its own frame, and the routes laid in it so far. */
@NullMarked
package org.fanflow.router.internal.scene;

import org.jspecify.annotations.NullMarked;
