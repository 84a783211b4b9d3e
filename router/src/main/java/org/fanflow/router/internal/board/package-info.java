/** From a board and a request to scenes, and from their routes back to a layout. */
@NullMarked
package org.fanflow.router.internal.board;

import org.jspecify.annotations.NullMarked;
