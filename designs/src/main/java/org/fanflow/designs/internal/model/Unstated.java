package org.fanflow.designs.internal.model;

import org.fanflow.designs.Board;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Rules;

/** What stands in the model where a file says nothing. */
public final class Unstated {
    public static final Rule RULE = new Rule(0, "no rule");
    public static final Rules.Minimums MINIMUMS = new Rules.Minimums(RULE, RULE, RULE, RULE);

    /** For a format that is never written back. */
    public static final Board.Source SOURCE = new Board.Source() {};

    private Unstated() {}
}
