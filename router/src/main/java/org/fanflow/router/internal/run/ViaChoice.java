package org.fanflow.router.internal.run;

import java.util.List;
import org.fanflow.designs.DesignException;
import org.fanflow.designs.Via;

/**
 * Which vias the user allows, besides those that go through the board and keep off the pads.
 *
 * @param inPad whether a via may overlap a surface pad of its own net
 * @param blind whether blind and buried vias are allowed
 * @param spans the only ones that they and microvias may have, each as two layers with a hyphen; none allows all
 */
public record ViaChoice(boolean inPad, boolean microvias, boolean blind, List<String> spans) {
    public static final ViaChoice PLAIN = new ViaChoice(false, false, false, List.of());

    public ViaChoice {
        spans = List.copyOf(spans);
        if (!spans.isEmpty() && !microvias && !blind) {
            throw new DesignException("--via-spans limits --microvias and --blind-vias, so give one of them too");
        }
    }

    public boolean allows(Via.Type kind) {
        return kind == Via.Type.THROUGH || (kind == Via.Type.MICRO ? microvias : blind);
    }

    public boolean hasSpans() {
        return microvias || blind;
    }

    public ViaChoice withInPad() {
        return new ViaChoice(true, microvias, blind, spans);
    }

    public ViaChoice with(Via.Type kind) {
        return new ViaChoice(inPad, microvias || kind == Via.Type.MICRO, blind || kind == Via.Type.BLIND, spans);
    }
}
