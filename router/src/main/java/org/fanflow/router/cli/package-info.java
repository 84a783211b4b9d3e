/** The command line. Its flags and exit codes are promised; its classes are not. */
@NullMarked
package org.fanflow.router.cli;

import org.jspecify.annotations.NullMarked;
