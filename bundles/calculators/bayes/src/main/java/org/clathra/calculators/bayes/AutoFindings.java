package org.clathra.calculators.bayes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.clathra.api.Block;
import org.clathra.api.DepthUnit;
import org.clathra.api.Findings;
import org.clathra.api.Numbers;
import org.clathra.api.Port;
import org.clathra.api.Unit;
import org.clathra.api.report.Table;
import org.clathra.api.report.Value;
import org.clathra.calculators.common.ArchieConstants;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StabilityMask;
import org.clathra.calculators.common.WeightedConstants;
import org.clathra.physics.Archie;
import org.clathra.physics.SiteCalibration;
import org.clathra.physics.SiteFrame;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.Statistics;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.calibration.EquivalentConstants;
import org.clathra.physics.calibration.WellCalibration;
import org.clathra.physics.calibration.WellEstimates;
import org.clathra.physics.signal.Curves;

/** Says what a well's calibration found, and turns it into the constants that the other calculators take. */
final class AutoFindings {

    private static final Map<SiteCalibration.Doubt, String> DOUBTS = Map.of(
            SiteCalibration.Doubt.LITTLE_WATER,
            "hardly any of it looks water-bearing",
            SiteCalibration.Doubt.FAST_BASELINE,
            "its baseline is faster than loose sediment, from cement or from hydrate throughout, which would then read as none",
            SiteCalibration.Doubt.NO_VELOCITY,
            "without a velocity, fresh water and gas look like hydrate",
            SiteCalibration.Doubt.TWO_SOLUTIONS,
            "a thick stretch may be either hydrate or a firmer, fresher formation, and the intervals do not cover both",
            SiteCalibration.Doubt.LOWER_BEDS,
            "some beds read far below the baselines, and if they alone hold only water, the rest holds hydrate that reads as none");

    private static final Map<SiteCalibration.Doubt, String> LEAN_DOUBTS = Map.of(
            SiteCalibration.Doubt.NO_ANCHOR, "hardly any of the log lies below the stability zone",
            SiteCalibration.Doubt.GAS_BELOW,
                    "Vp drops below the stability zone, and free gas there would raise the resistivity against which it is judged");

    private AutoFindings() {}

    /** Returns the form of Archie's law that turns the baseline into the curve of Rw. */
    static Archie add(
            WellCalibration site, SiteLogs logs, double[] stable, IntPredicate contradicted, Findings findings) {
        warnOfDoubts(site, findings);
        WellEstimates estimates = site.estimate(logs, stable);
        double[] sh =
                Curves.of(logs.size(), i -> logs.isUsable(i) ? estimates.at(i).mean() : Double.NaN);
        // The others take one Rw, so they get that which best gives these saturations.
        Archie archie = new Archie(1, SiteFrame.TEXTBOOK_M, site.saturationExponent());
        // Outside the zone the saturation is 0 whatever the logs read, so ice and cement there would bend the
        // constants.
        double[] inside = Curves.where(
                sh,
                i -> !(stable[i] < StabilityMask.LEAST) && !contradicted.test(i) && !(estimates.lithified(i) > 0.5));
        EquivalentConstants fit =
                new EquivalentConstants(logs, Statistics.of(inside).count() > 0 ? inside : sh);
        double rw = fit.rw(archie);
        findings.add(new Value("rw", rw, Unit.OHM_METRE, "Rw for the other calculators, with a = 1 and m = 2"));
        findings.add(new Value("n", archie.n(), Unit.NONE, "Archie's n"));
        findings.fitted(ArchieConstants.RW, rw);
        findings.fitted(ArchieConstants.A, archie.a());
        findings.fitted(ArchieConstants.M, archie.m());
        findings.fitted(ArchieConstants.N, archie.n());
        if (Statistics.of(logs.vp()).count() > 0) {
            WeightedEquation rock = fit.rock();
            findings.add(new Value("weight", rock.weight(), Unit.NONE, "W of the weighted equation"));
            findings.fitted(WeightedConstants.WEIGHT, rock.weight());
            findings.fitted(WeightedConstants.HYDRATE, rock.hydrateSlowness());
            findings.fitted(WeightedConstants.MATRIX, rock.matrixSlowness());
            if (Statistics.of(logs.vs()).count() > 0) {
                findings.fitted(WeightedConstants.ALPHA, rock.alpha());
                findings.fitted(WeightedConstants.BETA, rock.beta());
            }
        }
        double[] curve = Curves.of(
                logs.size(), i -> archie.waterResistivity(estimates.hostResistivity(i), logs.porosity()[i], 0));
        return new Archie(1 / fit.rwFactor(archie, i -> curve[i]), archie.m(), archie.n());
    }

