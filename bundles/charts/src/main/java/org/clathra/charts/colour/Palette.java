package org.clathra.charts.colour;

/** A run of colours. All suit colour-blind readers, and all but blue to red run steadily from dark to light or back, and so survive grey print. */
@SuppressWarnings("ImmutableEnumChecker") // the stops are never changed
public enum Palette {
    GREY("Grey", 0xFFFFFF, 0x000000),
    TWO_SIDED("Blue to red", 0x053061, 0x2166AC, 0x92C5DE, 0xF7F7F7, 0xF4A582, 0xB2182B, 0x67001F),
    VIRIDIS("Viridis", 0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725),
    /** Cividis (Nunez and others 2018). Its middle is grey, so it suits values about zero. */
    CIVIDIS("Blue to yellow", 0x00224E, 0x434E6C, 0x7D7C78, 0xBCAE6C, 0xFEE838),
    HEAT("Yellow to red", 0xFFF7B0, 0xFED24C, 0xFD8D2C, 0xE3311C, 0x800026);

    /** Where there is no value. */
    public static final int BLANK = 0xE8E8E8;

    private final String title;
    private final int[] stops;

    Palette(String title, int... stops) {
        this.title = title;
        this.stops = stops;
    }

    public String title() {
        return title;
    }

    /** The RGB at a share of the way along, from 0 to 1. */
    public int colour(double share) {
        double position = Math.max(0, Math.min(1, share)) * (stops.length - 1);
        int below = Math.min(stops.length - 2, (int) position);
        return mix(stops[below], stops[below + 1], position - below);
    }

    public static int mix(int one, int other, double share) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = one >> shift & 0xff;
            rgb |= (int) (from + share * ((other >> shift & 0xff) - from)) << shift;
        }
        return rgb;
    }
}
