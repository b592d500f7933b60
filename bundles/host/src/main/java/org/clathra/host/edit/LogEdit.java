package org.clathra.host.edit;
import org.clathra.api.Findings;
import java.util.List;
import org.clathra.api.Computation;
import org.clathra.formats.Curve;
import org.clathra.api.Block;
import org.clathra.api.InputException;

/**
 * An edit whose settings have been read. It is planned as any step is, but {@link LogEdits} applies it to the well's own curves, in their own
 * units, so that every later step finds them as it would in a file.
 */
@FunctionalInterface
interface LogEdit extends Computation {
    /** The curves that are new, or that take the place of those of their names. */
    List<Curve> apply(EditedLog log, Findings findings);

    @Override
    default void compute(Block block) {
        throw new InputException("it edits the logs of a well, and cannot run on traces or arrays.");
    }
}
