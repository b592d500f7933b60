package org.clathra.calculators.common;

import java.util.Optional;
import org.clathra.api.Flag;
import org.clathra.api.FloatBlock;
import org.clathra.physics.JointInversion;
import org.clathra.physics.rock.JointKernel;

/** {@link JointSettings#invert} in floats. The samples that the kernel leaves, such as those that lack a log, are solved one by one. Give each thread its own. */
public final class JointFloats {
    private final JointSettings settings;
    private final JointKernel kernel;
    private final JointInversion plain;

    private JointFloats(JointSettings settings, int capacity) {
        this.settings = settings;
        kernel = new JointKernel(
                settings.options(), settings.logs().p(), settings.logs().s(), PortCurves.METRES_PER_KM, capacity);
        plain = new JointInversion(settings.options());
    }

    /** Empty for settings that the kernel does not cover. */
    public static Optional<JointFloats> of(JointSettings settings, int capacity) {
        return settings.logs().coupled() && JointKernel.covers(settings.options())
                ? Optional.of(new JointFloats(settings, capacity))
                : Optional.empty();
    }

    public JointKernel kernel() {
        return kernel;
    }

    /** The misfit's array is empty if it is not wanted. */
    public void invert(FloatBlock block, float[] saturation, float[] rw, float[] misfit) {
        JointKernel.Logs logs = new JointKernel.Logs(
                block.input(JointSettings.VP),
                block.input(JointSettings.VS),
                block.input(JointSettings.RT),
                block.input(Ports.PHI),
                block.input(ArchieConstants.RW_CURVE));
        kernel.invert(logs, saturation, rw, block.size());
        if (misfit.length > 0) {
            kernel.misfit(logs.phi(), saturation, misfit);
        }
        for (int i = 0; i < block.size(); i++) {
            if (Float.isNaN(saturation[i] + rw[i]) && !Float.isNaN(logs.phi()[i])) {
                Flag flag =
                        settings.solve(plain, logs.vp()[i], logs.vs()[i], logs.rt()[i], logs.phi()[i], logs.rw()[i]);
                saturation[i] = (float) plain.saturation();
                rw[i] = (float) plain.rw();
                if (misfit.length > 0) {
                    misfit[i] = (float) plain.misfit();
                }
                if (flag != null) {
                    block.flag(i, flag);
                }
            }
        }
    }
}
