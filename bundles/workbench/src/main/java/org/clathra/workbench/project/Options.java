package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.clathra.api.Bounds;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.formats.SegyOptions;
import org.clathra.formats.ZOptions;
import org.clathra.host.Guides;
import org.clathra.host.Job;
import org.clathra.workbench.swing.ControlWords;

/** What a study stores beside its steps. The names are those of the options of the command "run". */
public record Options(Map<String, String> values) {
    public static final String SEAFLOOR = "seafloor";
    /** Of the survey: the first file of the well that is tied to it. */
    public static final String WELL = "well";
    /** Of a well: its tops, as a list. */
    public static final String ZONES = "zones";

    /** The options that each volume may have of its own. */
    public static final List<String> OF_VOLUME = List.of("line-bytes", "ieee", "interval", "null");

    /** After a surface's name: how far it is moved down. */
    public static final String OFFSET = "-offset";

    /** Each is a horizon's file, a number or the sea floor. */
    static final List<String> SURFACES = List.of(SEAFLOOR, "top", "base", "bsr", "hang-from");

    static boolean isFile(String name, String value) {
        return List.of(WELL, "checkshot", "deviation").contains(name)
                || (SURFACES.contains(name)
                        && !value.equals(SEAFLOOR)
                        && !value.equals(BsrChain.AUTO)
                        && Numbers.parse(value).isEmpty());
    }

    /** With each file under another name. */
    Map<String, String> moved(UnaryOperator<String> place) {
        Map<String, String> moved = new TreeMap<>(values);
        moved.replaceAll((name, value) -> isFile(name, value) ? place.apply(value) : value);
        return moved;
    }

    List<Path> files() {
        return values.entrySet().stream()
                .filter(option -> isFile(option.getKey(), option.getValue()))
                .map(option -> Path.of(option.getValue()))
                .toList();
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** With its offset, as the host takes it. */
    public Optional<String> surface(String name) {
        double offset = number(name + OFFSET, Bounds.ANY, 0);
        return get(name)
                .map(surface -> offset == 0
                        ? surface
                        : surface
                                + (offset < 0 ? "-" : "+")
                                + Numbers.fixed(Math.abs(offset), 3).replaceFirst("\\.?0*$", ""));
    }

    private double number(String name, Bounds bounds, double otherwise) {
        return numbers(name, bounds, 1, 1).stream().findFirst().orElse(otherwise);
    }

    private List<Double> numbers(String name, Bounds bounds, int least, int most) {
        List<String> parts = get(name)
                .map(text -> List.of(most == 1 ? new String[] {text} : text.split("[,:;/ ]+", -1)))
                .orElse(List.of());
        try {
            if (!parts.isEmpty() && (parts.size() < least || parts.size() > most)) {
                throw new InputException("it takes two numbers, with a comma between");
            }
            return parts.stream()
                    .map(part -> Parameter.parseNumber(part, bounds))
                    .toList();
        } catch (InputException e) {
            throw new InputException(
                    "'" + values.get(name) + "' is refused for the " + ControlWords.label(name) + ": " + e.getMessage()
                            + ".",
                    e);
        }
    }

    public SegyOptions segy() {
        return new SegyOptions(
                numbers("line-bytes", Bounds.inclusive(1, 237), 2, 2).stream()
                        .map(Double::intValue)
                        .toList(),
                values.containsKey("ieee"),
                number("interval", Bounds.inclusive(1e-6, 1e6), Double.NaN),
                number("null", Bounds.ANY, SegyOptions.DETECT.missing()));
    }

    public ZOptions z() {
        return new ZOptions(
                get("domain").map(domain -> domain.equals("depth") ? Domain.DEPTH : Domain.TIME),
                get("z-unit").map(unit -> unit.equals("ft") ? DepthUnit.FOOT : DepthUnit.METRE));
    }

    /** Those of a well that bear on its own steps, and not on its tie. */
    static boolean isForSteps(String name) {
        return name.matches("range|max-caliper|max-drho|zones");
    }

    /** Of the survey: those that say how its files are read. */
    public Map<String, String> ofReading() {
        Map<String, String> kept = new TreeMap<>(values);
        kept.keySet().retainAll(List.of("line-bytes", "ieee", "interval", "null", "domain", "z-unit"));
        return kept;
    }

    /** Of a well: less those for its own steps. */
    Map<String, String> ofTie() {
        Map<String, String> kept = new TreeMap<>(values);
        kept.keySet().removeIf(Options::isForSteps);
        return kept;
    }

    public Job.HoleLimits hole() {
        return new Job.HoleLimits(
                number("max-caliper", Bounds.inclusive(3, 40), Double.NaN),
                number("max-drho", Bounds.inclusive(0.001, 1), Double.NaN));
    }

    /** Of the survey: in m, the widest gap in a horizon that is filled. Empty for the usual one. */
    public OptionalDouble fill() {
        return numbers("fill", Bounds.NOT_NEGATIVE, 1, 1).stream()
                .mapToDouble(Double::doubleValue)
                .findFirst();
    }

    /** Of a well: whether it lies outside the survey. */
    public boolean isOffSurvey() {
        return get("well-at").filter("off"::equalsIgnoreCase).isPresent();
    }

    /** Of a well: how it is put into the volumes. */
    Guides.Tie tie() {
        Guides.Tie usual = Guides.Tie.USUAL;
        return new Guides.Tie(
                isOffSurvey()
                        ? List.of()
                        : numbers("well-at", Bounds.ANY, 1, 2).stream()
                                .map(Double::intValue)
                                .toList(),
                numbers("datum", Bounds.ANY, 2, 2),
                get("checkshot").map(Path::of),
                number("well-shift", Bounds.ANY, usual.shift()),
                surface("hang-from").orElse(usual.hangFrom()),
                number("trend-smoothing", Bounds.inclusive(0, 1000), usual.smoothing()));
    }

    /** Of the survey: its surfaces, and this well. */
    public Guides guides(Optional<OpenWell> well, Messages messages) {
        return new Guides(
                surface("top"),
                surface("base"),
                surface(SEAFLOOR),
                number("sediment-velocity", Bounds.inclusive(1000, 6000), Guides.NONE.sedimentVelocity()),
                well.map(open -> open.study().run().isOffSurvey()
                        ? open.forSurvey(messages).offSurvey()
                        : open.forSurvey(messages)),
                well.map(open -> open.study().run().tie()).orElse(Guides.Tie.USUAL));
    }

    /** Those whose names pass a test, as words of a command. */
    List<String> words(Predicate<String> wanted) {
        return values.keySet().stream()
                .filter(name -> !name.equals(WELL) && !name.endsWith(OFFSET) && wanted.test(name))
                .map(name -> name.equals("ieee")
                        ? "--ieee"
                        : "--" + name + "="
                                + (name.matches("well-at|datum|line-bytes")
                                        ? get(name).orElseThrow().replaceAll("[,:;/ ]+", ",")
                                        : surface(name).orElseThrow()))
                .toList();
    }
}
