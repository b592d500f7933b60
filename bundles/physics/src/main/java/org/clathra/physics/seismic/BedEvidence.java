package org.clathra.physics.seismic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    /** In ms: a bed must still be hard so far under the zone to be called rock, as the base may have been placed too high. */
    private static final double WELL_UNDER = 30;

    private final Map<BedPick, Double> nearClear;
    private final Map<BedPick, Double> asSand;
    private final Map<BedPick, Double> asRock = new HashMap<>();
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

        List<BedPick> under = all.stream()
                .filter(pick -> pick.underPossible * stack.interval() > WELL_UNDER && pick.links.size() > 1)
                .toList();
        Map<BedPick, Double> rock = new LinkedHashMap<>(drilled.barren());
        under.forEach(pick -> rock.merge(pick, pick.hardness, Math::max));
        spreadRock(rock);
        double period = stack.period() / stack.interval();
        asSand = nearness(
                Stream.concat(
                        drilled.rich().stream(),
                        all.stream().filter(pick -> Math.abs(pick.underBase) < period && !isRock(pick))),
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

    /** A bed stays rock for as long as it is not much harder than where it was seen to be rock. */
    private void spreadRock(Map<BedPick, Double> seen) {
        asRock.putAll(seen);
        List<BedPick> front = List.copyOf(seen.keySet());
        for (double distance = spacing; distance < KIND_REACH && !front.isEmpty(); distance += spacing) {
            List<BedPick> next = new ArrayList<>();
            for (BedPick pick : front) {
                double hardness = asRock.getOrDefault(pick, 0.0);
                for (BedPick other : pick.links) {
                    if (isRock(pick) && asRock.getOrDefault(other, 0.0) < hardness) {
                        asRock.put(other, hardness);
                        next.add(other);
                    }
                }
            }
            front = next;
        }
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
        return asSand.containsKey(pick) && !isRock(pick);
    }

    /** Whether it is nearly as hard where it can hold no hydrate. */
    boolean isRock(BedPick pick) {
        return pick.hardness < HARDER_THAN_ROCK * asRock.getOrDefault(pick, 0.0);
    }
}
