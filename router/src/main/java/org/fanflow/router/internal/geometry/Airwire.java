package org.fanflow.router.internal.geometry;

/** The straight line from an exit to where its net goes on, as a ratsnest shows it. */
public record Airwire(Vec from, Vec to) {
    public boolean crosses(Airwire other) {
        Airwires one = new Airwires();
        one.add(other, 0);
        return one.crossedBy(this, 1) > 0;
    }

    /** How much of it lies within a box. */
    public double lengthIn(Box box) {
        Vec step = to.minus(from);
        double left = (box.left() - from.x()) / step.x();
        double right = (box.right() - from.x()) / step.x();
        double top = (box.top() - from.y()) / step.y();
        double bottom = (box.bottom() - from.y()) / step.y();
        double enters = Math.max(0, Math.max(Math.min(left, right), Math.min(top, bottom)));
        double leaves = Math.min(1, Math.min(Math.max(left, right), Math.max(top, bottom)));
        return leaves > enters ? (leaves - enters) * step.length() : 0;
    }
}
