package org.clathra.calculators.impedance;

import java.io.Serializable;
import java.util.Optional;
import org.clathra.api.Block;
import org.clathra.api.Port;
import org.clathra.api.survey.SurveyBlock;
import org.clathra.api.survey.Window;
import org.clathra.calculators.common.Ports;
import org.clathra.physics.seismic.StackTrace;
import org.jspecify.annotations.Nullable;

/**
 * Which of its ports hydrate-seismic reads on each trace.
 *
 * @param slow the one that gives the low frequencies, if any
 * @param porosityIsGiven whether the user bound the porosity; else the wells' is blended
 */
record TracePorts(@Nullable Port slow, boolean porosityIsGiven) implements Serializable {
    Optional<Port> cube() {
        return Optional.ofNullable(slow);
    }

    /** A block's inputs as the physics takes them. */
    StackTrace trace(Block block) {
        Window window = SurveyBlock.of(block).window();
        return new StackTrace(
                window.trace(0, 0)
                        .map(own -> new StackTrace.Place(
                                own.position().x(), own.position().y(), window.firstRow(), window.firstColumn()))
                        .orElse(StackTrace.Place.NOWHERE),
                block.input(TieSettings.STACK),
                () -> TieSettings.neighbours(block),
                block.input(TieSettings.BELOW_SEAFLOOR),
                block.input(Ports.DEPTH),
                block.input(HydrateSeismic.STABLE),
                porosityIsGiven ? block.input(Ports.PHI) : new double[0],
                cube().map(block::input).orElse(new double[0]));
    }
}
