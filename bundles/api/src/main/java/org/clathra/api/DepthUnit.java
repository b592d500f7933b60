package org.clathra.api;

/** The unit in which the user reads and types depths. Ports always carry metres. */
public enum DepthUnit {
    METRE("m", 1),
    FOOT("ft", 0.3048);

    private final String symbol;
    private final double metres;

    DepthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    public Unit unit() {
        return new Unit(symbol);
    }

    public double toMetres(double depth) {
        return depth * metres;
    }

    public double fromMetres(double depth) {
        return depth / metres;
    }
}
