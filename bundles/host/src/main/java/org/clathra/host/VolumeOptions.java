package org.clathra.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Remedy;
import org.clathra.formats.SegyOptions;
import org.clathra.host.job.UserValue;
import org.clathra.host.plan.Context;
import org.clathra.host.surface.SurfaceFill;
import org.clathra.host.tie.WellSetup;
import org.clathra.host.tie.WellTable;
import org.clathra.host.volume.VolumeSetup;

/**
 * How a run reads its volumes.
 *
 * @param domain the user's word on what the samples measure; empty to take the files', or else time
 */
public record VolumeOptions(SegyOptions reading, Optional<Domain> domain, Guides guides) {
    public static final VolumeOptions DETECT = new VolumeOptions(SegyOptions.DETECT, Optional.empty(), Guides.NONE);

    VolumeOptions withWell(Well well) {
        return new VolumeOptions(
                reading,
                domain,
                new Guides(
                        guides.top(),
                        guides.base(),
                        guides.seafloor(),
                        guides.sedimentVelocity(),
                        Optional.of(well),
                        guides.tie()));
    }

    VolumeSetup inside(Job job, Context context) {
        VolumeSetup setup = new VolumeSetup(
                reading,
                job.readings(),
                domain,
                guides.top().map(UserValue::of),
                guides.base().map(UserValue::of),
                guides.seafloor().map(UserValue::of),
                guides.sedimentVelocity(),
                job.fill().orElse(SurfaceFill.USUAL_WIDEST),
                guides.well().stream().map(well -> alone(well, guides.tie())).toList(),
                List.of());
        return job.wells().map(table -> withWells(setup, table, context)).orElse(setup);
    }

    private VolumeSetup withWells(VolumeSetup setup, Path file, Context context) {
        Guides.Tie tie = guides.tie();
        if (guides.well().isPresent()) {
            throw new InputException(Message.of(
                    "a well is given beside the table of wells. Add it to " + file + ", or remove ",
                    Remedy.of(Remedy.Kind.WELLS),
                    "."));
        }
        Map<Remedy.Kind, Boolean> ofOneWell = new TreeMap<>(Map.of(
                Remedy.Kind.WELL_AT,
                !tie.place().isEmpty(),
                Remedy.Kind.DATUM,
                !tie.datum().isEmpty(),
                Remedy.Kind.CHECKSHOT,
                tie.checkshots().isPresent(),
                Remedy.Kind.WELL_SHIFT,
                tie.shift() != 0));
        ofOneWell.forEach((kind, given) -> {
            if (given) {
                throw new InputException(Message.of(
                        Remedy.of(kind),
                        " is for a single well. With a table of wells, give each its own in " + file + "."));
            }
        });
        WellTable table = WellTable.read(file, UserValue.of(tie.hangFrom()), tie.smoothing(), context);
        return setup.withWells(table.wells(), table.unread());
    }

    /** A well that is given by itself. */
    static WellSetup alone(Well well, Guides.Tie tie) {
        if (!well.isInSurvey() && !tie.place().isEmpty()) {
            throw new InputException(Message.of(
                    "the well lies outside the survey, and so has no place in it. Remove ",
                    Remedy.of(Remedy.Kind.WELL_AT),
                    "."));
        }
        return new WellSetup(
                "",
                well.log(),
                tie.place(),
                well.isInSurvey(),
                tie.datum(),
                tie.checkshots().map(file -> UserValue.of(file.toString())),
                tie.shift(),
                UserValue.of(tie.hangFrom()),
                tie.smoothing(),
                Map.of());
    }
}
