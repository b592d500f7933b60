package org.clathra.host.stage;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.survey.SurveyWell;
import org.clathra.formats.Volume;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.MissingInput;
import org.clathra.host.tie.WellMessages;
import org.clathra.host.tie.WellSetup;
import org.clathra.host.volume.VolumeSetup;
import org.jspecify.annotations.Nullable;

/**
 * A run that starts again when it learns that it must: with every trace header read, once the lines prove irregular, and without
 * a well that proves of no use.
 */
public final class OpenRun implements AutoCloseable {
    private final Context context;
    private final Learnt sent;
    private VolumeSetup setup;
    private boolean thorough;
    private @Nullable VolumeRun run;

    /** The wells that were left out, and of which the user has not yet been told. */
    private final Map<WellSetup, InputException> untold = new LinkedHashMap<>();

    /** Opens it. It is thorough if every trace header must be read first. */
    public OpenRun(Context context, VolumeSetup setup, Learnt sent, boolean thorough) {
        this.context = context;
        this.setup = setup;
        this.sent = sent;
        this.thorough = thorough;
        attempt(opened -> opened);
    }

    /** The run as it now stands. */
    public VolumeRun run() {
        if (run == null) {
            run = VolumeRun.open(context, setup, !thorough, sent);
        }
        return run;
    }

    public VolumeSetup setup() {
        return setup;
    }

    public boolean isThorough() {
        return thorough;
    }

    public void readEveryHeader() {
        if (!thorough) {
            thorough = true;
            close();
        }
    }

    /** Does some work, from its start again each time that the run starts again. */
    public <T> T attempt(Function<VolumeRun, T> work) {
        while (true) {
            try {
                T result = work.apply(run());
                tellOfWells("");
                return result;
            } catch (Volume.Irregular e) {
                if (thorough) {
                    throw e;
                }
                readEveryHeader();
            } catch (InputException e) {
                leaveOutWell(e);
            }
        }
    }

    /** Throws unless a well may be at fault, and there is another. An input that the plan lacks may be a log that the guide lacks. */
    private void leaveOutWell(InputException fault) {
        Optional<WellSetup> blamed = Stream.<Throwable>iterate(fault, Objects::nonNull, cause -> cause.getCause())
                .filter(SurveyWell.Unusable.class::isInstance)
                .map(cause -> ((SurveyWell.Unusable) cause).well())
                .flatMap(name ->
                        setup.wells().stream().filter(well -> well.title().equals(name)))
                .findFirst();
        Optional<WellSetup> suspect =
                blamed.or(() -> setup.wells().stream().findFirst().filter(guide -> fault instanceof MissingInput));
        if (suspect.isEmpty() || setup.wells().size() == 1) {
            tellOfWells(blamed.isPresent() ? "" : String.valueOf(fault.getMessage()));
            throw blamed.map(well -> new WellMessages(well.name(), context.messages()).refusal(fault))
                    .orElse(fault);
        }
        untold.put(suspect.get(), fault);
        setup = setup.without(suspect.get());
        close();
    }

    /** A fault that outlasts a well was not that well's. */
    private void tellOfWells(String lasting) {
        untold.forEach((well, fault) -> {
            if (!lasting.equals(fault.getMessage())) {
                new WellMessages(well.name(), context.messages()).leftOut(fault);
            }
        });
        untold.clear();
    }

    @Override
    public void close() {
        if (run != null) {
            run.close();
            run = null;
        }
    }
}
