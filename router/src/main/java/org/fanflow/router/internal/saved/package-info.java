/** The way in to the checks of a saved layout. No promise of compatibility holds here. */
@NullMarked
package org.fanflow.router.internal.saved;

import org.jspecify.annotations.NullMarked;
