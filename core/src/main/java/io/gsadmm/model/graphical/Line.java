package io.gsadmm.model.graphical;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Points that differ in one penalty, which falls: nu, or if that is fixed mu, or else gamma. */
record Line(List<Penalties> points) implements Serializable {
    int size() {
        return points.size();
    }

    /** The points at some of its steps. */
    Line keep(IntPredicate steps) {
        return new Line(
                IntStream.range(0, size()).filter(steps).mapToObj(points::get).toList());
    }

    /** The penalty that falls, at this step. */
    double along(int step) {
        Penalties first = points.get(0);
        Penalties last = points.get(size() - 1);
        Penalties here = points.get(step);
        return first.nu() > last.nu() ? here.nu() : first.mu() > last.mu() ? here.mu() : here.gamma();
    }
}
