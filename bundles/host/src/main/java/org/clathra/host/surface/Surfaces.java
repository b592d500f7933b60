package org.clathra.host.surface;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Remedy;
import org.clathra.api.survey.Surface;
import org.clathra.formats.InputFiles;
import org.clathra.formats.Volume;
import org.clathra.formats.data.HorizonFile;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.clathra.host.plan.Context;
import org.clathra.host.survey.TraceMap;
import org.jspecify.annotations.Nullable;

/** Finds the surfaces that a run names: a number, a horizon's file, "seafloor" or STEP.OUTPUT, with any offset. Values are in ms or m. */
public final class Surfaces {
    private static final String SEAFLOOR = "seafloor";
    private static final String AUTO = "auto";
    private static final Pattern OFFSET = Pattern.compile("(.+?)([-+]\\d+(?:\\.\\d+)?) ?(ms|m|ft)?");

    private final Context context;
    private final Volume lead;
    private final Domain domain;
    private final DepthUnit depthUnit;
    private final Optional<UserValue> seafloor;
    private final double widestGap;
    private final Map<Path, HorizonFile> files = new HashMap<>();
    private final Map<List<Object>, TraceSurface> read = new LinkedHashMap<>();
    private final List<MadeSurface> made = new ArrayList<>();
    private final List<Request.Step> added = new ArrayList<>();
    private @Nullable TraceMap map;
    private boolean picksSeafloor;

    /**
     * Surfaces lie on the traces of the lead, which is the first volume that the user named.
     *
     * @param seafloor the user's word on it
     * @param widestGap in m, between two picks of a horizon that is filled
     */
    public Surfaces(
            Context context,
            Volume lead,
            Domain domain,
            DepthUnit depthUnit,
            Optional<UserValue> seafloor,
            double widestGap) {
        this.context = context;
        this.lead = lead;
        this.domain = domain;
        this.depthUnit = depthUnit;
        this.seafloor = seafloor;
        this.widestGap = widestGap;
    }

    public Guide named(UserValue surface) {
        return named(surface, this::seafloor);
    }

    /** The user's, or else the one that is picked on the stack. */
    public Guide seafloor() {
        return seafloor.filter(given -> !given.value().equalsIgnoreCase(AUTO))
                .map(given -> named(
                        given.value().equalsIgnoreCase(SEAFLOOR) && given.isExistingFile()
                                ? given.withValue("./" + given.value())
                                : given,
                        this::pickedSeafloor))
                .orElseGet(this::pickedSeafloor);
    }

    /** As {@link #named}, where "auto" is the BSR as Clathra picks it. */
    public Guide baseOfStability(UserValue surface) {
        Matcher offset = OFFSET.matcher(surface.value());
        boolean moved = offset.matches();
        if (!(moved ? offset.group(1) : surface.value()).equalsIgnoreCase(AUTO) || surface.isExistingFile()) {
            return named(surface);
        }
        if (domain != Domain.TIME) {
            throw surface.error(
                    "a BSR is picked only on a stack in time, and the volumes are in depth. Give it as a horizon.");
        }
        Optional<Request.Step> own = context.job().steps().stream()
                .filter(step -> step.use().value().equals(BsrPick.ID))
                .findFirst();
        if (own.isEmpty() && added.stream().noneMatch(step -> step.id().equals(BsrPick.ID))) {
            added.add(BsrPick.stepOn(stack()));
        }
        Guide picked = madeBy(own.map(Request.Step::id).orElse(BsrPick.ID), BsrPick.BSR);
        return moved ? picked.plus(scaleOf(offset.group(3), surface) * Double.parseDouble(offset.group(2))) : picked;
    }

    /** The volume that the user gave as a stack, the near one first; else the lead. */
    private UserValue stack() {
        return context.job().inputs().entrySet().stream()
                .filter(input -> input.getKey().matches("(.*\\.)?stack")
                        && input.getValue().isExistingFile()
                        && context.job().volumes().contains(input.getValue().path()))
                .min(Comparator.comparing((Map.Entry<String, UserValue> input) ->
                                input.getKey().startsWith("far"))
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getValue)
                .orElseGet(() -> UserValue.of(lead.path().toString()));
    }

    /** A horizon's own picks, with nothing between them. */
    public Guide asPicked(UserValue horizon) {
        UserValue.InFile source = horizon.inFile();
        return Guide.of(HorizonReader.read(source, file(source.file()), map(), domain, depthUnit, context.messages())
                .onTraces()::at);
    }

    private Guide named(UserValue surface, Supplier<Guide> ofSeafloor) {
        String text = surface.value();
        OptionalDouble level = Numbers.parse(text);
        if (level.isPresent()) {
            return Guide.of((inline, crossline) -> scale() * level.getAsDouble());
        }
        Matcher offset = OFFSET.matcher(text);
        if (offset.matches() && !isWhole(surface)) {
            return named(surface.withValue(offset.group(1)), ofSeafloor)
                    .plus(scaleOf(offset.group(3), surface) * Double.parseDouble(offset.group(2)));
        }
        if (text.equalsIgnoreCase(SEAFLOOR)) {
            return ofSeafloor.get();
        }
        String[] parts = text.split("\\.", 2);
        if (surface.namesOutput()
                && !surface.isExistingFile()
                && context.job().steps().stream().anyMatch(step -> step.id().equals(parts[0]))) {
            return want(new MadeSurface(parts[0], parts[1], Optional.of(surface)));
        }
        TraceSurface horizon = read.computeIfAbsent(List.of(surface.folder(), text), key -> horizon(surface.inFile()));
        return Guide.of(horizon::at);
    }

