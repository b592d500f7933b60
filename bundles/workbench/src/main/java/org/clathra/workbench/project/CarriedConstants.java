package org.clathra.workbench.project;

import java.util.LinkedHashMap;
import java.util.Map;

/** Constants that were fitted in one step, and wait for the next. They are a well's own, so they go to its steps or to the volumes, and never to another well. */
public final class CarriedConstants {
    private Map<String, String> values = Map.of();
    private String from = "";

    public void take(Map<String, String> fitted, Session session) {
        values = new LinkedHashMap<>(fitted);
        from = place(session);
    }

    /** Those for a step on what is now current. */
    public Map<String, String> into(Session session) {
        return session.onSurvey() || place(session).equals(from) ? values : Map.of();
    }

    public void clear() {
        values = Map.of();
    }

    private static String place(Session session) {
        return session.onSurvey() ? "" : session.well().orElseThrow().key();
    }
}
