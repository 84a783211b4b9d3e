package org.fanflow.router.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What is drilled at one place to take a track off its layer: a single via, or microvias on top of each other.
 *
 * @param vias the one at the track's layer first
 */
public record ViaStack(List<ViaType> vias) {
    /** All that can be made of some vias for a track on a layer. The shorter of two stacks comes first. */
    static List<ViaStack> from(int layer, List<ViaType> types) {
        List<ViaStack> stacks = new ArrayList<>();
        types.stream().filter(type -> type.isOn(layer)).forEach(type -> stacks.add(new ViaStack(List.of(type))));
        for (int i = 0; i < stacks.size(); i++) {
            ViaStack stack = stacks.get(i);
            types.stream()
                    .filter(type -> !type.isOn(layer) && stack.carries(type))
                    .forEach(type -> stacks.add(new ViaStack(
                            Stream.concat(stack.vias.stream(), Stream.of(type)).toList())));
        }
        return stacks;
    }

    private boolean carries(ViaType next) {
        return first().span().isLaser() && next.span().isLaser() && Long.bitCount(next.layers() & layers()) == 1;
    }

    public ViaType first() {
        return vias.get(0);
    }

    /** A bit for each layer that it has a land on. */
    public long layers() {
        long layers = 0;
        for (ViaType via : vias) {
            layers |= via.layers();
        }
        return layers;
    }

    public boolean reaches(int layer) {
        return (layers() & StackUp.bit(layer)) != 0;
    }
}
