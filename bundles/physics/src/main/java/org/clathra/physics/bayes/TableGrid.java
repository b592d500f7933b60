package org.clathra.physics.bayes;

/** Where the nodes of a {@link org.clathra.physics.BayesTable} lie in porosity and Vp, and how far its errors are followed. */
public final class TableGrid {
    /** Porosity runs from 0 to 1 in so many steps. */
    public static final int POROSITY_STEPS = 50;

    /** There are so many levels of Vp, from 1 km/s up. */
    public static final int LEVELS = 201;

    /** In ln(Vp). */
    public static final double LEVEL_STEP = 0.01;

    /** A normal distribution is followed this many deviations out. */
    public static final double NORMAL_REACH = 4.5;

    private TableGrid() {}
}
