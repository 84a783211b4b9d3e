/** The escape router: its Java API and its command line. */
@NullMarked
package org.fanflow.router;

import org.jspecify.annotations.NullMarked;
