package org.clathra.calculators.bayes;

import java.util.Map;
import org.clathra.api.Block;
import org.clathra.api.Flag;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.physics.BayesInversion;
import org.clathra.physics.BayesModel;
import org.clathra.physics.BayesTable;
import org.clathra.physics.Estimate;
import org.clathra.physics.bayes.ZeroInflated;
import org.jspecify.annotations.Nullable;

/** Inverts samples one by one into a block's outputs. */
final class BayesSamples {
    private final Block block;
    private final BayesInversion.Solver solver;
    private final Estimates estimates;
    private final double[] vpBrine;
    private final double[] rtBrine;
    private final double[] freeGas;
    private final double[] resistiveSaturation;
    private final double[] stable;
    private final boolean usesBoth;
    private final boolean wantsBaselines;
    private Estimate estimate;

    /** The probability of any hydrate, where the well's calibration gives one. */
    private double chance = Double.NaN;

    private BayesInversion.@Nullable Outcome outcome;
    private Map<BayesModel.Constant, Double> means = Map.of();
    private double resistive = Double.NaN;
    private double brineVelocity;
    private double brineResistivity;
    private boolean hasVelocity;
    private boolean hasResistivity;

    BayesSamples(BayesInversion inversion, HydrateBayes.Use use, Block block) {
        this.block = block;
        solver = inversion.solver();
        estimates = new Estimates(block);
        vpBrine = block.output(HydrateBayes.VP_BRINE);
        rtBrine = block.output(HydrateBayes.RT_BRINE);
        freeGas = block.output(HydrateBayes.FREE_GAS);
        resistiveSaturation = block.output(HydrateBayes.RESISTIVE);
        stable = block.input(StabilityMask.P_STABLE);
        usesBoth = use == HydrateBayes.Use.PR;
        wantsBaselines = block.wants(HydrateBayes.VP_BRINE) || block.wants(HydrateBayes.RT_BRINE);
        estimate = solver.posterior();
    }

    /** For the calls that follow; see {@link VaryingMeans}. */
    void centreOn(Map<BayesModel.Constant, Double> local) {
        if (!local.equals(means)) {
            solver.centreOn(local);
            means = local;
        }
    }

    /** A log is left out where it, or anything that its model needs, is NaN. */
    void solve(double vp, double rt, double phi, double vclay, double pressure, double rw) {
        solver.at(phi, vclay, pressure);
        brineVelocity = PortCurves.METRES_PER_KM * solver.brineVelocity();
        brineResistivity = solver.brineResistivity(rw);
        hasVelocity = !Double.isNaN(vp + brineVelocity);
        hasResistivity = !Double.isNaN(rt + brineResistivity);
        resistive = block.wants(HydrateBayes.RESISTIVE) ? solver.nonConductive(rt, rw) : Double.NaN;
        outcome = hasVelocity || hasResistivity
                ? solver.solve(hasVelocity ? vp / PortCurves.METRES_PER_KM : Double.NaN, rt, rw)
                : null;
        estimate = solver.posterior();
    }

    /**
     * As {@link #solve} for a sample of the block whose logs are so many times the well's own water-bearing values. The model then
     * gives only hydrate's effect.
     */
    void solveAgainst(double vpRatio, double rtRatio, double probability, int sample) {
        chance = probability;
        double phi = block.input(Ports.PHI)[sample];
        double vclay = block.input(Ports.VCLAY)[sample];
        double pressure = block.input(Ports.PRESSURE)[sample];
        double rw = block.input(HydrateBayes.RW)[sample];
        solver.at(phi, vclay, pressure);
        solve(
                vpRatio * PortCurves.METRES_PER_KM * solver.brineVelocity(),
                rtRatio * solver.brineResistivity(rw),
                phi,
                vclay,
                pressure,
                rw);
        brineVelocity = block.input(HydrateBayes.VP)[sample] / vpRatio;
        brineResistivity = block.input(HydrateBayes.RT)[sample] / rtRatio;
    }

    /** As {@link #solve} for Vp alone, from the table. */
    void lookUp(BayesTable.Reader table, double vp, double phi, double vclay, double pressure, double rw) {
        if (wantsBaselines) {
            solver.at(phi, vclay, pressure);
            brineVelocity = PortCurves.METRES_PER_KM * solver.brineVelocity();
            brineResistivity = solver.brineResistivity(rw);
        }
        hasVelocity = !Double.isNaN(vp + phi + vclay + pressure);
        outcome = hasVelocity ? table.solve(vp / PortCurves.METRES_PER_KM, phi, vclay, pressure) : null;
        estimate = table;
    }

    /** Writes what was last solved. */
    void write(int sample) {
        vpBrine[sample] = brineVelocity;
        rtBrine[sample] = brineResistivity;
        resistiveSaturation[sample] = resistive;
        if (hasVelocity) {
            freeGas[sample] = outcome == BayesInversion.Outcome.FREE_GAS ? 1 : 0;
        }
        if (outcome == BayesInversion.Outcome.FREE_GAS) {
            estimates.set(sample, 0, 0, 0, 0);
            block.flag(sample, HydrateBayes.GAS);
        } else if (outcome != null && stable[sample] == 0) {
            estimates.set(sample, 0, 0, 0, 0);
        } else if (outcome == BayesInversion.Outcome.UNEXPLAINED) {
            block.flag(sample, HydrateBayes.UNEXPLAINED);
        } else if (outcome != null) {
            estimates.set(
                    sample,
                    chance >= 0
                            ? new ZeroInflated(estimate, chance)
                            : stable[sample] < 1 ? ZeroInflated.nearTheEdge(estimate, stable[sample]) : estimate);
            if (usesBoth && !(hasVelocity && hasResistivity)) {
                block.flag(sample, Flag.PARTIAL_INPUT);
            }
        }
    }
}
