package org.clathra.host.trace;

import java.util.Arrays;
import java.util.Optional;
import org.clathra.api.InputException;
import org.clathra.api.Port;
import org.clathra.api.survey.Position;
import org.clathra.api.survey.Window;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;
import org.clathra.physics.signal.Curves;

/** One step's window on a patch of supplied traces. They have no coordinates, and their line numbers count from the middle one's in steps of 1. */
record SuppliedWindow(SuppliedPatch patch, Step step, SuppliedInputs sources, double[] axis) implements Window {
    @Override
    public Layout layout() {
        return new Layout(patch.inlines(), patch.crosslines(), patch.inlineSpacing(), patch.crosslineSpacing(), 1);
    }

    @Override
    public int rows() {
        return 1;
    }

    @Override
    public int columns() {
        return 1;
    }

    @Override
    public boolean isLine() {
        return patch.inlines() == 1;
    }

    @Override
    public Optional<Trace> trace(int row, int column) {
        if (Math.abs(row) > patch.inlines() / 2 || Math.abs(column) > patch.crosslines() / 2) {
            return Optional.empty();
        }
        int index = (row + patch.inlines() / 2) * patch.crosslines() + column + patch.crosslines() / 2;
        return Optional.of(new Trace() {
            @Override
            public Position position() {
                return new Position(patch.inline() + row, patch.crossline() + column, Double.NaN, Double.NaN);
            }

            @Override
            public double[] axis() {
                return axis;
            }

            @Override
            public double[] input(Port port) {
                return samples(port, index);
            }
        });
    }

    private double[] samples(Port port, int index) {
        Source source = step.sources().get(port.name());
        double[] samples = new double[axis.length];
        if (source instanceof Source.Computed) {
            throw new InputException(step.id() + " reads " + port.name()
                    + " in the traces around each one, where no earlier step is run. Supply it as an input.");
        } else if (!(source instanceof Source.Data data)) {
            Arrays.fill(samples, source instanceof Source.Constant constant ? constant.value() : Double.NaN);
        } else if (data.slot() == SuppliedInputs.AXIS) {
            System.arraycopy(axis, 0, samples, 0, axis.length);
        } else {
            sources.convert(data.slot(), patch.traces().get(data.slot()).get(index), 0, samples);
        }
        return Curves.where(samples, i -> port.quantity().physical().contains(samples[i]));
    }
}
