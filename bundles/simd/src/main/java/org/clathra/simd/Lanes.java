package org.clathra.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The vector sizes of this processor. Loading this class fails where the JVM lacks the module. */
final class Lanes {
    static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    /** As many floats as {@link #DOUBLES} has doubles. */
    static final VectorSpecies<Float> HALF = DOUBLES.length() == 8 ? FloatVector.SPECIES_256 : FloatVector.SPECIES_128;

    private Lanes() {}

    /** With narrower registers, or without the optimising compiler, the Vector API is far slower than plain loops. */
    static boolean areWide() {
        return FLOATS.length() == INTS.length()
                && HALF.length() == DOUBLES.length()
                && System.getProperty("java.vm.info", "").startsWith("mixed mode")
                && !System.getProperty("java.vm.info", "").contains("emulated-client");
    }
}
