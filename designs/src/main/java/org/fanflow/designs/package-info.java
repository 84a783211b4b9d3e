/**
 * The design and layout model, and every reader. Start at {@link org.fanflow.designs.Designs#read}.
 *
 * <p>Lengths and places are in nanometres, with y pointing down; on a {@link org.fanflow.designs.Grid} they count
 * points. Everything here is immutable and may be shared between threads, provided that the JTS geometries are left
 * unchanged. Lists keep their order from run to run. Sets and maps have no order.
 *
 * <h2>What later releases keep</h2>
 *
 * <p>Every type, method, constant and record accessor stays, and so do the constructors of {@link
 * org.fanflow.designs.Grid}, {@link org.fanflow.designs.Point}, {@link org.fanflow.designs.Shape} and {@link
 * org.fanflow.designs.DesignException}. These are the only types for callers to construct.
 *
 * <h2>What they may change</h2>
 *
 * <ul>
 *   <li>Any other record may gain components. Its constructor is public only because fanflow's other modules call it,
 *       and checks nothing. Read a record through its accessors, not with a record pattern.
 *   <li>An enum may gain constants, and {@link org.fanflow.designs.Design} kinds, so give a switch a default.
 *   <li>Text for people may be reworded: messages, warnings, reasons, labels, origins and {@code toString}.
 *   <li>Packages named {@code internal} carry no promise, and nor does what is inside a {@link
 *       org.fanflow.designs.Board.Source}.
 * </ul>
 */
@NullMarked
package org.fanflow.designs;

import org.jspecify.annotations.NullMarked;
