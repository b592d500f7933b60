package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.clathra.physics.Bgtl;
import org.clathra.physics.Elastic;
import org.clathra.physics.GrainPack;
import org.clathra.physics.RockModel;
import org.clathra.physics.Sediment;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;

/**
 * By how much hydrate raises ln(impedance), at each sample of a well: the mean of some rock models, times a strength.
 *
 * @param rises by sample, at evenly spaced saturations from 0
 * @param error the relative standard error of a saturation that follows from it
 */
public record HydrateResponse(double[][] rises, double strength, double error) implements Serializable {

    /** Hydrate that fills pores, bears load, or does something between: Helgerud and others (1999), Lee (2002), Lee and others (1996). */
    public static final List<RockModel> USUAL_MODELS = List.of(
            WeightedEquation.MALLIK,
            new GrainPack(Sediment.TYPICAL, true),
            new GrainPack(Sediment.TYPICAL, false),
            new Bgtl(Sediment.TYPICAL));

    /** So far a site's rock may lie from the models, in the logarithm of the strength. */
    private static final double MODEL_ERROR = 0.2;

    /** Of a saturation from resistivity, as Archie's n lies between about 1.7 and 2.5. */
    private static final double ARCHIE_ERROR = 0.09;

    private static final int STEPS = 19;
    private static final double STEP = 0.05;

    /** No saturation exceeds this. */
    public static final double MOST = STEPS * STEP;

    /** In ms: so much of a log counts as one reading. */
    private static final double BED = 10;

    /** Before any calibration. The pressure is in MPa. */
    public static HydrateResponse of(List<RockModel> models, double[] porosity, double[] clay, double[] pressure) {
        double[][] rises = new double[porosity.length][STEPS + 1];
        Elastic rock = new Elastic();
        for (int i = 0; i < rises.length; i++) {
            for (RockModel model : models) {
                double wet = 0;
                for (int step = 0; step <= STEPS; step++) {
                    model.evaluate(porosity[i], step * STEP, clay[i], pressure[i], rock);
                    double impedance = Math.log(rock.vp() * rock.density());
                    wet = step == 0 ? impedance : wet;
                    rises[i][step] += (impedance - wet) / models.size();
                }
            }
        }
        return new HydrateResponse(rises, 1, MODEL_ERROR);
    }

    /** The strength at which the wells' impedance holds as much rich hydrate as their saturation logs, weighed against the models' own. */
    HydrateResponse calibratedAt(List<CalibrationWell> wells) {
        List<Reading> readings = wells.stream()
                .flatMap(well -> IntStream.range(0, rises.length)
                        .filter(i -> well.background().saturation()[i] > 0 && !Double.isNaN(rises[well.row(i)][1]))
                        .mapToObj(i -> new Reading(
                                well.row(i),
                                well.background().anomaly()[i],
                                well.background().saturation()[i])))
                .toList();
        double logged = readings.stream().mapToDouble(Reading::saturation).sum();
        double anomaly =
                readings.stream().mapToDouble(Reading::anomaly).average().orElse(0);
        if (!(anomaly > 0)) {
            return this;
        }
        double found = 1;
        for (int round = 0; round < 30; round++) {
            HydrateResponse trial = new HydrateResponse(rises, found, error);
            double modelled = readings.stream()
                    .mapToDouble(one -> trial.saturation(one.row(), one.anomaly()))
                    .sum();
            found = Math.max(0.2, Math.min(3, found * modelled / logged));
        }
        // Bedding hides in the anomaly, and the trend that it is measured from is no surer than a third of that.
        WellBackground first = wells.get(0).background();
        double bedding = Statistics.rootMeanSquare(first.bedding());
        double variance = ARCHIE_ERROR * ARCHIE_ERROR
                + Math.pow(bedding / anomaly, 2) * (0.1 + BED / (BED + readings.size() * first.interval()));
        double share = error * error / (error * error + variance);
        return new HydrateResponse(rises, Math.pow(found, share), Math.sqrt(share * variance));
    }

    /** One sample of a rich bed in a well. */
    private record Reading(int row, double anomaly, double saturation) {}

    /** NaN where the models have no value. */
    public double saturation(int sample, double anomaly) {
        double[] rise = rises[sample];
        double wanted = anomaly / strength;
        if (!(wanted > 0) || Double.isNaN(rise[1])) {
            return wanted > 0 ? Double.NaN : 0;
        }
        int above = 1;
        while (above < STEPS && rise[above] < wanted) {
            above++;
        }
        return STEP * (above - 1 + Math.min(1, (wanted - rise[above - 1]) / (rise[above] - rise[above - 1])));
    }

    /** The inverse of {@link #saturation}. */
    public double anomaly(int sample, double saturation) {
        int below = (int) Math.min(STEPS - 1, saturation / STEP);
        return strength
                * (rises[sample][below]
                        + (saturation / STEP - below) * (rises[sample][below + 1] - rises[sample][below]));
    }
}
