package org.clathra.calculators.impedance;

import java.util.Optional;
import org.clathra.api.Setup;
import org.clathra.calculators.common.Methane;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.StatedSite;
import org.clathra.physics.Line;
import org.clathra.physics.calibration.MethaneSupply;
import org.clathra.physics.calibration.ToolResolution;
import org.clathra.physics.calibration.WellPriors;
import org.clathra.physics.signal.Curves;

/**
 * What the user has said of the site, as hydrate-seismic needs it.
 *
 * @param marine the site, if it was stated and lies under the sea
 * @param baseInWell in m: the base of stability in a well outside the survey; NaN if it is not given
 * @param zoneFollowsWell whether the stability zone comes from the well's depths, and so moves with the tie
 */
record SiteKnowledge(
        Optional<StatedSite> marine,
        MethaneSupply methane,
        double baseInWell,
        boolean zoneFollowsWell,
        boolean porosityIsGiven) {
    private static final double ARCHIE_N = 2;

    static SiteKnowledge read(Setup setup) {
        return new SiteKnowledge(
                StatedSite.of(setup).filter(StatedSite::isMarine),
                Methane.known(setup, setup.isSet(HydrateSeismic.BSR) || StatedSite.endsAtBsr(setup)),
                setup.find(HydrateSeismic.BSR).orElse(Double.NaN),
                !setup.isBound(HydrateSeismic.STABLE),
                setup.isBound(Ports.PHI));
    }

    /** Those that hydrate-auto takes by default, for a well with these depths in m. */
    WellPriors priors(double[] depth) {
        return new WellPriors(
                ARCHIE_N,
                marine.map(site -> Line.fit(depth, Curves.map(depth, at -> Math.log(site.rw(at)))))
                        .filter(line -> !Double.isNaN(line.intercept())),
                true,
                methane,
                ToolResolution.USUAL);
    }
}
