package org.clathra.host.edit;

import java.util.List;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.formats.Curve;

/**
 * An edit whose settings have been read. It is planned as any step is, but {@link LogEdits} applies it to the well's own curves, in their own
 * units, so that every later step finds them as it would in a file.
 */
@FunctionalInterface
interface LogEdit {
    /** The curves that are new, or that take the place of those of their names. */
    List<Curve> apply(EditedLog log, Findings findings);

    static Computation asStep(LogEdit edit) {
        return new Planned(edit);
    }

    /** The form in which a plan holds it. */
    record Planned(LogEdit edit) implements Computation {
        @Override
        public void compute(Block block) {
            throw new InputException("it edits the logs of a well, and cannot run on traces or arrays.");
        }
    }
}
