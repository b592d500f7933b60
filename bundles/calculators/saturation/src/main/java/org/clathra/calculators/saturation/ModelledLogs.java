package org.clathra.calculators.saturation;

import org.clathra.api.Block;
import org.clathra.calculators.common.JointSettings;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.JointInversion;

/** The logs that an inversion's saturation and Rw imply, in m/s and ohm.m. */
record ModelledLogs(double[] vp, double[] vs, double[] rt) {
    static ModelledLogs of(JointSettings settings, Block log) {
        ModelledLogs logs = new ModelledLogs(new double[log.size()], new double[log.size()], new double[log.size()]);
        logs.fill(settings.options(), log.input(Ports.PHI), settings.invert(log));
        return logs;
    }

    void fill(JointInversion.Options options, double[] phi, JointSettings.Result result) {
        for (int i = 0; i < phi.length; i++) {
            double saturation = result.saturation()[i];
            vp[i] = PortCurves.METRES_PER_KM / options.rock().pSlowness(phi[i], saturation);
            vs[i] = PortCurves.METRES_PER_KM / options.rock().sSlowness(phi[i], saturation);
            rt[i] = options.archie().resistivity(phi[i], saturation, result.rw()[i]);
        }
    }
}
