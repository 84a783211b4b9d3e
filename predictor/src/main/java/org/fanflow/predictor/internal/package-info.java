/** The network, its inputs and its file. No promise is made about these classes. */
@NullMarked
package org.fanflow.predictor.internal;

import org.jspecify.annotations.NullMarked;
