package org.clathra.calculators.sonic;

import java.io.Serializable;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.Archie;
import org.clathra.physics.PowerLaw;
import org.clathra.physics.SonicFromResistivity;
import org.clathra.physics.signal.Curves;

/**
 * The ways to a slowness from resistivity, with their constants.
 *
 * @param curve that of least squares, or Kim's; NaN until fitted
 */
record SonicModel(SonicFromResistivity sonic, Archie archie, PowerLaw curve) implements Serializable {
    enum Method {
        MTAE1,
        MTAE2,
        MTAE1_SH,
        MTAE2_SH,
        WEIGHTED_EQUATION,
        LEAST_SQUARES,
        FAUST,
        KIM;

        boolean needsPorosity() {
            return this == MTAE1_SH || this == MTAE2_SH || this == WEIGHTED_EQUATION;
        }

        boolean usesArchie() {
            return this != LEAST_SQUARES && this != FAUST && this != KIM;
        }
    }

    static final Port PHI = Ports.optional(Ports.PHI);
    static final Port VP =
            Port.optional("vp", Quantity.P_VELOCITY, "A measured sonic: to compare with, to fit to, or to fill");
    static final Port DEPTH = Ports.optional(Ports.DEPTH);

    /** Fills an array with Vp in m/s. */
    double[] predict(Method method, Block block, double[] vp) {
        double[] rt = block.input(Ports.RT);
        double[] phi = block.input(PHI);
        double[] rw = block.input(ArchieConstants.RW_CURVE);
        double[] depth = block.input(DEPTH);
        for (int i = 0; i < vp.length; i++) {
            vp[i] = PortCurves.METRES_PER_KM / slowness(method, rt[i], phi[i], rw[i], depth[i]);
        }
        return vp;
    }

    private double slowness(Method method, double rt, double phi, double rw, double depth) {
        return switch (method) {
            case MTAE1 -> sonic.mtae1(waterFilled(rt, rw), 0);
            case MTAE2 -> sonic.mtae2(waterFilled(rt, rw), 0);
            case MTAE1_SH -> sonic.mtae1(phi, archie.saturation(rt, phi, rw));
            case MTAE2_SH -> sonic.mtae2(phi, archie.saturation(rt, phi, rw));
            case WEIGHTED_EQUATION -> sonic.rock().pSlowness(phi, archie.saturation(rt, phi, rw));
            case LEAST_SQUARES, KIM -> curve.at(rt);
            case FAUST -> SonicFromResistivity.faust(depth, rt);
        };
    }

    /** A sediment cannot conduct better than its own water. */
    private double waterFilled(double rt, double rw) {
        double porosity = archie.waterFilledPorosity(rt, rw);
        return porosity <= 1 ? porosity : Double.NaN;
    }

    /** The relative error that this error in the unconsolidation constant causes; NaN for a method that has none. */
    double error(Method method, double constantError, double vp) {
        return switch (method) {
            case MTAE1, MTAE1_SH -> Double.isNaN(vp) ? Double.NaN : sonic.mtae1Error(constantError);
            case MTAE2, MTAE2_SH -> sonic.mtae2Error(constantError, PortCurves.METRES_PER_KM / vp);
            case WEIGHTED_EQUATION, LEAST_SQUARES, FAUST, KIM -> Double.NaN;
        };
    }

    /** With the curve of least squares, or Kim's, fitted to a measured sonic; empty if the samples give none. */
    Optional<SonicModel> fitted(Method method, double[] rt, double[] vp) {
        if (method == Method.KIM) {
            return KimPoints.typical(rt, vp).map(found -> new SonicModel(sonic, archie, found));
        }
        long distinct = IntStream.range(0, rt.length)
                .filter(i -> !Double.isNaN(rt[i] + vp[i]))
                .mapToDouble(i -> rt[i])
                .distinct()
                .limit(4)
                .count();
        return distinct < 4
                ? Optional.empty()
                : Optional.of(new SonicModel(
                        sonic, archie, PowerLaw.fit(rt, Curves.map(vp, v -> PortCurves.METRES_PER_KM / v))));
    }
}
