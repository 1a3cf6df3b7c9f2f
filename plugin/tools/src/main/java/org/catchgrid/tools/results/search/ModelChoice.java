package org.catchgrid.tools.results.search;

import java.util.List;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.Study;

/**
 * The model that is to be fitted, and how it was arrived at.
 *
 * @param study whose analysis now states the family, the formulas and the mesh
 * @param reasons why the formula has each of its terms, in sentences
 * @param account what was tried, what won and why, in sentences
 * @param rivals every model that was fitted quickly, in the order of fitting
 * @param meshTried whether the mesh has been compared with a finer one, as far as was affordable
 */
public record ModelChoice(
        Study study, List<String> reasons, List<String> account, List<ModelChoice.Rival> rivals, boolean meshTried) {
    /**
     * One model of the search.
     *
     * @param variant how its mesh and its changing field differ from the others'; may be empty
     * @param score the sum of the records' leave-one-out log densities; NaN for a family that cannot be scored so
     * @param catchRatio the total catch that it expects of the records, over the total that they hold
     * @param index its mean index, from a sample of the ground
     */
    public record Rival(
            FamilyName family, String variant, double score, double catchRatio, Index index, boolean chosen) {
        /** Returns what a table or a legend calls it. */
        public String label() {
            return Kind.word(family) + (variant.isEmpty() ? "" : ", " + variant);
        }
    }
}
