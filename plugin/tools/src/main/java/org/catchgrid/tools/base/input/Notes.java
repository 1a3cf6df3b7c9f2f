package org.catchgrid.tools.base.input;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a run has to tell the user besides its results. Each remark is kept once. Safe for several threads. */
public final class Notes {
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    /** Records a reason to doubt the results, with its remedy. */
    public synchronized void warn(String warning) {
        warnings.add(warning);
    }

    /** Records a choice that was made for the user, or a harmless repair. */
    public synchronized void remark(String remark) {
        remarks.add(remark);
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    public synchronized List<String> remarks() {
        return List.copyOf(remarks);
    }
}
