package org.fanflow.router.cli;

import java.util.StringJoiner;
import java.util.function.Function;
import org.fanflow.designs.DesignException;

/** Checks of option values that are one of a few words, or a count. */
final class Choices {
    private Choices() {}

    static <T> T named(String what, String word, T[] choices, Function<T, String> label) {
        StringJoiner labels = new StringJoiner(", ");
        for (T choice : choices) {
            if (label.apply(choice).equals(word)) {
                return choice;
            }
            labels.add(label.apply(choice));
        }
        throw new DesignException("there is no " + what + " '" + word + "'; give one of " + labels);
    }

    static void atLeast(int least, int value, String option) {
        if (value < least) {
            throw new DesignException(option + " must be at least " + least + ", not " + value);
        }
    }
}
