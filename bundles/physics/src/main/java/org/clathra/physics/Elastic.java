package org.clathra.physics;

/** Receives a rock model's result, so that a loop over samples allocates nothing. Velocities in km/s. */
public final class Elastic {
    private double vp;
    private double vs;
    private double density;

    public void set(double pVelocity, double sVelocity, double bulkDensity) {
        vp = pVelocity;
        vs = sVelocity;
        density = bulkDensity;
    }

    /** From moduli in GPa. */
    public void setModuli(double bulk, double shear, double bulkDensity) {
        double volume = 1 / bulkDensity;
        set(Math.sqrt((bulk + 4.0 / 3 * shear) * volume), Math.sqrt(shear * volume), bulkDensity);
    }

    public double vp() {
        return vp;
    }

    public double vs() {
        return vs;
    }

    public double density() {
        return density;
    }
}
