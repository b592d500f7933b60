package org.clathra.calculators.impedance;

import java.util.Arrays;
import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.FloatKernel;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.calculators.common.Ports;
import org.osgi.service.component.annotations.Component;

/** Vp from acoustic impedance and density. */
@Component
public final class VpFromAi implements Calculator {
    private static final Port AI = Port.required("ai", Quantity.ACOUSTIC_IMPEDANCE, "Acoustic impedance");
    private static final Output VP = Output.of("vp", Quantity.P_VELOCITY, "P velocity");

    private static final Description DESCRIPTION = Description.of("vp-from-ai", "Vp from acoustic impedance")
            .menu("Impedance")
            .help(
                    "Divides impedance by density. With a smooth density, all of the detail in the impedance is put down to velocity.")
            .ports(AI, Ports.RHOB)
            .outputs(VP)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        return new Quotient();
    }

    private record Quotient() implements Computation {
        @Override
        public void compute(Block block) {
            double[] ai = block.input(AI);
            double[] rhob = block.input(Ports.RHOB);
            Arrays.setAll(block.output(VP), i -> ai[i] / rhob[i]);
        }

        @Override
        public Optional<FloatKernel> floatKernel(int capacity) {
            return Optional.of(block -> divide(block.input(AI), block.input(Ports.RHOB), block.result(), block.size()));
        }

        private static void divide(float[] ai, float[] rhob, float[] vp, int count) {
            for (int i = 0; i < count; i++) {
                vp[i] = ai[i] / rhob[i];
            }
        }
    }
}
