package org.clathra.calculators.bayes;

import org.clathra.api.FloatBlock;
import org.clathra.api.FloatKernel;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.physics.BayesInversion;
import org.clathra.physics.BayesTable;
import org.clathra.physics.bayes.MeanPlane;
import org.clathra.physics.bayes.ZeroInflated;

/** The mean saturation from Vp alone, in floats. It follows the rules of {@link BayesSamples#write}. */
final class MeanKernel implements FloatKernel {
    private final MeanPlane kernel;
    private final BayesTable.Reader table;

    MeanKernel(BayesTable table, int capacity) {
        kernel = new MeanPlane(table, PortCurves.METRES_PER_KM, capacity);
        this.table = table.reader();
    }

    @Override
    public void compute(FloatBlock block) {
        float[] vp = block.input(HydrateBayes.VP);
        float[] phi = block.input(Ports.PHI);
        float[] vclay = block.input(Ports.VCLAY);
        float[] pressure = block.input(Ports.PRESSURE);
        float[] stable = block.input(StabilityMask.P_STABLE);
        float[] mean = block.result();
        kernel.invert(vp, phi, vclay, pressure, mean, block.size(), (sample, outcome) -> {
            if (outcome == BayesInversion.Outcome.FREE_GAS) {
                block.flag(sample, HydrateBayes.GAS);
            } else if (stable[sample] != 0) {
                block.flag(sample, HydrateBayes.UNEXPLAINED);
            }
        });
        for (int i = 0; i < block.size(); i++) {
            if (stable[i] == 0 && !Float.isNaN(vp[i] + phi[i] + vclay[i] + pressure[i])) {
                mean[i] = 0;
            } else if (stable[i] < 1 && mean[i] > 0) {
                table.solve(vp[i] / PortCurves.METRES_PER_KM, phi[i], vclay[i], pressure[i]);
                mean[i] = (float) ZeroInflated.nearTheEdge(table, stable[i]).mean();
            }
        }
    }
}
