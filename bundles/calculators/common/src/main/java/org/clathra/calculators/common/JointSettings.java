package org.clathra.calculators.common;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Flag;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.physics.JointInversion;
import org.jspecify.annotations.Nullable;

/** The settings of a joint inversion, and the loop that applies them to a block. */
public record JointSettings(JointLogs logs, JointInversion.Options options) implements Serializable {
    public static final Port VP = Ports.optional(Ports.VP);
    public static final Port VS = Ports.optional(Ports.VS);
    public static final Port RT = Ports.optional(Ports.RT);

    public static final Parameter<JointLogs> USE = Parameter.text(
                    "use",
                    Unit.NONE,
                    "any of p, s, r, as psr",
                    JointLogs::parse,
                    "The logs to invert: p for Vp, s for Vs, r for resistivity")
            .otherwise("the logs that the data have");
    public static final Parameter<JointInversion.Method> METHOD = Parameter.choice(
                    "method", JointInversion.Method.class, "How the logs are combined")
            .otherwise("mji with resistivity and a velocity, else fixed-rw");
    public static final Parameter<Double> GAMMA = Parameter.number(
                    "gamma", Unit.NONE, Bounds.inclusive(0, 1e9), "Coupling in mji: 0 is oji; more favours resistivity")
            .byDefault(1);
    public static final Parameter<Integer> STEPS = Parameter.integer(
                    "steps", 0, 1000, "Steps that mji takes; with many it drifts to the oji answer")
            .byDefault(5)
            .advanced();

    public static final List<Parameter<?>> PARAMETERS = Stream.of(
                    List.<Parameter<?>>of(METHOD, USE, GAMMA, STEPS), ArchieConstants.ALL, WeightedConstants.ALL)
            .flatMap(List::stream)
            .toList();

    /** The curves that an inversion fills. */
    public record Result(double[] saturation, double[] rw, double[] misfit) {}

    public static JointSettings read(Setup setup) {
        JointLogs logs = chooseLogs(setup);
        JointInversion.Method method =
                setup.find(METHOD).orElse(logs.coupled() ? JointInversion.Method.MJI : JointInversion.Method.FIXED_RW);
        if (solvesRw(method) && !logs.coupled()) {
            setup.warn("method=" + Parameter.spell(method) + " needs resistivity and a velocity, but use=" + logs
                    + ". Rw stays fixed, as in method=fixed-rw.");
            method = JointInversion.Method.FIXED_RW;
        }
        if (!setup.isSet(METHOD) || !setup.isSet(USE)) {
            setup.note("Inverting with method=" + Parameter.spell(method) + ", use=" + logs + ".");
        }
        List<Parameter<?>> site = new ArrayList<>(logs.r() ? BorrowedConstants.archie(setup) : List.of());
        if (logs.acoustic()) {
            site.addAll(List.of(WeightedConstants.WEIGHT, WeightedConstants.MATRIX));
        }
        if (logs.s()) {
            site.add(WeightedConstants.ALPHA);
        }
        BorrowedConstants.note(setup, site);
        return new JointSettings(
                logs,
                new JointInversion.Options(
                        WeightedConstants.read(setup),
                        ArchieConstants.read(setup),
                        method,
                        setup.get(GAMMA),
                        setup.get(STEPS)));
    }

    private static JointLogs chooseLogs(Setup setup) {
        Optional<JointLogs> chosen = setup.find(USE);
        if (chosen.isEmpty()) {
            JointLogs found = new JointLogs(setup.has(VP), setup.has(VS), setup.has(RT));
            if (found.count() == 0) {
                setup.require(VP, "want of vs or rt");
            }
            return found;
        }
        JointLogs logs = chosen.get();
        use(setup, VP, logs.p(), logs);
        use(setup, VS, logs.s(), logs);
        use(setup, RT, logs.r(), logs);
        return logs;
    }

    private static void use(Setup setup, Port port, boolean used, JointLogs logs) {
        if (!used) {
            setup.ignore(port);
        } else if (!setup.has(port)) {
            setup.require(port, "use=" + logs);
        }
    }

    private static boolean solvesRw(JointInversion.Method method) {
        return method == JointInversion.Method.MJI || method == JointInversion.Method.OJI;
    }

    public boolean solvesRw() {
        return solvesRw(options.method());
    }

    public JointSettings with(JointLogs otherLogs, JointInversion.Method method, double gamma) {
        return new JointSettings(otherLogs, options.with(method, gamma));
    }

    /** Inverts into fresh arrays and flags nothing: for comparisons and fits. */
    public Result invert(Block block) {
        Result result = new Result(new double[block.size()], new double[block.size()], new double[block.size()]);
        invert(block, result, (flag, sample) -> {});
        return result;
    }

    /** Inverts each sample from those of the logs in use that it has. */
    public void invert(Block block, Result result, ObjIntConsumer<Flag> flags) {
        JointInversion inversion = new JointInversion(options);
        double[] phi = block.input(Ports.PHI);
        double[] vp = block.input(VP);
        double[] vs = block.input(VS);
        double[] rt = block.input(RT);
        double[] rw = block.input(ArchieConstants.RW_CURVE);
        for (int i = 0; i < phi.length; i++) {
            Flag flag = solve(inversion, vp[i], vs[i], rt[i], phi[i], rw[i]);
            result.saturation()[i] = inversion.saturation();
            result.rw()[i] = inversion.rw();
            result.misfit()[i] = inversion.misfit();
            if (flag != null) {
                flags.accept(flag, i);
            }
        }
    }

    /** Solves one sample, and returns any reason to doubt it. */
    @Nullable
    Flag solve(JointInversion inversion, double vp, double vs, double rt, double phi, double rw) {
        double sp = logs.p() ? PortCurves.METRES_PER_KM / vp : Double.NaN;
        double ss = logs.s() ? PortCurves.METRES_PER_KM / vs : Double.NaN;
        // Without Rw a resistivity says nothing.
        double resistivity = logs.r() && !Double.isNaN(rw) ? rt : Double.NaN;
        // Such a Vs means a negative bulk modulus, and there is no telling which of the two logs is wrong.
        boolean impossible = 3 * ss * ss <= 4 * sp * sp;
        inversion.solve(impossible ? Double.NaN : phi, sp, ss, resistivity, rw);
        boolean partial = !Double.isNaN(inversion.saturation())
                && present(sp) + present(ss) + present(resistivity) < logs.count();
        return impossible ? Flag.UNPHYSICAL_INPUT : partial ? Flag.PARTIAL_INPUT : null;
    }

    private static int present(double value) {
        return Double.isNaN(value) ? 0 : 1;
    }
}
