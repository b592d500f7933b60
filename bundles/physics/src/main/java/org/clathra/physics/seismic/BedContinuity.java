package org.clathra.physics.seismic;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.clathra.physics.tie.StackSpectrum;
import org.jspecify.annotations.Nullable;

/** What following the beds across a survey has shown, in a form that any trace can look up. */
public final class BedContinuity implements Serializable {
    /** Where beds were not followed, each trace is judged by itself. */
    static final BedContinuity NONE = new BedContinuity(null, new float[0][], 0, new Shares(0, 0, 0));

    private static final long serialVersionUID = 1;

    /** A bed at a node is kept as so many numbers, in this order. The top and the base are samples, and the dips samples for each node. */
    private static final int FIELDS = 7;

    private static final int TOP = 0;
    private static final int BASE = 1;
    private static final int ROW_DIP = 2;
    private static final int COLUMN_DIP = 3;
    private static final int ALONG = 4;
    private static final int FAVOUR = 5;
    private static final int TRUST = 6;

    /** In periods of the stack: a trace's bed is the node's if it lies so near to where the dip puts that. */
    private static final double NEAR = 0.15;

    /** The mean along a bed moves one trace's hardness by no more than this factor, so that a bed keeps its edges. */
    private static final double MOST_EVENED = 1.3;

    private final @Nullable TraceLattice lattice;
    private final float[][] beds;
    private final double near;
    private final Shares shares;

    /**
     * How the beds in the zone that are hard enough for hydrate behave, as counts of their picks.
     *
     * @param sand those that end at the base of stability, or hold hydrate in a well
     * @param rock those that stay hard under that base, or are barren in a well
     * @param unproven those that do neither within the survey
     */
    public record Shares(int sand, int rock, int unproven) implements Serializable {}

    /**
     * A trace's beds, seen with the rest of the survey.
     *
     * @param overThreshold each sample's hardness over the threshold for hydrate
     * @param doubt the chance, from how its bed behaves elsewhere, that it is another rock
     */
    record Judged(double[] overThreshold, double[] doubt) {}

    private BedContinuity(@Nullable TraceLattice lattice, float[][] beds, double near, Shares shares) {
        this.lattice = lattice;
        this.beds = beds;
        this.near = near;
        this.shares = shares;
    }

    /** The anomalies are what the stack gives at each well. */
    static BedContinuity of(
            TraceLattice lattice,
            List<List<BedPick>> picks,
            List<CalibrationWell> wells,
            List<double[]> anomalies,
            StackSpectrum stack) {
        BedEvidence.Drilled drilled = new BedEvidence.Drilled(new ArrayList<>(), new LinkedHashMap<>());
        for (int k = 0; k < wells.size(); k++) {
            CalibrationWell well = wells.get(k);
            if (well.inSurvey() && !well.tie().isPoor()) {
                addDrilled(
                        well,
                        anomalies.get(k),
                        picks.get(lattice.nearest(well.trace().place())),
                        stack,
                        drilled);
            }
        }
        BedEvidence evidence = new BedEvidence(picks, drilled, lattice.spacing(), stack);
        List<BedPick> hard = picks.stream()
                .flatMap(List::stream)
                .filter(pick -> pick.overThreshold >= 1 && !(pick.underBase > 0))
                .toList();
        int sand = (int) hard.stream().filter(evidence::isSand).count();
        int rock = (int) hard.stream().filter(evidence::isRock).count();
        return new BedContinuity(
                lattice,
                picks.stream().map(node -> packed(node, evidence)).toArray(float[][]::new),
                Math.max(1, NEAR * stack.period() / stack.interval()),
                new Shares(sand, rock, hard.size() - sand - rock));
    }

    /** The picks are those of the node nearest to the well. A bed there is barren only if the logs show no rich hydrate for a period around it. */
    private static void addDrilled(
            CalibrationWell well,
            double[] anomaly,
            List<BedPick> picks,
            StackSpectrum stack,
            BedEvidence.Drilled drilled) {
        double[] hardness = HydrateOdds.hardness(anomaly, stack.interval());
        double[] rich = well.hydrate().rich();
        double period = stack.period() / stack.interval();
        for (BedPick pick : picks) {
            DoubleFunction<IntStream> within =
                    reach -> IntStream.range(0, rich.length).filter(i -> pick.distanceTo(i) <= reach);
            if (within.apply(period / 4).anyMatch(i -> rich[i] >= WellHydrate.RICH)) {
                drilled.rich().add(pick);
            } else if (within.apply(period)
                    .allMatch(i -> rich[i] == 0 && !(well.hydrate().lean()[i] > WellHydrate.RICH / 2))) {
                drilled.barren()
                        .put(
                                pick,
                                within.apply(period / 4)
                                        .mapToDouble(i -> hardness[i])
                                        .max()
                                        .orElse(0));
            }
        }
    }

    private static float[] packed(List<BedPick> picks, BedEvidence evidence) {
        float[] packed = new float[FIELDS * picks.size()];
        for (int k = 0; k < picks.size(); k++) {
            BedPick pick = picks.get(k);
            int at = FIELDS * k;
            packed[at + TOP] = pick.sample - pick.up;
            packed[at + BASE] = pick.sample + pick.down;
            packed[at + ROW_DIP] = Double.isNaN(pick.dip[0]) ? 0 : (float) pick.dip[0];
            packed[at + COLUMN_DIP] = Double.isNaN(pick.dip[1]) ? 0 : (float) pick.dip[1];
            packed[at + ALONG] = (float) BedEvidence.along(pick);
            packed[at + FAVOUR] = (float) evidence.favour(pick);
            packed[at + TRUST] = (float) evidence.trust(pick);
        }
        return packed;
    }

    /** Empty if beds were not followed. */
    public Optional<Shares> shares() {
        return Optional.of(shares).filter(counted -> lattice != null);
    }

    /** Weighs each bed of a trace with the same bed at the nearest node. The ratios are the trace's own, from {@link HydrateOdds#overThreshold}. */
    Judged judge(StackTrace.Place place, double[] ratios) {
        Judged judged = new Judged(ratios.clone(), new double[ratios.length]);
        TraceLattice nodes = lattice;
        if (nodes == null || place.row() < 0) {
            return judged;
        }
        float[] node = beds[nodes.nearest(place)];
        double rows = nodes.rows().place(place.row()) - nodes.rows().nearest(place.row());
        double columns = nodes.columns().place(place.column()) - nodes.columns().nearest(place.column());
        for (int at = 0; at < node.length; at += FIELDS) {
            double drop = rows * node[at + ROW_DIP] + columns * node[at + COLUMN_DIP];
            int from = (int) Math.max(0, Math.round(node[at + TOP] + drop - near));
            int to = (int) Math.min(ratios.length, Math.round(node[at + BASE] + drop + near) + 1);
            double own = 0;
            for (int i = from; i < to; i++) {
                own = Math.max(own, ratios[i]);
            }
            double evened = Math.max(1 / MOST_EVENED, Math.min(MOST_EVENED, Math.sqrt(node[at + ALONG] / own)));
            for (int i = from; i < to; i++) {
                judged.overThreshold[i] = ratios[i] * evened * node[at + FAVOUR];
                judged.doubt[i] = 1 - node[at + TRUST];
            }
        }
        return judged;
    }
}
