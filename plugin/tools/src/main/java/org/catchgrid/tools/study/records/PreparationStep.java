package org.catchgrid.tools.study.records;

/** The steps that leave records out, in the order in which they are taken. */
public enum PreparationStep {
    INVALID_HAULS("invalid hauls", true),
    WHERE("where", true),
    UNUSABLE("unusable records", false),
    RANGES("ranges", true),
    REPORTING_RATE("reporting rate", true),
    RELIABILITY("reliability", true),
    COVARIATES("blank covariates", false),
    CORE_FLEET("core fleet", true),
    THIN_SQUARES("thin squares", true),
    DOMAIN("domain", false);

    private final String label;
    private final boolean asked;

    PreparationStep(String label, boolean asked) {
        this.label = label;
        this.asked = asked;
    }

    public String label() {
        return label;
    }

    /** Tells whether the user asks for it, so that what it drops is no cause for a warning. */
    boolean asked() {
        return asked;
    }
}
