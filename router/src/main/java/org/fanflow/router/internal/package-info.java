/** The router's workings. No promise of compatibility holds here or below. */
@NullMarked
package org.fanflow.router.internal;

import org.jspecify.annotations.NullMarked;