    static void warnOfDoubts(WellCalibration site, Findings findings) {
        String unsafe = words(site, DOUBTS);
        if (!unsafe.isEmpty()) {
            findings.warn(
                    "The logs cannot calibrate this well safely: " + unsafe
                            + ". Section below the stability zone helps, as do water-bearing, salinity and sh_known in hydrate-auto.");
        }
        String lean = words(site, LEAN_DOUBTS);
        if (!lean.isEmpty()) {
            findings.warn("An even 0.1 or 0.2 of hydrate in the mud could go unseen, as " + lean
                    + ". Depths known to hold only water help: water-bearing in hydrate-auto.");
        }
    }

    private static String words(WellCalibration site, Map<SiteCalibration.Doubt, String> wording) {
        return site.doubts().stream()
                .filter(wording::containsKey)
                .map(wording::get)
                .collect(Collectors.joining("; "));
    }

    static Table table(WellCalibration site, Block log, DepthUnit unit) {
        List<List<String>> rows = new ArrayList<>();
        SiteCalibration.Fitted rw = site.baseline(SiteFrame.RT);
        rows.add(List.of(
                "Rw at " + Numbers.rounded(unit.fromMetres(site.middleDepth()), 3) + " " + unit.unit(),
                Numbers.rounded(Math.exp(rw.value()), 3) + " ohm.m ± " + Numbers.fixed(100 * rw.error(), 0) + " %",
                source(rw)));
        List<Map.Entry<String, Port>> logs = List.of(
                Map.entry("Resistivity", Ports.RT), Map.entry("Vp", HydrateAuto.VP), Map.entry("Vs", HydrateAuto.VS));
        for (int k = 0; k < logs.size(); k++) {
            String name = logs.get(k).getKey();
            if (Statistics.of(log.input(logs.get(k).getValue())).count() == 0) {
                continue;
            }
            if (k != SiteFrame.RT) {
                rows.add(percent(name + " with no hydrate, against the weighted equation", site.baseline(k)));
                rows.add(percent(name + ": hydrate's effect, as a share of that equation's", site.strength(k)));
            }
            rows.add(percent(name + ": change in 100 m", site.gradient(k)));
            if (Statistics.of(log.input(HydrateAuto.GR)).count() > 0) {
                rows.add(percent(name + ": change from sand to clay", site.clayEffect(k)));
            }
            rows.add(List.of(name + ": scatter about its baseline", Numbers.fixed(100 * site.noise(k), 1) + " %", ""));
        }
        return new Table(
                "What was fitted",
                "The errors take the fitted saturations as given, so they are the least possible. ",
                List.of("Quantity", "Value", "Set mainly by"),
                rows);
    }

    private static List<String> percent(String label, SiteCalibration.Fitted fitted) {
        return List.of(
                label,
                Numbers.fixed(100 * fitted.value(), 1) + " ± " + Numbers.fixed(100 * fitted.error(), 1) + " %",
                source(fitted));
    }

    private static String source(SiteCalibration.Fitted fitted) {
        return fitted.error() < Math.sqrt(0.5) * fitted.priorError() ? "the logs" : "the prior";
    }
}
