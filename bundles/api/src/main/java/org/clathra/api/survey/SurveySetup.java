package org.clathra.api.survey;

import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Setup;

/** How a step says what it needs of a survey, beyond the one trace that its reach gives it. */
public interface SurveySetup extends Setup {
    /** Every setup that Clathra's host gives is one. */
    static SurveySetup of(Setup setup) {
        return (SurveySetup) setup;
    }

    /** Asks for these ports in the traces around each block or tile. A step that makes surfaces gets all its ports. */
    void needWindow(Margin margin, Port... ports);

    /** Promises that only the fit reads these ports, so that the host need not fill them on every trace. A required one must {@link #allowGaps allow gaps}. */
    void readOnlyInFit(Port... ports);

    /** Says that the computation is a {@link SurfaceComputation}, and which of its outputs it fills in this run. It then makes no volume. */
    void makeSurfaces(Output... surfaces);

    /**
     * Says that no value of its surfaces is known until every tile is done and the surfaces are finished. The step then has a stage of
     * its own. Without this each tile is one trace, which is computed when it is first needed.
     */
    void needWholeSurfaces();
}
