/** What the writers share with the command line. No promise is made about these classes. */
@NullMarked
package org.fanflow.output.internal;

import org.jspecify.annotations.NullMarked;
