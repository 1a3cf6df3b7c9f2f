package org.catchgrid.engine.design;

import java.util.Arrays;

/**
 * Tracks which sites the spacing and the strata's counts still allow, as stations are added and removed. One thread
 * owns it.
 */
final class OpenSites {
    private final Rules rules;
    private final Rules.Quotas quotas;

    /** For each site, how many stations are on it or too near it. */
    private final int[] crowding;

    private final int[] counts;
    private int lacking;

    OpenSites(Rules rules, int[] stations) {
        this.rules = rules;
        quotas = rules.quotas();
        crowding = new int[rules.places().size()];
        counts = new int[quotas.size()];
        lacking = Arrays.stream(quotas.least()).sum();
        Arrays.stream(stations).forEach(site -> change(site, 1));
    }

    /** Adds a station, or with -1 takes it away. */
    void change(int site, int by) {
        crowding[site] += by;
        if (rules.spacingKm() > 0) {
            for (int other : rules.open()) {
                crowding[other] += rules.squaredKm(site, other) < rules.spacingKm() * rules.spacingKm() ? by : 0;
            }
        }
        int h = quotas.stratum()[site];
        if (h >= 0) {
            lacking -= Math.max(0, quotas.least()[h] - counts[h]);
            counts[h] += by;
            lacking += Math.max(0, quotas.least()[h] - counts[h]);
        }
    }

    /** Tells whether an open site is clear of all stations. */
    boolean clear(int site) {
        return crowding[site] == 0;
    }

    /** Tells whether an open site may be the next station. Strata that lack their least counts come first. */
    boolean admits(int site) {
        int h = quotas.stratum()[site];
        return clear(site) && counts[h] < (lacking > 0 ? quotas.least()[h] : quotas.most()[h]);
    }

    /** Tells whether a site's stratum has more than its least number of stations. */
    boolean surplus(int site) {
        return counts[quotas.stratum()[site]] > quotas.least()[quotas.stratum()[site]];
    }
}
