package org.clathra.formats;

import java.util.Map;
import org.clathra.formats.print.JsonText;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, text, numbers, booleans and null as JSON. NaN and the infinities become null.
 *
 * @deprecated It was exported by accident, and is no part of what Clathra offers. It keeps working.
 */
@Deprecated
public final class Json {
    private Json() {}

    public static String oneLine(@Nullable Object value) {
        return JsonText.oneLine(value);
    }

    public static String indented(@Nullable Object value) {
        return JsonText.indented(value);
    }

    public static Map<String, @Nullable Object> object(@Nullable Object... namesAndValues) {
        return JsonText.object(namesAndValues);
    }
}
