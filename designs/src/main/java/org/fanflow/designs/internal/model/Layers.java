package org.fanflow.designs.internal.model;

/** What holds for a stack of copper layers in every format. */
public final class Layers {
    /** The most that a design may have. */
    public static final int MOST = 64;

    private Layers() {}

    /** KiCad's name for a place in a stack of {@code count} layers. */
    public static String standardName(int index, int count) {
        return index == 0 ? "F.Cu" : index == count - 1 ? "B.Cu" : "In" + index + ".Cu";
    }
}
