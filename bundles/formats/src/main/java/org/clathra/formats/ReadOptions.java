package org.clathra.formats;

import java.nio.charset.Charset;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What the user can settle where a file is ambiguous. Each is null, or NaN, to let the reader find out.
 *
 * @param decimalMark '.' or ','
 * @param table the number, from 1, or the name of a sheet or a LAS data section
 * @param missingValue one more number that means "missing"
 * @param isUnit tells a row of units from a row of names
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable Character decimalMark,
        @Nullable String table,
        double missingValue,
        Predicate<String> isUnit) {
    public static ReadOptions detecting(Predicate<String> isUnit) {
        return new ReadOptions(null, null, null, Double.NaN, isUnit);
    }
}
