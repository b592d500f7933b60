package org.clathra.physics.seismic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.physics.tie.StackSpectrum;

/**
 * Reads what each bed is from how it behaves along the strata. A hydrate sand ends at the base of stability, or is seen in a well. A slump, a
 * channel or a cemented streak stays as hard under that base, or is barren in a well. Noise is gone at the next node.
 */
final class BedEvidence {
    /** In m along a bed: so far a clear part speaks for a faint one, and so far what is seen at the base or in a well holds. */
    private static final double CLEAR_REACH = 800;

    private static final double KIND_REACH = 3000;

    /** A bed that is so many times the threshold is clearly harder than wet sand. */
    private static final double CLEAR = 1.2;

    /** Near a clear part of a sand, the threshold is up to so many times lower. A bed at one node alone has it so many times higher. */
    private static final double FOLLOWED = 1.5;

    private static final double LONE = 1.25;

    /** Hydrate makes a bed at least so many times harder than it is without. */
    private static final double HARDER_THAN_ROCK = 1.5;

    /** In ms: a bed that is still hard so far under the zone is rock. From the second it is in doubt, as the base may have been placed too high. */
    private static final double WELL_UNDER = 30;

    private static final double JUST_UNDER = 4;

    private static final double DESPITE_ROCK = 0.15;
    private static final double DESPITE_DOUBT = 0.7;

    private final Map<BedPick, Double> nearClear;
    private final Map<BedPick, Double> asSand;
    private final Set<BedPick> rock;
    private final Set<BedPick> doubted;
    private final double spacing;

    /**
     * What the wells found in the beds that they drilled.
     *
     * @param barren with the hardness that each has at the well
     */
    record Drilled(List<BedPick> rich, Map<BedPick, Double> barren) {}

    /** The spacing of the nodes is in m. */
    BedEvidence(List<List<BedPick>> picks, Drilled drilled, double spacing, StackSpectrum stack) {
        this.spacing = spacing;
        List<BedPick> all = picks.stream().flatMap(List::stream).toList();

        Map<BedPick, Double> nearWell = nearness(drilled.rich().stream(), KIND_REACH);
        DoubleFunction<Map<BedPick, Double>> under = time -> {
            Map<BedPick, Double> seen = new LinkedHashMap<>(drilled.barren());
            all.stream()
                    .filter(pick -> pick.underPossible * stack.interval() > time && pick.links.size() > 1)
                    .forEach(pick -> seen.merge(pick, pick.hardness, Math::max));
            return seen;
        };
        rock = spreadRock(under.apply(WELL_UNDER), nearWell);
        doubted = spreadRock(under.apply(JUST_UNDER), nearWell);
        double period = stack.period() / stack.interval();
        asSand = nearness(
                Stream.concat(
                        drilled.rich().stream(),
                        all.stream()
                                .filter(pick ->
                                        pick.isNearBase(period) && pick.links.size() > 0 && !doubted.contains(pick))),
                KIND_REACH);
        nearClear = nearness(
                all.stream().filter(pick -> pick.links.size() > 1 && along(pick) >= CLEAR && !isRock(pick)),
                CLEAR_REACH);
    }

    /** The geometric mean of its hardness over the threshold, and that of the same bed at the nodes around. */
    static double along(BedPick pick) {
        return Math.exp(Stream.concat(Stream.of(pick), pick.links.stream())
                .mapToDouble(one -> Math.log(one.overThreshold))
                .average()
                .orElseThrow());
    }

    /**
     * A bed stays rock for as long as it is not much harder than where it was seen to be rock, and no well has found hydrate in it nearer by.
     *
     * @param seen with the hardness there
     */
    private Set<BedPick> spreadRock(Map<BedPick, Double> seen, Map<BedPick, Double> nearWell) {
        Map<BedPick, Double> asRock = new HashMap<>(seen);
        Predicate<BedPick> isRock = pick -> pick.hardness < HARDER_THAN_ROCK * asRock.getOrDefault(pick, 0.0);
        List<BedPick> front = List.copyOf(seen.keySet());
        for (double distance = spacing; distance < KIND_REACH && !front.isEmpty(); distance += spacing) {
            List<BedPick> next = new ArrayList<>();
            for (BedPick pick : front.stream().filter(isRock).toList()) {
                double hardness = asRock.getOrDefault(pick, 0.0);
                for (BedPick other : pick.links) {
                    if (asRock.getOrDefault(other, 0.0) < hardness
                            && nearWell.getOrDefault(other, 0.0) < 1 - distance / KIND_REACH) {
                        asRock.put(other, hardness);
                        next.add(other);
                    }
                }
            }
            front = next;
        }
        return asRock.keySet().stream().filter(isRock).collect(Collectors.toSet());
    }

    /** For each pick that is linked to a seed within the reach: 1 at the seed, and falling to 0 at the reach. */
    private Map<BedPick, Double> nearness(Stream<BedPick> seeds, double reach) {
        Map<BedPick, Double> nearness = new HashMap<>();
        List<BedPick> front = seeds.toList();
        for (double distance = 0; distance < reach && !front.isEmpty(); distance += spacing) {
            List<BedPick> next = new ArrayList<>();
            for (BedPick pick : front) {
                if (nearness.putIfAbsent(pick, 1 - distance / reach) == null) {
                    next.addAll(pick.links);
                }
            }
            front = next;
        }
        return nearness;
    }

    /** By how many times its behaviour lowers the threshold for hydrate. */
    double favour(BedPick pick) {
        if (pick.links.isEmpty()) {
            return 1 / LONE;
        }
        return 1 + (FOLLOWED - 1) * (isSand(pick) ? nearClear.getOrDefault(pick, 0.0) : 0);
    }

    /** Whether it leads to the base of stability and ends there, or to rich hydrate in a well. */
    boolean isSand(BedPick pick) {
        return asSand.containsKey(pick) && !doubted.contains(pick);
    }

    /** Whether it is nearly as hard where it can hold no hydrate. */
    boolean isRock(BedPick pick) {
        return rock.contains(pick);
    }

    /** The chance that it is hydrate if it is hard enough: small where it seems to be rock, though it may have been followed wrongly. */
    double trust(BedPick pick) {
        return isRock(pick) ? DESPITE_ROCK : doubted.contains(pick) ? DESPITE_DOUBT : 1;
    }
}
