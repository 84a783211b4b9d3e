/** Every writer of a routed layout. */
@NullMarked
package org.fanflow.output;

import org.jspecify.annotations.NullMarked;
