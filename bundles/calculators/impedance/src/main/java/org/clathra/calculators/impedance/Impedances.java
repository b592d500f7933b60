package org.clathra.calculators.impedance;

import java.util.List;
import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Calculator;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.Flag;
import org.clathra.api.FloatBlock;
import org.clathra.api.FloatKernel;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Quantity;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.calculators.common.Panels;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.ElasticImpedance;
import org.clathra.physics.rock.ImpedanceKernel;
import org.osgi.service.component.annotations.Component;

/** Elastic and acoustic impedance from velocities and density. */
@Component
public final class Impedances implements Calculator {
    private static final Output EI = Output.of("ei", Quantity.ELASTIC_IMPEDANCE, "Elastic impedance");
    private static final Output AI = Output.of("ai", Quantity.ACOUSTIC_IMPEDANCE, "Acoustic impedance");

    private static final Description DESCRIPTION = Description.of("elastic-impedance", "Elastic impedance")
            .menu("Impedance")
            .help("Connolly's elastic impedance, normalised by Whitcombe's references. The angle, k and references are "
                    + "stored with the output in LAS and SEG-Y, and vs-from-ei reads them back.")
            .ports(Ports.VP, Ports.VS, Ports.RHOB)
            .parameters(Convention.ANGLE, Convention.K, Convention.VP0, Convention.VS0, Convention.RHO0)
            .outputs(EI, AI)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Computation prepare(Setup setup) {
        Convention convention = Convention.given(setup);
        setup.tag(EI, convention.tags());
        return new Forward(convention, convention.physics());
    }

    private record Forward(Convention convention, ElasticImpedance physics) implements Computation {
        @Override
        public void compute(Block block) {
            double[] vp = block.input(Ports.VP);
            double[] vs = block.input(Ports.VS);
            double[] rhob = block.input(Ports.RHOB);
            double[] ei = block.output(EI);
            double[] ai = block.output(AI);
            for (int i = 0; i < ei.length; i++) {
                if (vs[i] >= vp[i]) {
                    block.flag(i, Flag.UNPHYSICAL_INPUT);
                } else {
                    ei[i] = physics.of(vp[i], vs[i], rhob[i], convention.kAt(vp[i], vs[i]));
                    ai[i] = vp[i] * rhob[i];
                }
            }
        }

        @Override
        public Optional<FloatKernel> floatKernel(int capacity) {
            ImpedanceKernel kernel = convention.kernel(capacity);
            return Optional.of(new FloatKernel() {
                @Override
                public void compute(FloatBlock block) {
                    float[] vp = block.input(Ports.VP);
                    float[] vs = block.input(Ports.VS);
                    float[] rhob = block.input(Ports.RHOB);
                    float[] ai = block.output(AI);
                    kernel.compute(vp, vs, rhob, block.result(), block.size());
                    for (int i = 0; block.wants(AI) && i < block.size(); i++) {
                        ai[i] = vs[i] >= vp[i] ? Float.NaN : vp[i] * rhob[i];
                    }
                    for (int i = 0; i < block.size(); i++) {
                        if (vs[i] >= vp[i]) {
                            block.result()[i] = Float.NaN;
                            block.flag(i, Flag.UNPHYSICAL_INPUT);
                        }
                    }
                }

                @Override
                public boolean gives(Output other) {
                    return other.equals(AI);
                }
            });
        }

        @Override
        public void illustrate(Block log, Findings findings) {
            findings.add(Figure.tracks(
                    "Logs and impedances",
                    "Elastic impedance at " + Numbers.exact(convention.angle()) + " degrees.",
                    List.of(
                            Panels.input(log, Ports.VP),
                            Panels.input(log, Ports.VS),
                            Panels.input(log, Ports.RHOB),
                            Panel.track(
                                    Scale.linear("Impedance", Unit.IMPEDANCE),
                                    Series.line("Acoustic", Series.Tone.WATER, log.output(AI), log.axis()),
                                    Series.line("Elastic", Series.Tone.MODELLED, log.output(EI), log.axis())))));
        }
    }
}
