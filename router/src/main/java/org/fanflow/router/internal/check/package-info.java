/** Judges finished copper with JTS, in board coordinates. It shares nothing with the lattices or the search. */
@NullMarked
package org.fanflow.router.internal.check;

import org.jspecify.annotations.NullMarked;
