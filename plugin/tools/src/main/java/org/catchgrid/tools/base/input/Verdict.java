package org.catchgrid.tools.base.input;

import java.util.Comparator;

/** What the user should do with a fit, given its gravest warning. */
public enum Verdict {
    USE("use it", "The checks found nothing that bears much on the index."),
    USE_WITH_CARE("use it with care", "Weigh the warnings before you rely on the index."),
    DO_NOT_USE("do not use it", "Mend what the warnings name, and fit again.");

    private final String words;
    private final String advice;

    Verdict(String words, String advice) {
        this.words = words;
        this.advice = advice;
    }

    /** Judges a run by whether it converged, and by its warnings. */
    public static Verdict of(boolean converged, Notes notes) {
        Notes.Grade gravest = notes.gradedWarnings().stream()
                .map(Notes.Warning::grade)
                .max(Comparator.naturalOrder())
                .orElse(Notes.Grade.MINOR);
        return !converged || gravest == Notes.Grade.SEVERE
                ? DO_NOT_USE
                : gravest == Notes.Grade.CAUTION ? USE_WITH_CARE : USE;
    }

    /** Returns its few words, as {@code summary.json} has them. */
    public String words() {
        return words;
    }

    /** Returns it with its advice, as sentences. */
    public String sentences() {
        return "Verdict: " + words + ". " + advice;
    }
}