    private double scaleOf(@Nullable String unit, UserValue surface) {
        if (unit != null && unit.equals("ms") != (domain == Domain.TIME)) {
            throw surface.error("the offset of " + surface.value() + " is in " + unit + ", but the volumes are in "
                    + Parameter.spell(domain) + ".");
        }
        return unit == null ? scale() : unit.equals("ft") ? DepthUnit.FOOT.toMetres(1) : 1;
    }

    /** An output of a step of the plan. */
    public Guide madeBy(String step, Output output) {
        return want(new MadeSurface(step, output.name(), Optional.empty()));
    }

    private Guide want(MadeSurface surface) {
        made.add(surface);
        return surface.guide();
    }

    /** A workflow's own step of that calculator carries the settings that its author meant. */
    private Guide pickedSeafloor() {
        Optional<Request.Step> own = context.job().steps().stream()
                .filter(step -> step.use().value().equals(SeafloorPick.ID))
                .findFirst();
        if (own.isEmpty() && !picksSeafloor) {
            added.add(SeafloorPick.stepOn(stack()));
            context.messages()
                    .note(Message.of(
                            "The sea floor is picked on " + InputFiles.fileName(stack().path()) + ". ",
                            Remedy.of(Remedy.Kind.SEAFLOOR),
                            " takes a horizon instead."));
        }
        picksSeafloor = true;
        return madeBy(own.map(Request.Step::id).orElse(SeafloorPick.ID), SeafloorPick.output(domain));
    }

    /** Whether the ending of bsr-2 or of picks.txt:TB-01 belongs to its name, and is no offset. */
    private boolean isWhole(UserValue horizon) {
        if (horizon.existingFile().isEmpty()) {
            return false;
        }
        UserValue.InFile source = horizon.inFile();
        return source.names().stream().allMatch(name -> HorizonReader.isIn(file(source.file()), name));
    }

    private HorizonFile file(Path path) {
        return files.computeIfAbsent(path, key -> context.reading().horizon(path, context.messages()));
    }

    private TraceSurface horizon(UserValue.InFile source) {
        Messages messages = context.messages();
        Picks picks = HorizonReader.read(source, file(source.file()), map(), domain, depthUnit, messages);
        TraceSurface horizon = picks.onTraces();
        long gaps = horizon.count(Surface.Mark.MISSING);
        SurfaceFill.fill(picks, widestGap);
        long missing = horizon.count(Surface.Mark.MISSING);
        String limit = Numbers.rounded(widestGap, 6) + " m"
                + (gaps == 0 || !Double.isNaN(horizon.grid().columnSpacing())
                        ? ""
                        : " (with no coordinates, traces are taken as " + Numbers.exact(SurfaceFill.USUAL_SPACING)
                                + " m apart)");
        if (missing < gaps) {
            messages.note(Message.of(
                    source.file() + " is filled on " + (gaps - missing) + " of " + lead.traces() + " traces ("
                            + Numbers.rounded(100.0 * (double) (gaps - missing) / (double) lead.traces(), 2)
                            + " %), in straight lines between picks up to " + limit + " apart. ",
                    Remedy.of(Remedy.Kind.FILL),
                    " sets that distance."));
        }
        if (missing > 0) {
            messages.warn(Message.of(
                    source.file() + " has no pick on " + missing + " of " + lead.traces()
                            + " traces, which get no result. They lie beyond its outermost picks, or in gaps wider than "
                            + limit + "; see ",
                    Remedy.of(Remedy.Kind.FILL),
                    "."));
        }
        return horizon;
    }

    /** Frees the tables, which can be large, once every surface is on the traces. */
    public void forgetFiles() {
        files.clear();
    }

    /** Whether the user gave a sea floor, or something has already asked for one. */
    public boolean hasSeafloor() {
        return seafloor.isPresent() || picksSeafloor;
    }

    /** The steps that the job lacks, and that make what has been named so far. */
    public List<Request.Step> stepsToAdd() {
        return List.copyOf(added);
    }

    /** The surfaces of steps that have been named so far. */
    public List<MadeSurface> wanted() {
        return List.copyOf(made);
    }

    /** The horizons that were read from files. */
    public List<TraceSurface> horizons() {
        return List.copyOf(read.values());
    }

    /** Whether every surface that has values by now has one at this trace of the lead. */
    public boolean areAllKnownAt(long trace) {
        return read.values().stream().noneMatch(horizon -> Double.isNaN(horizon.at(trace)))
                && made.stream()
                        .filter(MadeSurface::isSupplied)
                        .noneMatch(
                                surface -> Double.isNaN(surface.guide().at(lead.inline(trace), lead.crossline(trace))));
    }

    public TraceMap map() {
        if (map == null) {
            map = new TraceMap(lead);
        }
        return map;
    }

    /** What turns the user's times or depths into ms or m. */
    public double scale() {
        return domain.scale(depthUnit);
    }

    public Volume lead() {
        return lead;
    }

    public Domain domain() {
        return domain;
    }
}
